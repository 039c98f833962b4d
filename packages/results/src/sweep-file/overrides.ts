import { InputError, isMapping } from '@dropspec/common';
import { foldKey, settingAt, SETTINGS } from '@dropspec/sweep';
import { parseYaml } from './yaml-source.ts';

/** Values that replace a sweep's own, by dotted path or by a key that only one section has. Null removes one. */
export type Overrides = Readonly<Record<string, unknown>>;

/** Reads `key=value`, whose value is written as in a sweep file. */
export function parseOverride(assignment: string): [path: string, value: unknown] {
  const equals = assignment.indexOf('=');
  if (equals < 1)
    throw new InputError(`--set ${assignment}: expected key=value, as in turbulence.sigma=0.45`);
  const key = assignment.slice(0, equals).trim();
  return [key, parseYaml(assignment.slice(equals + 1), `--set ${key}`).document];
}

/** The full path of an override's key. One that names no setting is kept, and reported as in a file. */
export function fullPath(key: string): string {
  const name = settingAt(key);
  return name ? SETTINGS[name].path : key;
}

function withValue(
  parent: unknown,
  [key, ...deeper]: readonly string[],
  value: unknown,
): Record<string, unknown> {
  const entries = Object.entries(isMapping(parent) ? parent : {});
  const isSameKey = ([other]: [string, unknown]): boolean => foldKey(other) === foldKey(key);
  const child = deeper.length > 0 ? withValue(entries.find(isSameKey)?.[1], deeper, value) : value;
  return Object.fromEntries([
    ...entries.filter((entry) => !isSameKey(entry)),
    ...(child === null ? [] : [[key, child]]),
  ]);
}

export function applyOverrides(document: unknown, overrides: Overrides): unknown {
  return Object.entries(overrides).reduce(
    (changed, [key, value]) => withValue(changed, fullPath(key).split('.', 4), value),
    document,
  );
}

/** What a parsed sweep file has at a dotted path, in any letter case. */
export function writtenAt(document: unknown, path: string): unknown {
  const childOf = (parent: unknown, key: string): unknown =>
    Object.entries(isMapping(parent) ? parent : {}).find(([other]) => foldKey(other) === foldKey(key))?.[1];
  return path.split('.').reduce(childOf, document) ?? undefined;
}
