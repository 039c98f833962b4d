import { InputError } from '@dropspec/common';
import { titleKey } from '../text/header.ts';
import { quote } from '../text/text-file.ts';
import type { CfVariable } from './reader.ts';

/** The factor from each unit to the reader's own, which comes first. '' stands for a variable without one. */
export type Units = Readonly<Record<string, number>>;

/** The factor for a unit, however it is spelt. */
export function factorFor(unit: string, units: Units): number | undefined {
  return Object.entries(units).find(([name]) => titleKey(name) === titleKey(unit))?.[1];
}

/** The factor for the unit that a variable states. An unknown one is refused. */
export function scaleOf(
  variable: CfVariable,
  units: Units,
  unit: string = variable.attribute('units') ?? '',
): number {
  const factor = factorFor(unit, units);
  if (factor !== undefined) return factor;
  throw new InputError(
    `${variable.path}: ${variable.name} has the unit ${quote(unit)}, which is not known. Convert it to ${Object.keys(units).find(Boolean)}.`,
  );
}
