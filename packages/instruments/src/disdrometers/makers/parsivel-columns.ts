// Users choose a Parsivel's fields and their order. The two long ones show by their form, or by their titles.
import {
  LARGEST_LOG,
  MATRIX_CELLS,
  NOTHING,
  numberIn,
  reflectivityColumn,
  SIZES,
  STATUS_TITLE,
} from './parsivel.ts';

/** Where each field starts; −1 for one that the lines do not have. */
export interface ParsivelColumns {
  readonly logConcentrations: number;
  readonly counts: number;
  readonly reflectivity: number;
  readonly interval: number;
  readonly particles: number;
  readonly status: number;
}

/** Field 09, as in 00060. It is at most 3600 s. */
export const INTERVAL_FORM = /^0[0-3]\d{3}$/;

/** Field 10, which is far above any interval. */
export function isSignal(cell: string = ''): boolean {
  return /^\d{5}$/.test(cell) && Number(cell) > 3600;
}

/** Each stretch of neighbours that have the same key. */
function runsOf(keys: readonly (string | undefined)[]): { start: number; length: number }[] {
  const runs: { start: number; length: number }[] = [];
  keys.forEach((key, i) => {
    if (key === undefined) return;
    if (key === keys[i - 1]) runs[runs.length - 1].length++;
    else runs.push({ start: i, length: 1 });
  });
  return runs;
}

/** The two smallest classes are never measured and the largest is all but always empty. */
function startsLogs(values: readonly (number | undefined)[], start: number): boolean {
  if (![0, 1, SIZES - 1].every((i) => values[start + i] === NOTHING)) return false;
  return values.slice(start, start + SIZES).every((value) => value !== undefined && value <= LARGEST_LOG);
}

function byTitles(titles: readonly string[], cells: readonly string[]): ParsivelColumns {
  // N(1) to N(32), or M_0_0 to M_31_31: numbered titles that differ in their numbers only.
  const runs = runsOf(titles.map((title) => (/\d/.test(title) ? title.replace(/\d+/g, '') : undefined)));
  const values = cells.map(numberIn);
  return {
    logConcentrations:
      runs.find(({ start, length }) => length === SIZES && startsLogs(values, start))?.start ?? -1,
    counts: runs.find(({ length }) => length === MATRIX_CELLS)?.start ?? -1,
    reflectivity: reflectivityColumn(titles, cells),
    interval: titles.findIndex((title) => /interval/i.test(title)),
    particles: titles.findIndex((title) => /^n.*particles/i.test(title)),
    status: titles.findIndex((title) => STATUS_TITLE.test(title)),
  };
}

function byForm(cells: readonly string[]): ParsivelColumns {
  const values = cells.map(numberIn);
  // The reflectivity of a dry record may stand just before N(D), and look like one more empty class.
  const logs = values.findIndex((_, i) => startsLogs(values, i) && values[i + SIZES] !== NOTHING);
  // A longer run has a field of three digits beside the counts, unless it starts where the speeds (field 91) end.
  const counts = [/^\d{3}$/, /^\d+$/]
    .flatMap((form) => runsOf(cells.map((cell) => (form.test(cell) ? 'count' : undefined))))
    .find(
      ({ start, length }) =>
        length === MATRIX_CELLS || (length > MATRIX_CELLS && logs >= 0 && start === logs + 2 * SIZES),
    );
  const reflectivity = reflectivityColumn(undefined, cells.slice(0, logs >= 0 ? logs : counts?.start));
  // Fields 07 to 11 usually come in their own order.
  const [interval = '', signal = ''] = reflectivity < 0 ? [] : cells.slice(reflectivity + 2);
  const inOrder = INTERVAL_FORM.test(interval) && isSignal(signal);
  return {
    logConcentrations: logs,
    counts: counts?.start ?? -1,
    reflectivity,
    interval: inOrder ? reflectivity + 2 : -1,
    particles: inOrder ? reflectivity + 4 : -1,
    status: -1,
  };
}

/** Undefined unless the line is certainly a Parsivel's. */
export function findColumns(
  cells: readonly string[],
  titles: readonly string[] | undefined,
): ParsivelColumns | undefined {
  const found = (columns: ParsivelColumns): boolean => columns.logConcentrations >= 0 || columns.counts >= 0;
  return [...(titles ? [byTitles(titles, cells)] : []), byForm(cells)].find(found);
}
