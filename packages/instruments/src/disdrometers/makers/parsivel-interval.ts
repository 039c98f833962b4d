// Finding field 09, the interval, in lines that have no titles and not the usual order. The visibility and the
// number of particles have the same form, so a field must also fit the instrument's own reflectivity.
import { fromDecibels } from '@dropspec/physics';
import { momentTaker } from '../moments.ts';
import { PARSIVEL_CLASSES } from './class-tables.ts';
import { countsAt } from './logged.ts';
import { INTERVAL_FORM, isSignal, type ParsivelColumns } from './parsivel-columns.ts';
import { MATRIX_CELLS, numberIn, parsivelConverter } from './parsivel.ts';

/** In ln of the interval. Empirical: in rain, the counts give the instrument's reflectivity to 0.2 dB, or 0.05. */
const TOLERANCE = 0.12;

/** The seconds over which a line's counts give its own reflectivity. Undefined for a dry line. */
function impliedInterval(cells: readonly string[], columns: ParsivelColumns): number | undefined {
  const own = numberIn(cells[columns.reflectivity]) ?? NaN;
  const counts = columns.counts < 0 ? undefined : countsAt(cells, columns.counts, MATRIX_CELLS);
  const inOneSecond = counts && parsivelConverter('none')(counts).concentrations;
  if (!inOneSecond || !(own > 0)) return undefined;
  return (
    fromDecibels(momentTaker(PARSIVEL_CLASSES)(Float64Array.from(inOneSecond)).reflectivity - own) ||
    undefined
  );
}

/** The index of the field, or −1. */
export function findIntervalColumn(
  samples: readonly (readonly string[])[],
  columns: ParsivelColumns,
): number {
  const candidates = [...samples[0].keys()].filter((i) =>
    samples.every((cells) => INTERVAL_FORM.test(cells[i]) && Number(cells[i]) > 0),
  );
  // An interval is a round number that hardly changes, and field 10 usually follows it.
  const hasItsForm = (i: number): boolean =>
    isSignal(samples[0][i + 1]) &&
    Number(samples[0][i]) % 5 === 0 &&
    samples.every((cells) => cells[i] === samples[0][i]);
  const rainy = samples.flatMap((cells) => {
    const implied = candidates.length > 0 ? impliedInterval(cells, columns) : undefined;
    return implied ? [{ cells, implied }] : [];
  });
  if (rainy.length === 0) return candidates.find(hasItsForm) ?? -1;
  const fits = (i: number): boolean =>
    2 *
      rainy.filter(({ cells, implied }) => Math.abs(Math.log(implied / Number(cells[i]))) < TOLERANCE)
        .length >
    rainy.length;
  return candidates.filter(hasItsForm).find(fits) ?? candidates.find(fits) ?? -1;
}
