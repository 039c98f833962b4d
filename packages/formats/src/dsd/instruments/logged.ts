// What the text files of all instruments share: fields, and records that a logger has damaged.
import { parseNumber } from '../../text/numbers.ts';
import { lineError, type TextFile } from '../../text/text-file.ts';
import type { DsdRecord, Measurement } from '../source.ts';
import type { Summary } from '../summary.ts';

export interface Reading {
  readonly time: number | undefined;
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

/** A damaged record stays on the time axis as missing, if it has a time. A damaged last one is a cut-off file. */
export function* soundRecords(
  path: string,
  summary: Summary,
  readings: Iterable<readonly [line: number, reading: Reading]>,
): Generator<DsdRecord> {
  let [sound, damaged] = [0, 0];
  let first: { line: number; cause: string } | undefined;
  let last: typeof first;
  for (const [line, { time, measurement }] of readings) {
    if (time !== undefined && typeof measurement !== 'string') {
      sound++;
      last = undefined;
      yield { time, ...measurement };
      continue;
    }
    last = {
      line,
      cause: typeof measurement === 'string' ? measurement : 'has no date and time that can be read',
    };
    first ??= last;
    if (++damaged > DAMAGED_TO_GIVE_UP && sound === 0) break;
    const what =
      time === undefined ? 'damaged lines without a time, left out' : 'damaged records, kept as missing';
    summary.count(what, `line ${line}`);
    if (time !== undefined) yield { time, concentrations: undefined, damaged: true };
  }
  if (first && damaged > Math.max(sound, 1)) {
    const others = `${damaged} of ${damaged + sound} records cannot be read`;
    throw lineError(
      path,
      first.line,
      `the record ${first.cause}; ${others}. Check the logger's output format.`,
    );
  }
  if (last) {
    const cause = `the last record ${last.cause}, so the file looks cut off`;
    throw lineError(path, last.line, `${cause}. Copy the file again, or delete that record.`);
  }
}

/** The records of a file with one on each line. Title lines are skipped, also where joined files repeat them. */
export function recordsByLine(
  file: TextFile,
  summary: Summary,
  read: (text: string) => Reading,
): Iterable<DsdRecord> {
  function* readings(): Generator<[number, Reading]> {
    const titles = new Set<string>();
    let started = false;
    for (const line of file.lines()) {
      const text = withoutControls(line.text);
      if (/^[\s,;]*$|^```/.test(text) || (text[0] === '#' && started)) continue;
      const reading = read(text);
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
