import type * as z from 'zod';
import { excludedBy } from './alternatives.ts';
import { findSettings, foldKey, isMapping } from './keys.ts';
import type { Mistake } from './mistake.ts';
import {
  SETTING_NAMES,
  type SettingName,
  settingNamed,
  SETTINGS,
  type Settings,
  valuesOf,
} from './settings.ts';
import { splitUnit } from './units.ts';

export interface Reading {
  /** A setting with a mistake has its default here, so that the others can still be checked. */
  readonly settings: Settings;
  readonly mistakes: readonly Mistake[];
}

export function schemaOf(name: SettingName): z.ZodType {
  const { field, role } = settingNamed(name);
  return (role && field.swept) ?? field.single;
}

/** Of a union's complaints, those of the form that the user was evidently writing. */
function specificIssues(issue: z.core.$ZodIssue): { path: PropertyKey[]; message: string }[] {
  // Unknown keys were reported with a suggestion when they were found.
  if (issue.code === 'unrecognized_keys') return [];
  if (issue.code !== 'invalid_union' || issue.path.length > 0) return [issue];
  const inner = issue.errors.find((issues) => issues.some(({ path }) => path.length > 0));
  return inner ? inner.flatMap(specificIssues) : [issue];
}

/** As in `.inf` or `infinite`. */
function isInfinite(written: unknown): boolean {
  return (
    written === Infinity || (typeof written === 'string' && /^\.?inf(inite|inity)?$/i.test(written.trim()))
  );
}

function parseSetting(name: SettingName, written: unknown, mistakes: Mistake[]): unknown {
  const { path, role } = settingNamed(name);
  if (written === null) {
    mistakes.push({ path, message: 'has no value. Give one, or remove the line' });
    return undefined;
  }
  if (name === 'outer_scale' && isInfinite(written)) return undefined;
  const result = schemaOf(name).safeParse(written);
  if (result.success) return result.data;
  if (!role && name !== 'seeds' && name !== 'dsd_file' && typeof written === 'object') {
    mistakes.push({ path, message: 'cannot be swept. Give one value, and make one run for each' });
    return undefined;
  }
  for (const issue of result.error.issues.flatMap(specificIssues).slice(0, 5)) {
    const key = typeof issue.path[0] === 'string' ? `.${issue.path[0]}` : '';
    mistakes.push({ path: path + key, message: issue.message });
  }
  return undefined;
}

function hasUnit(written: unknown): boolean {
  if (typeof written === 'string') return splitUnit(written).unit !== '';
  if (isMapping(written)) return hasUnit([written.from, written.to, written.step]);
  return Array.isArray(written) && written.some(hasUnit);
}

/** Reads a parsed sweep file, and finds every mistake that does not need its input files. */
export function readSettings(document: unknown): Reading {
  const mistakes: Mistake[] = [];
  const sections = isMapping(document) ? document : {};
  const written = findSettings(sections, mistakes);
  if (!Object.entries(sections).some(([key, value]) => foldKey(key).startsWith('dsd') && value !== null)) {
    mistakes.push({
      path: 'dsd',
      message: 'is missing. Describe the rain, as in dsd: {N0: 8000, Lambda: 1.5}',
    });
  }

  const excluded = excludedBy((name) => written.has(name));
  const values: Partial<Record<SettingName, unknown>> = {};
  for (const name of SETTING_NAMES) {
    const { path, default: fallback } = settingNamed(name);
    const rival = excluded.get(name);
    if (rival && written.has(name)) {
      mistakes.push({ path, message: `does not go with ${SETTINGS[rival].path}. Remove one of them` });
    }
    const value = written.has(name) && !rival ? parseSetting(name, written.get(name), mistakes) : undefined;
    if ((value ?? fallback) !== undefined) values[name] = value ?? fallback;
  }

  const settings = values as Settings;
  // Sweeps that use none of these predate the choice of a formula. They keep Eq. 7, and their ids.
  const isThreeDimensional =
    valuesOf(settings.model).includes('inertial3d') || written.has('dwell') || written.has('outer_scale');
  if (isThreeDimensional && settings.edr !== undefined) values.edr_formula ??= 'kolmogorov';
  const n0IsSound = !mistakes.some(({ path }) => path.startsWith('dsd.N0'));
  if (n0IsSound && hasUnit(written.get('N0')) && valuesOf(settings.mu).some((mu) => mu !== 0)) {
    const message =
      "this unit holds only for mu = 0, as N0's unit depends on mu. Give a bare number in m-3 mm^(-1-mu)";
    mistakes.push({ path: 'dsd.N0', message });
  }
  return { settings, mistakes };
}

/** The settings that apply: those given, and the defaults of the alternatives that they chose. */
export function applicableNames(settings: Settings): SettingName[] {
  const excluded = excludedBy(
    (name) => settings[name] !== undefined && settingNamed(name).default === undefined,
  );
  return SETTING_NAMES.filter((name) => settings[name] !== undefined && !excluded.has(name));
}

/** A sweep file that says everything: defaults filled in, units converted and ranges listed. */
export function sweepDocument(settings: Settings): Record<string, unknown> {
  const document: Record<string, unknown> = {};
  for (const name of applicableNames(settings)) {
    const [section, key] = SETTINGS[name].path.split('.');
    document[section] = key ? { ...(document[section] as object), [key]: settings[name] } : settings[name];
  }
  return document;
}
