// What a file of cases or of a profile holds, whatever its format.
import {
  type CaseValue,
  caseValue,
  inUnit,
  SETTING_NAMES,
  type SettingName,
  settingNamed,
  unitsFor,
} from '@dropspec/sweep';
import { titleKey } from '@dropspec/datasets';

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

/** What a file is read for. Only a profile has heights, and only cases have times and labels. */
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
  const isNone = ['', '1', 'none', 'unitless', 'dimensionless'].includes(key);
  if (isNone || (name === 'N0' && key === titleKey('m-3 mm^(-1-mu)'))) return '';
  return unitsOf(name).find((unit) => titleKey(unit) === key);
}

/** A file's number in the setting's own unit. Throws ValueError if the setting cannot take it. */
export function checkedNumber(name: SettingName, value: number, unit: string): CaseValue {
  const own = settingNamed(name).field.unit ?? '';
  const converted =
    unit === '' || unit === own ? value : Number(inUnit({ value, unit }, own).toPrecision(12));
  // A file's heights may start at the ground, where no gate can be.
  return name === 'height' ? converted : caseValue(name, converted);
}
