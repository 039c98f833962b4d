// The length of records that do not state it, from the steps between their times. A step is a whole number of
// intervals, as records may be missing, and the interval itself may be changed within a series.
import { clamp } from '@dropspec/physics';
import type { Stamp } from './options.ts';

// These four are empirical: they tell a change of the interval from the gaps of a file that lists only rainy minutes.
/** So many equal steps in a row show an interval. */
const SHORT_RUN = 3;
/** Where they could as well be gaps, it takes so many. */
const LONG_RUN = 10;
/** A series has few gaps if this share of its steps lie in runs. */
const SHARE_IN_RUNS = 0.8;
/** A common divisor must fit this share of the steps. The others come from restarts of the logger. */
const SHARE_DIVIDED = 0.9;

/** s. No divisor below this is tried, as the jitter would make it fit anything. */
const SHORTEST_DIVISOR = 5;
const MOST_DIVISORS = 1440;

/** s: how far a logger's stamps may jitter about steps of this length. */
function jitterOf(step: number): number {
  return Math.min(step / 4, clamp(0.07 * step, 1.01, 5));
}

function isMultiple(step: number, interval: number): boolean {
  return Math.abs(step - Math.max(1, Math.round(step / interval)) * interval) <= jitterOf(interval);
}

/** The interval that these steps are multiples of, if it is about `rough`. */
function refined(steps: readonly number[], rough: number): number {
  const multiples = steps.map((step) => Math.max(1, Math.round(step / rough)));
  const mean = steps.reduce((sum, step) => sum + step) / multiples.reduce((sum, count) => sum + count);
  if (mean < 1) return mean;
  const isExact =
    steps.length > 1 && steps.every((step, i) => Math.abs(step - multiples[i] * Math.round(mean)) < 0.01);
  // Through jitter, or from one step, 58 s is a minute. 45 s is never 50.
  const round = 5 * Math.round(mean / 5);
  return !isExact && Math.abs(mean - round) <= jitterOf(round) / 2 ? round : Math.round(mean);
}

/** The greatest common divisor of nearly all steps, allowing for jitter. NaN if they have none. */
function commonDivisor(steps: readonly number[]): number {
  const shortest = steps.toSorted((a, b) => a - b)[Math.floor((1 - SHARE_DIVIDED) * steps.length)];
  const usual = refined(
    steps.filter((step) => Math.abs(step - shortest) <= 2 * jitterOf(shortest)),
    shortest,
  );
  for (let parts = 1; parts === 1 || (parts <= MOST_DIVISORS && usual / parts >= SHORTEST_DIVISOR); parts++) {
    const divided = steps.filter((step) => isMultiple(step, usual / parts));
    if (divided.length >= SHARE_DIVIDED * steps.length) return refined(divided, usual / parts);
  }
  return NaN;
}

/** Consecutive steps that are equal but for jitter. */
interface Run {
  readonly first: number;
  count: number;
  total: number;
}

function runsIn(steps: readonly number[]): Run[] {
  const runs: Run[] = [];
  steps.forEach((step, first) => {
    const run = runs.at(-1);
    const mean = run ? run.total / run.count : NaN;
    if (run && Math.abs(step - mean) <= jitterOf(mean))
      [run.count, run.total] = [run.count + 1, run.total + step];
    else runs.push({ first, count: 1, total: step });
  });
  return runs;
}

/** The interval for each step that lies in a run long enough to show one, and NaN for the others. */
function intervalsOfRuns(steps: readonly number[]): Float64Array {
  const runs = runsIn(steps).filter(({ count }) => count >= SHORT_RUN);
  const hasFewGaps = runs.reduce((sum, { count }) => sum + count, 0) >= SHARE_IN_RUNS * steps.length;
  const intervals = runs.map(({ first, count, total }) =>
    refined(steps.slice(first, first + count), total / count),
  );
  const shown = new Float64Array(steps.length).fill(NaN);
  runs.forEach(({ first, count }, i) => {
    const [before, own, after] = [intervals[i - 1], intervals[i], intervals[i + 1]];
    const mayBeGaps = !hasFewGaps || (before === after && own > before && isMultiple(own, before));
    if (count >= LONG_RUN || !mayBeGaps) shown.fill(own, first, first + count);
  });
  return shown;
}

/** Seconds, by the time of each record. It is NaN if the times show no interval. */
export function guessIntervals(allTimes: Iterable<number>, stamp: Stamp): Map<number, number> {
  const times = [...new Set(allTimes)].sort((a, b) => a - b);
  const steps = times.slice(1).map((time, i) => time - times[i]);
  const shown = intervalsOfRuns(steps);
  // Outside the runs, a record takes the interval of the last run, or at the start that of the first.
  let latest = shown.find((interval) => interval > 0) ?? (steps.length > 0 ? commonDivisor(steps) : NaN);
  return new Map(
    times.map((time, i) => {
      const [own, other] = stamp === 'end' ? [shown[i - 1], shown[i]] : [shown[i], shown[i - 1]];
      return [time, (latest = own || other || latest)];
    }),
  );
}
