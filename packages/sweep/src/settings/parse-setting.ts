import type * as z from 'zod';
import type { Mistake } from './mistake.ts';
import { type SettingName, settingNamed } from './settings.ts';

/** As in `.inf` or `infinite`. */
const INFINITY = /^\.?inf(inite|inity)?$/i;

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
  return written === Infinity || (typeof written === 'string' && INFINITY.test(written.trim()));
}

/** A setting's value, or undefined with a mistake. */
export function parseSetting(name: SettingName, written: unknown, mistakes: Mistake[]): unknown {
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
