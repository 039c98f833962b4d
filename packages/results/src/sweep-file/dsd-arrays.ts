import { isMapping } from '@dropspec/common';
import { DSD_ARRAY_KEYS, foldKey, type Mistake } from '@dropspec/sweep';
import type { WrittenArrays } from '@dropspec/instruments';
import { applyOverrides, writtenAt } from './overrides.ts';

/** Stands for the lists in the setting `dsd.file`, so that all which holds for a file holds for them. */
const IN_THE_SWEEP = '(lists in the sweep)';

/** Takes any lists of N(D) out of a sweep's section `dsd`. */
export function withoutDsdArrays(
  document: unknown,
  mistakes: Mistake[],
): { document: unknown; arrays?: WrittenArrays } {
  const dsd = writtenAt(document, 'dsd');
  if (!isMapping(dsd) || writtenAt(dsd, 'concentration') === undefined) return { document };
  const isArray = ([key]: [string, unknown]): boolean => DSD_ARRAY_KEYS.some((own) => own === foldKey(key));
  const others = Object.entries(dsd).filter((entry) => !isArray(entry));
  if (others.some(([key]) => foldKey(key) === 'file'))
    mistakes.push({ path: 'dsd.concentration', message: 'does not go with dsd.file. Keep one' });
  return {
    document: applyOverrides(document, { dsd: { ...Object.fromEntries(others), file: IN_THE_SWEEP } }),
    arrays: Object.fromEntries(
      Object.entries(dsd)
        .filter(isArray)
        .map(([key, value]) => [foldKey(key), value ?? undefined]),
    ),
  };
}
