// Which observed spectra are compared with which rain.
import { counted, InputError, type Warn } from '@dropspec/common';
import { formatTime } from '@dropspec/datasets';
import type { MeasuredDsd, Sweep } from '@dropspec/sweep';
import { meanSeries, meansOver } from '../mean/mean-series.ts';
import { type Observed, observationAt } from '../observed.ts';
import type { Observation } from '../retrieval.ts';
import { periodsOf, recordFinder } from './record-periods.ts';

/** s. Drops take minutes to fall from a gate, so a record that was chosen alone may lie this far from a spectrum. */
const MOST_LAG = 1800;

export interface Pair extends Observation {
  readonly sweep: Sweep;
}

function withRecord(sweep: Sweep, { lower, upper, concentrations }: MeasuredDsd, record: number): Sweep {
  const own = concentrations.slice(record * lower.length, (record + 1) * lower.length);
  return { ...sweep, inputs: { dsd: { lower, upper, concentrations: own } } };
}

/**
 * As in the paper, the spectra that fall in a disdrometer's record are averaged, at each height. With `meanOver`, in s,
 * they are averaged over windows instead. Rain without times is compared with every spectrum or mean.
 */
export function pairUp(
  path: string,
  sweep: Sweep,
  observed: Observed,
  meanOver: number | undefined,
  warn: Warn,
): Pair[] {
  const { name, stated } = observed;
  const series = meanOver === undefined ? observed.series : meansOver(observed, meanOver, warn);
  const allOf = (some: Observed['series']): Observation[] =>
    Array.from({ length: some.count }, (_, index) => observationAt(some, index, stated));
  const eachWith = (rain: Sweep): Pair[] => allOf(series).map((one) => ({ ...one, sweep: rain }));
  const { dsd } = sweep.inputs;
  if (!dsd?.times) return eachWith(sweep);
  const { times } = dsd;
  const isTimed = !series.times.some(Number.isNaN);
  const withOnlyRecord = (): Pair[] => eachWith(withRecord(sweep, dsd, 0));
  if (times.length === 1 && !isTimed) return withOnlyRecord();
  if (!isTimed) {
    throw new InputError(
      `${path}: dsd.file has ${times.length} records, and the spectra have no times to match them by. ` +
        'Choose one record with dsd.from and dsd.to',
    );
  }

  const periods = periodsOf(sweep, times);
  for (const assumption of periods.assumed) warn(`${path}: in dsd.file, ${assumption}`);
  const recordAt = recordFinder(times, periods);
  const { time: first = NaN, middleTime = first } = series.outlineAt(0);
  if (
    times.length === 1 &&
    series.times.every((time) => time === first) &&
    Math.abs(first - times[0]) <= MOST_LAG
  ) {
    if (recordAt(middleTime) < 0)
      warn(
        `${path}: the spectrum at ${formatTime(first)} lies outside the record at ${formatTime(times[0])}`,
      );
    return withOnlyRecord();
  }
  let outside = 0;
  function recordOf(instant: number, spectra: number): number {
    const record = recordAt(instant);
    if (record < 0) outside += spectra;
    return record;
  }
  const means = allOf(
    meanOver === undefined
      ? meanSeries(observed, (instant) => times[recordOf(instant, 1)] ?? NaN, warn)
      : series,
  );
  const pairs = means.flatMap((one) => {
    const record = recordOf(one.spectrum.middleTime!, one.mean!.count);
    return record < 0 ? [] : [{ ...one, sweep: withRecord(sweep, dsd, record) }];
  });
  if (pairs.length === 0) {
    const sorted = times.toSorted();
    throw new InputError(
      `${path}: no spectrum falls in a record of dsd.file. Those run from ${formatTime(sorted[0])} to ` +
        `${formatTime(sorted[sorted.length - 1])}, and the spectra start at ${formatTime(first)}. ` +
        'Check the files and their time zones',
    );
  }
  if (outside > 0)
    warn(`${name}: left out ${counted(outside, 'spectrum', 'spectra')} outside the records of dsd.file`);
  return pairs;
}
