// What a file of cases or of a profile holds, whatever its format.
import {
  type CaseValue,
  inUnit,
  SETTING_NAMES,
  type SettingName,
  settingNamed,
  unitsFor,
} from '@dropspec/sweep';
import { quote, titleKey } from '@dropspec/datasets';

export interface FileColumn {
  /** In the setting's own unit. NaN or '' is a missing one. */
  readonly values: CaseValue[];
  /** As the file states it, or ''. */
  readonly unit: string;
}

export interface FileColumns {
  readonly settings: Map<SettingName, FileColumn>;
  readonly labels?: string[];
  /** Seconds since 1970 (UTC). */
  readonly times?: number[];
}

/** What a file is read for. Only a profile has heights, and only cases have labels. */
export type Purpose = 'cases' | 'profile';

export function settingsFor(purpose: Purpose): SettingName[] {
  const notHere = purpose === 'cases' ? 'height' : 'lapse_rate';
  return SETTING_NAMES.filter((name) => settingNamed(name).role && name !== notHere);
}

export function unitsOf(name: SettingName): string[] {
  const { unit } = settingNamed(name).field;
  return unit === undefined || unit === '1' ? [] : unitsFor(unit);
}

/** The setting's spelling of a unit that a file states, or '' if it states none. Undefined if it is not one of its units. */
export function unitNamed(name: SettingName, key: string): string | undefined {
  // In CF, a humidity with the unit 1 is a fraction.
  if (name === 'relative_humidity' && ['1', 'fraction'].includes(key)) return '1';
  const isNone = ['', '1', 'none', 'unitless', 'dimensionless'].includes(key);
  if (isNone || (name === 'N0' && key === titleKey('m-3 mm^(-1-mu)'))) return '';
  return unitsOf(name).find((unit) => titleKey(unit) === key);
}

/** A file's number in the setting's own unit. `unit` is one that `unitNamed` gave. */
export function inOwnUnit(name: SettingName, value: number, unit: string): number {
  const own = settingNamed(name).field.unit ?? '';
  if (unit === '' || unit === own) return value;
  return Number((unit === '1' ? 100 * value : inUnit({ value, unit }, own)).toPrecision(12));
}

/** Why a setting cannot take this number, and the fix. */
export function valueProblem(name: SettingName, value: number): string {
  return settingNamed(name).field.single.safeParse(value).error?.issues[0].message ?? '';
}

/** For a warning. */
export function listOfNames(names: readonly string[]): string {
  const shown = names.slice(0, 20).map((name) => quote(name));
  return shown.join(', ') + (names.length > 20 ? ` and ${names.length - 20} more` : '');
}
