// Finds the settings in a parsed sweep file, whatever their letter case, and names what a wrong key meant.
import { distance } from 'fastest-levenshtein';
import { isMapping } from '@dropspec/common';
import { RANGE_KEYS } from './fields.ts';
import type { Mistake } from './mistake.ts';
import { SETTING_NAMES, type SettingName, settingNamed, SETTINGS } from './settings.ts';

/** `Time Scale`, `time-scale` and `time_scale` are one key. */
export function foldKey(key: string): string {
  return key
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, '_');
}

const NAME_AT = new Map(SETTING_NAMES.map((name) => [foldKey(SETTINGS[name].path), name]));
const PATHS = SETTING_NAMES.map((name): string => SETTINGS[name].path);
const SECTIONS = [...new Set(PATHS.filter((path) => path.includes('.')).map((path) => path.split('.')[0]))];

export function lastKey(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

/** The candidate whose last key is nearest to `key`, if one is near. The first wins a tie. */
export function nearest(key: string, candidates: readonly string[]): string | undefined {
  const folded = foldKey(key).slice(0, 40);
  const distanceTo = (candidate: string): number => {
    const other = foldKey(lastKey(candidate));
    const extendsIt =
      Math.min(folded.length, other.length) > 3 && (folded.includes(other) || other.includes(folded));
    return Math.min(distance(folded, other), extendsIt ? 1.5 : Infinity);
  };
  const best = candidates.toSorted((a, b) => distanceTo(a) - distanceTo(b))[0];
  return best !== undefined && distanceTo(best) <= Math.max(folded.length > 3 ? 2 : 1, folded.length / 3)
    ? best
    : undefined;
}

function unknownKey(path: string, siblings: readonly string[], elsewhere: readonly string[] = []): Mistake {
  const meant = nearest(lastKey(path), [...siblings, ...elsewhere]);
  const keys = `The keys here are ${siblings.map(lastKey).join(', ')}`;
  const comma = /^\d+$/.test(lastKey(path)) ? 'Inside braces, write decimals with a point' : undefined;
  return { path, message: `unknown key. ${comma ?? (meant ? `Did you mean ${meant}?` : keys)}` };
}

/** The setting at a dotted path, or the only one with this bare key. */
export function settingAt(path: string): SettingName | undefined {
  const folded = foldKey(path);
  const bare = SETTING_NAMES.filter((name) => foldKey(lastKey(SETTINGS[name].path)) === folded);
  return NAME_AT.get(folded) ?? (bare.length === 1 ? bare[0] : undefined);
}

/** Users' own columns and dimensions may be called so, and none of these settings can vary between cases. */
const EVERYDAY_WORDS = ['altitude', 'area', 'column', 'flag_column', 'notch'];

/** Whether a name of the user's choosing would be mistaken for a setting's. */
export function isReserved(name: string): boolean {
  return settingAt(name) !== undefined && !EVERYDAY_WORDS.includes(foldKey(name));
}

/** The setting that a column of cases names. Unlike `settingAt`, it refuses with the cause. */
export function columnSetting(key: string): SettingName | Mistake {
  const name = settingAt(key);
  const varying = SETTING_NAMES.filter((other) => settingNamed(other).role && other !== 'height');
  if (name && varying.includes(name)) return name;
  const isKnown = PATHS.some((path) => foldKey(lastKey(path)) === foldKey(key));
  return isKnown
    ? { path: key, message: 'cannot vary between cases. Give it once, in its own section' }
    : unknownKey(key, ['label', ...varying]);
}

/** What is written for each setting. */
export function findSettings(
  document: Record<string, unknown>,
  mistakes: Mistake[],
): Map<SettingName, unknown> {
  const found = new Map<SettingName, unknown>();

  function withRangeKeys(path: string, range: Record<string, unknown>): Record<string, unknown> {
    const entries = Object.entries(range).map(([key, value]): [string, unknown] => {
      if (!(RANGE_KEYS as readonly string[]).includes(foldKey(key)))
        mistakes.push(unknownKey(`${path}.${key}`, RANGE_KEYS));
      return [foldKey(key), foldKey(key) === 'scale' && typeof value === 'string' ? foldKey(value) : value];
    });
    return Object.fromEntries(entries);
  }

  function take(path: string, value: unknown, siblings: readonly string[]): void {
    const name = NAME_AT.get(foldKey(path));
    if (name === undefined) mistakes.push(unknownKey(path, siblings, PATHS));
    else if (found.has(name)) mistakes.push({ path, message: 'is given twice. Keep one' });
    else found.set(name, isMapping(value) ? withRangeKeys(path, value) : value);
  }

  for (const [key, value] of Object.entries(document)) {
    const section = SECTIONS.find((name) => name === foldKey(key));
    const siblings = PATHS.filter((path) => path.startsWith(`${section}.`));
    if (key === '$schema' || (section && value === null)) continue;
    if (!section) take(key, value, ['model', ...SECTIONS, 'cases']);
    else if (isMapping(value))
      for (const [inner, written] of Object.entries(value)) take(`${section}.${inner}`, written, siblings);
    else
      mistakes.push({ path: section, message: `expected keys below it, such as ${lastKey(siblings[0])}: …` });
  }
  return found;
}
