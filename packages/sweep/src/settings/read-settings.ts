import { isMapping } from '@dropspec/common';
import { standardPressure } from '@dropspec/physics';
import { excludedBy } from './alternatives.ts';
import { readTables, sectionOf, tabledValues, withoutTables } from './cases/tables.ts';
import { findSettings, foldKey } from './keys.ts';
import type { Mistake } from './mistake.ts';
import { parseSetting } from './parse-setting.ts';
import {
  CLOUD_DIAMETER,
  SETTING_NAMES,
  type SettingName,
  settingNamed,
  SETTINGS,
  type Settings,
  valuesOf,
} from './settings.ts';

/** As in `0.08 cm-4`, and not in `8e3`. */
const HAS_UNIT = /\d\s*[a-df-z/]/i;

export interface ParsedSettings {
  /** A setting with a mistake has its default here, so that the others can still be checked. */
  readonly settings: Settings;
  readonly mistakes: readonly Mistake[];
  /** Whether the sweep has a setting itself, in its section or in a table. */
  readonly isGiven: (name: SettingName) => boolean;
}

function hasUnit(written: unknown): boolean {
  if (typeof written === 'string') return HAS_UNIT.test(written);
  if (isMapping(written)) return hasUnit([written.from, written.to, written.step]);
  return Array.isArray(written) && written.some(hasUnit);
}

/** What a profile has unless it says otherwise. Without one they stay unset, so that other sweeps keep their ids. */
export const PROFILE_DEFAULTS = { lapse_rate: 6.5, relative_humidity: 90, attenuation: true } as const;

/**
 * Reads a parsed sweep file, and finds every mistake that does not need its input files. Settings along time are
 * taken to any `records`, which are the times of a disdrometer.
 */
export function readSettings(document: unknown, records?: ArrayLike<number>): ParsedSettings {
  const mistakes: Mistake[] = [];
  const sections = isMapping(document) ? document : {};
  const written = findSettings(withoutTables(sections), mistakes);
  const before = mistakes.length;
  const tables = readTables(sections, written, records && Array.from(records), mistakes);
  const tabled = tabledValues(tables, written, mistakes);
  const isGiven = (name: SettingName): boolean => written.has(name) || tabled.has(name);
  const hasRain =
    Object.entries(sections).some(([key, value]) => foldKey(key).startsWith('dsd') && value !== null) ||
    [...tabled.keys()].some((name) => SETTINGS[name].path.startsWith('dsd.'));
  if (!hasRain && mistakes.length === before)
    mistakes.push({
      path: 'dsd',
      message: `is missing. Describe the rain, as in dsd: {N0: 8000, Lambda: 1.5}${isGiven('cloud_water') ? ', or write dsd: {N0: 0} for cloud alone' : ''}`,
    });

  const excluded = excludedBy(isGiven);
  const values: Partial<Record<keyof Settings, unknown>> = tabled.has('height')
    ? { ...PROFILE_DEFAULTS }
    : {};
  for (const name of SETTING_NAMES) {
    const { path, default: fallback } = settingNamed(name);
    const conflicting = excluded.get(name);
    if (conflicting && isGiven(name)) {
      mistakes.push({ path, message: `does not go with ${SETTINGS[conflicting].path}. Remove one of them` });
    }
    const value =
      tabled.get(name) ??
      (written.has(name) && !conflicting ? parseSetting(name, written.get(name), mistakes) : undefined);
    if ((value ?? fallback) !== undefined) values[name] = value ?? fallback;
  }
  if (tables.length > 0) values.cases = tables;

  const settings = values as Settings;
  if (settings.altitude !== undefined && !isGiven('pressure'))
    values.pressure = Math.round(standardPressure(settings.altitude)) / 100;
  // Sweeps that use none of these predate the choice of a formula. They keep Eq. 7, and their ids.
  const isThreeDimensional =
    valuesOf(settings.model).includes('inertial3d') ||
    (['dwell', 'outer_scale', 'realization'] as const).some(isGiven);
  if (isThreeDimensional && settings.edr !== undefined) values.edr_formula ??= 'kolmogorov';
  if (isGiven('cloud_water')) values.cloud_diameter ??= CLOUD_DIAMETER;
  const n0IsSound = !mistakes.some(({ path }) => path.startsWith('dsd.N0'));
  const n0Cases = Object.values<unknown>({ ...(sectionOf(sections, 'cases') as object) }).flatMap((table) =>
    [table].flat().map((row) => (isMapping(row) ? sectionOf(row, 'n0') : undefined)),
  );
  if (n0IsSound && hasUnit([written.get('N0'), n0Cases]) && valuesOf(settings.mu).some((mu) => mu !== 0)) {
    const message =
      "this unit holds only for mu = 0, as N0's unit depends on mu. Give a bare number in m-3 mm^(-1-mu)";
    mistakes.push({ path: 'dsd.N0', message });
  }
  return { settings, mistakes, isGiven };
}
