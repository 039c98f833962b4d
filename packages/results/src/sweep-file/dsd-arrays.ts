import { isMapping } from '@dropspec/common';
import { DSD_ARRAY_KEYS, foldKey, type Mistake, settingAt } from '@dropspec/sweep';
import type { WrittenArrays } from '@dropspec/instruments';
import { applyOverrides, writtenAt } from './overrides.ts';

/** Stands for the lists in the setting `dsd.file`, so that all which holds for a file holds for them. */
const IN_THE_SWEEP = '(lists in the sweep)';

const IN_THE_PROFILE = '(at each gate of the profile)';

function isArray([key]: [string, unknown]): boolean {
  return DSD_ARRAY_KEYS.some((own) => own === foldKey(key));
}

function arraysIn(section: Record<string, unknown>): WrittenArrays {
  const entries = Object.entries(section).filter(isArray);
  return Object.fromEntries(entries.map(([key, value]) => [foldKey(key), value ?? undefined]));
}

/** Takes any lists of N(D) out of a sweep's section `dsd`. */
export function withoutDsdArrays(
  document: unknown,
  mistakes: Mistake[],
): { document: unknown; arrays?: WrittenArrays } {
  const dsd = writtenAt(document, 'dsd');
  if (!isMapping(dsd) || writtenAt(dsd, 'concentration') === undefined) return { document };
  const others = Object.entries(dsd).filter((entry) => !isArray(entry));
  if (others.some(([key]) => foldKey(key) === 'file'))
    mistakes.push({ path: 'dsd.concentration', message: 'does not go with dsd.file. Keep one' });
  return {
    document: applyOverrides(document, { dsd: { ...Object.fromEntries(others), file: IN_THE_SWEEP } }),
    arrays: arraysIn(dsd),
  };
}

/** Takes the arrays out of the section `profile`, once its file has been read. Its `time` stays. */
export function withoutGateArrays(
  document: unknown,
  mistakes: Mistake[],
): { document: unknown; arrays?: WrittenArrays } {
  const profile = writtenAt(document, 'profile');
  if (!isMapping(profile) || writtenAt(profile, 'concentration') === undefined) return { document };
  const dsd = Object.entries(writtenAt(document, 'dsd') ?? {});
  const rain = [
    ...dsd.filter(([key]) => foldKey(key) !== 'interpolation').map(([key]) => `dsd.${key}`),
    ...Object.keys(profile)
      .filter((key) => settingAt(`dsd.${key}`))
      .map((key) => `profile.${key}`),
  ];
  for (const path of rain)
    mistakes.push({ path, message: "does not go with the profile's size distributions. Remove one of them" });
  const others = Object.entries(profile).filter((entry) => !isArray(entry) || foldKey(entry[0]) === 'time');
  return {
    document: applyOverrides(document, {
      dsd: { ...Object.fromEntries(dsd), file: IN_THE_PROFILE },
      profile: Object.fromEntries(others),
    }),
    arrays: arraysIn(profile),
  };
}
