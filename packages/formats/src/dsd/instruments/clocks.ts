// Finding the time, and from it the sampling interval, among the fields of a logged line.
import { InputError } from '@dropspec/sweep';
import type { TextFile } from '../../text/text-file.ts';
import { columnTimeParser, parseTime, timeProblem } from '../../text/times.ts';
import { withoutControls } from './logged.ts';

const STAMP =
  /(?<![\d.])(?:(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4})[T _,;\t-]\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?|(?:19|20)\d{6}[T_-]?\d{6}(?:\.\d+)?(?!\d))/;
const DATE = /^(?:\d{1,4}[-/.]\d\d?[-/.]\d{2,4}|(?:19|20)\d{6})$/;
const TIME_OF_DAY = /^\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: [AP]M)?$/i;

/** The date and time that a logger has put somewhere in this text. */
function stampIn(text: string): string | undefined {
  return STAMP.exec(text)?.[0].replace(/[;\t]/, ' ');
}

type Clock = (cells: readonly string[]) => string;

/** Every place in these cells that holds a time, the logger's stamps before the sensor's own date and time. */
function clocksIn(cells: readonly string[]): Clock[] {
  const stamps: Clock[] = [];
  const pairs: Clock[] = [];
  cells.forEach((cell, i) => {
    if (STAMP.test(cell)) stamps.push((row) => stampIn(row[i] ?? '') ?? '');
    const beside = DATE.test(cell.trim())
      ? [i + 1, i - 1].find((j) => TIME_OF_DAY.test(cells[j]?.trim()))
      : undefined;
    if (beside !== undefined) pairs.push((row) => `${row[i]} ${row[beside]}`);
  });
  return [...stamps, ...pairs];
}

/** Reads a line's time from the first clock that runs in `samples`, which are sound lines as `split` gives them. */
export function findClock(
  file: TextFile,
  samples: readonly (readonly string[])[],
  split: (text: string) => readonly string[],
): (cells: readonly string[]) => number | undefined {
  const clocks = clocksIn(samples[0]);
  // A Parsivel also reports when it was switched on.
  const clock =
    clocks.find((read) => samples.some((cells) => read(cells) !== read(samples[0]))) ?? clocks.at(0);
  if (!clock) {
    throw new InputError(
      `${file.path}: its records have no date and time. Have the logger put a time stamp before each.`,
    );
  }
  const parse = columnTimeParser(function* () {
    for (const { text } of file.lines()) yield clock(split(withoutControls(text)));
  });
  if (samples.every((cells) => parse(clock(cells)) === undefined))
    throw new InputError(`${file.path}: ${timeProblem(clock(samples[0]))}`);
  return (cells) => parse(clock(cells));
}

/** A stamp on a line of its own. One with slashes and the year last would be readable on some days only. */
export function timeStampedIn(text: string): number | undefined {
  const stamp = stampIn(text) ?? '';
  return /^\d\d?[-/]/.test(stamp) ? undefined : parseTime(stamp);
}

/** Seconds: the usual step between these times, whatever gaps and jitter they have. NaN if there is no step. */
export function usualStep(times: readonly (number | undefined)[]): number {
  const known = times.filter((time) => time !== undefined);
  const steps = known
    .slice(1)
    .map((time, i) => time - known[i])
    .filter((step) => step >= 1)
    .sort((a, b) => a - b);
  const withoutGaps = steps.filter((step) => step <= 1.5 * steps[(steps.length - 1) >> 2]);
  const step = withoutGaps[withoutGaps.length >> 1];
  // Instruments are set to whole tens of seconds, and a logger's clock jitters about that.
  const tens = 10 * Math.round(step / 10);
  return Math.abs(step - tens) <= 0.1 * tens ? tens : Math.round(step);
}

export function unknownInterval(path: string): InputError {
  return new InputError(
    `${path}: has counts of drops but not the time over which they were counted. ` +
      'Include the sampling interval, or at least two consecutive records.',
  );
}
