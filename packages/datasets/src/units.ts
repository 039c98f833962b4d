// The units that readers take. Where a title runs its name and unit together, only those listed are seen.
import { InputError, unitFactor } from '@dropspec/common';
import type { CfVariable } from './cf/variable.ts';
import { titleKey } from './text/header.ts';
import { quote } from './text/text-file.ts';

/** The factor from each unit to the reader's own, which comes first. '' stands for none. */
export type Units = Readonly<Record<string, number>>;

/** Without '', so a unit must be stated. */
export function statedUnits(own: string, ...others: string[]): Units {
  return Object.fromEntries([own, ...others].map((unit) => [unit, unitFactor(unit, own)!]));
}

function units(own: string, ...others: string[]): Units {
  return { '': 1, ...statedUnits(own, ...others) };
}

export const LENGTH_UNITS: Units = units('mm', 'millimeters', 'um', 'micron', 'microns', 'cm', 'm');
export const CONCENTRATION_UNITS: Units = {
  ...units(
    'm-3 mm-1',
    'mm-1 m-3',
    'm-4',
    'm-3 m-1',
    'cm-4',
    'm-3 cm-1',
    'm-3 um-1',
    'L-1 mm-1',
    'cm-3 mm-1',
    'cm-3 um-1',
  ),
  // ARM's video disdrometer has this misprint.
  '1(m^3 mm)': 1,
};
export const SPEED_UNITS: Units = units('m/s', 'cm/s');
export const INTERVAL_UNITS: Units = units('s', 'sec', 'second', 'seconds', 'ms', 'min', 'minute', 'minutes');
export const RAIN_RATE_UNITS: Units = units('mm/h', 'mm/hr', 'mm/hour', 'mm/min', 'mm/s', 'm/s');

/** The factor for any unit of the right kind, and for a listed one however it is misspelt. */
export function factorFor(unit: string, listed: Units): number | undefined {
  const own = Object.keys(listed).find(Boolean) ?? '';
  const parsed = unit.trim() === '' ? undefined : unitFactor(unit, own);
  if (parsed !== undefined) return parsed * listed[own];
  return Object.entries(listed).find(([name]) => titleKey(name) === titleKey(unit))?.[1];
}

/** The factor for the unit that a variable states. An unknown one is refused. */
export function scaleOf(
  variable: CfVariable,
  listed: Units,
  unit: string = variable.attribute('units') ?? '',
): number {
  const factor = factorFor(unit, listed);
  if (factor !== undefined) return factor;
  throw new InputError(
    `${variable.path}: ${variable.name} has the unit ${quote(unit)}, which is not known. Convert it to ${Object.keys(listed).find(Boolean)}.`,
  );
}
