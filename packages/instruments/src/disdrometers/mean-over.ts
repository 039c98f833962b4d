// Means of N(D) over windows of time, which are counted from each midnight (UTC).
import { InputError } from '@dropspec/common';
import { type Summary, windowLength, windowStart } from '@dropspec/datasets';
import { nameOf } from './collect.ts';
import type { DsdOptions } from './options.ts';
import type { TimedEntry } from './periods.ts';

export type Period = Pick<TimedEntry, 'time' | 'start' | 'interval' | 'row'>;

/** A record belongs to the window that holds its middle, and weighs as long as it lasted. */
export function meansOver(
  name: string,
  entries: readonly TimedEntry[],
  length: number,
  { from = -Infinity, to = Infinity }: DsdOptions,
  summary: Summary,
): Period[] {
  const windows = new Map<number, { sums: Float64Array; covered: number }>();
  const seen = new Set<number>();
  for (const entry of entries) {
    const { start, interval, row } = entry;
    if (!(interval <= length)) {
      const cause =
        interval > length
          ? `is ${length} s, and the record at ${nameOf(entry)} lasts ${interval} s. Give a longer window, with its unit, as in "5 min"`
          : "needs the records' length, which their times do not show. Give it as interval (--interval)";
      throw new InputError(`${name}: mean_over ${cause}.`);
    }
    const time = windowStart(start + interval / 2, length);
    if (time < from || time > to) continue;
    const window = windows.get(time) ?? { sums: new Float64Array(row.length), covered: 0 };
    windows.set(time, window);
    // A repeated record covers nothing more.
    if (Number.isNaN(row[0]) || seen.has(start)) continue;
    seen.add(start);
    window.covered += interval;
    row.forEach((value, i) => (window.sums[i] += value * interval));
  }
  return [...windows]
    .sort(([a], [b]) => a - b)
    .map(([time, { sums, covered }]) => {
      const interval = windowLength(time, length);
      const isMissing = covered < interval / 2;
      if (isMissing) summary.count('windows that are under half covered, kept as missing', nameOf({ time }));
      else if (covered < 0.9 * interval)
        summary.count('windows with gaps, which are not taken for dry', nameOf({ time }));
      return { time, start: time, interval, row: sums.map((sum) => (isMissing ? NaN : sum / covered)) };
    });
}
