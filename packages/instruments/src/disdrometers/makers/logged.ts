// What the text files of all instruments share: fields, and records that a logger has damaged.
import { InputError } from '@dropspec/common';
import {
  factorFor,
  ForeignFileError,
  INTERVAL_UNITS,
  lineError,
  parseNumber,
  quote,
  type Summary,
  type TextFile,
} from '@dropspec/datasets';
import type { DsdRecord, Measurement } from '../source.ts';

/** As in `interval (s)` or `interval_min`. */
const UNIT_OF_TITLE = /[([](.*)[)\]]|_(m?s|sec|min)$/;

/** As in `;;;`, or the fence of a block that was pasted from Markdown. */
const BLANK_OR_FENCE = /^[\s,;]*$|^```/;

export interface LoggedRecord {
  readonly time?: number;
  /** Why a stamp could not be read. */
  readonly problem?: string;
  /** Or what is wrong with the record, as in "has 12 fields, not 27". */
  readonly measurement: Measurement | string;
}

/** A file with more damaged records than sound ones is refused as soon as it has this many. */
const DAMAGED_TO_GIVE_UP = 1000;

/** Without the STX, ETX and NUL that frame a telegram. */
export function withoutControls(text: string): string {
  return text.replace(/[^\t -\uffff]+/g, '');
}

/** `count` numbers from `start` on, NaN where the logger says so. Undefined if any is absent or garbled. */
export function numbersAt(cells: readonly string[], start: number, count: number): number[] | undefined {
  if (cells.length < start + count) return undefined;
  const values: number[] = [];
  for (let i = start; i < start + count; i++) {
    // Nearly all of a matrix is zeros.
    const value = cells[i] === '000' || cells[i] === '0' ? 0 : parseNumber(cells[i]);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}

/** As `numbersAt`, for counts of particles. */
export function countsAt(cells: readonly string[], start: number, count: number): number[] | undefined {
  const values = numbersAt(cells, start, count);
  return values?.some((value) => value < 0 || value % 1 > 0) ? undefined : values;
}

/** A damaged record stays on the time axis as missing, if it has a time. A damaged last one was half written. */
export function* soundRecords(
  path: string,
  summary: Summary,
  readings: Iterable<readonly [line: number, reading: LoggedRecord]>,
): Generator<DsdRecord> {
  let [sound, damaged] = [0, 0];
  let first: { line: number; cause: string } | undefined;
  /** A damaged record waits until another shows that it is not the last. */
  let held: { line: number; time?: number; cause: string } | undefined;
  for (const [line, { time, problem, measurement }] of readings) {
    if (held) {
      first ??= held;
      if (++damaged > DAMAGED_TO_GIVE_UP && sound === 0) break;
      const what =
        held.time === undefined
          ? 'damaged lines without a time, left out'
          : 'damaged records, kept as missing';
      summary.countAtLine(what, held.line);
      if (held.time !== undefined) yield { time: held.time, concentrations: undefined, damaged: true };
    }
    held = undefined;
    if (typeof measurement === 'string') held = { line, time, cause: measurement };
    else if (problem) throw lineError(path, line, problem);
    else if (time === undefined) held = { line, cause: 'has no date and time that can be read' };
    else {
      sound++;
      yield { time, ...measurement };
    }
  }
  if (first && damaged > Math.max(sound, 1)) {
    const others = `${damaged} of ${damaged + sound} records cannot be read`;
    throw lineError(
      path,
      first.line,
      `the record ${first.cause}; ${others}. Check the logger's output format.`,
    );
  }
  if (held && sound === 0) {
    const cause = `the last record ${held.cause}, so the file looks cut off`;
    throw new ForeignFileError(lineError(path, held.line, `${cause}. Copy the file again.`).message);
  }
  if (held) summary.countCutLine(held.line);
}

/** The records of a file with one on each line. Title lines are skipped, also where joined files repeat them. */
export function recordsByLine(
  file: TextFile,
  summary: Summary,
  read: (text: string, line: number) => LoggedRecord,
): Iterable<DsdRecord> {
  function* readings(): Generator<[number, LoggedRecord]> {
    const titles = new Set<string>();
    let started = false;
    for (const line of file.lines()) {
      const text = withoutControls(line.text);
      if (BLANK_OR_FENCE.test(text) || (text[0] === '#' && started)) continue;
      const reading = read(text, line.number);
      if (reading.time === undefined && typeof reading.measurement === 'string') {
        if (!started && line.number <= file.head[file.head.length - 1].number && !/^\W*\d/.test(text))
          titles.add(text);
        if (titles.has(text)) continue;
      } else started = true;
      yield [line.number, reading];
    }
  }
  return soundRecords(file.path, summary, readings());
}

/** Seconds in the unit that a title such as `Interval [min]` states. */
export function intervalScale(file: TextFile, title: string = ''): number {
  const unit = UNIT_OF_TITLE.exec(title)?.slice(1).find(Boolean) ?? '';
  const scale = factorFor(unit, INTERVAL_UNITS);
  if (scale !== undefined) return scale;
  throw new InputError(`${file.path}: the unit of ${quote(title)} is not known. Give it in s or min.`);
}
