// How long each record lasted, which turns counts into concentrations, and when it began.
import { InputError } from '@dropspec/common';
import type { Summary } from '@dropspec/datasets';
import { type Entry, nameOf } from './collect.ts';
import { guessIntervals } from './guess-intervals.ts';
import type { DsdOptions } from './options.ts';

/** Empirical: on a clean Parsivel, the counts give the instrument's own N(D) to 4 %, and mostly to 10 % in any class. */
const EXPOSURE_TOLERANCE = 0.15;

export interface TimedEntry extends Entry {
  /** Seconds since 1970, and seconds. NaN where nothing shows them. */
  readonly start: number;
  readonly interval: number;
}

export interface Timing {
  readonly entries: TimedEntry[];
  /** What had to be assumed for the periods, for a message. */
  readonly assumed: string[];
}

/** The seconds to divide a record's counts by. Undefined if only a guess can tell. */
function countingTime(entry: Entry, given: number | undefined, summary: Summary): number | undefined {
  const { interval, exposure } = entry;
  if (given || !interval || !exposure) return given ?? interval ?? exposure;
  if (Math.abs(exposure / interval - 1) <= EXPOSURE_TOLERANCE) return interval;
  summary.count(
    "records whose counts do not give the instrument's own N(D) over the stated interval, scaled to it",
    nameOf(entry),
  );
  return exposure;
}

function guessNote(guesses: ReadonlyMap<number, string>): string {
  const [first, ...later] = [...guesses].map(
    ([interval, from], i) => `${Number(interval.toPrecision(6))} s${i > 0 ? ` from ${from}` : ''}`,
  );
  return `the interval is not stated, and is guessed from the times as ${[first, ...later.slice(0, 4)].join(', then ')} (interval sets it)`;
}

/** Gives each record its period, and divides those that hold counts, in place. `times` are those of the whole series. */
export function withPeriods(
  entries: readonly Entry[],
  times: readonly number[],
  options: DsdOptions,
  summary: Summary,
): Timing {
  let guesses: Map<number, number> | undefined;
  /** Each guessed interval, with the first record that it is used for. */
  const guessed = new Map<number, string>();
  let hasCountedByGuess = false;
  const timed = entries.map((entry): TimedEntry => {
    const { time = NaN, row, origin } = entry;
    const stamp = options.stamp ?? origin.stamp ?? 'start';
    if (options.interval && entry.interval && options.interval !== entry.interval)
      summary.count(
        `records that state another interval than the ${options.interval} s given, which is used`,
        nameOf(entry),
      );
    const known = options.interval ?? entry.interval;
    const interval = known ?? (guesses ??= guessIntervals(times, stamp)).get(time) ?? NaN;
    if (!known && interval > 0 && !guessed.has(interval)) guessed.set(interval, nameOf(entry));

    if (entry.isCounted && (entry.oversize > 0 || row.some((value) => value > 0))) {
      const counted = countingTime(entry, options.interval, summary);
      const seconds = counted ?? interval;
      hasCountedByGuess ||= counted === undefined;
      if (!(seconds > 0)) {
        throw new InputError(
          `${origin.path}: has counts of drops but not the time over which they were counted. ` +
            'Give that sampling interval as interval (--interval), or include consecutive records.',
        );
      }
      for (let i = 0; i < row.length; i++) row[i] /= seconds;
      entry.oversize /= seconds;
    }
    const start = (options.stamp ? undefined : entry.start) ?? (stamp === 'end' ? time - interval : time);
    return Object.assign(entry, { start, interval });
  });
  if (hasCountedByGuess) summary.note(guessNote(guessed));
  const isStampOpen = !options.stamp && entries.some(({ origin }) => !origin.stamp);
  return {
    entries: timed,
    assumed: [
      ...(guessed.size > 0 ? [guessNote(guessed)] : []),
      ...(isStampOpen ? ["a record's time is taken for its start (stamp sets it)"] : []),
    ],
  };
}
