// Thies LPM, telegram 4 or 5: a minute's 22 × 20 counts after 79 other fields. A logger may put its own before them.
import { InputError } from '@dropspec/sweep';
import { parseNumber } from '../../text/numbers.ts';
import type { TextFile } from '../../text/text-file.ts';
import { parseTime } from '../../text/times.ts';
import type { DsdFormat } from '../source.ts';
import { THIES_CLASSES, THIES_SPEEDS } from './class-tables.ts';
import { timeStampedIn } from './clocks.ts';
import { matrixConverter, THIES } from './counts.ts';
import { countsAt, type Reading, recordsByLine } from './logged.ts';

/** The software version, the sensor's date and time, and the first weather codes. */
const START = /(?<=[;,\t])\d[.,]\d\d?([;,\t])\d\d\.\d\d\.(?:\d\d){1,2}\1\d\d?:\d\d:\d\d\1\d\d?\1\d\d?\1/;
// Positions counted from the software version, which is the third field.
const DATE = 1;
const TIME = 2;
const REFLECTIVITY = 15;
const COUNTS = 77;
const MATRIX_CELLS = 440;
/** Telegram 5 has four more measurements before its checksum. */
const CHECKSUMS = [COUNTS + MATRIX_CELLS, COUNTS + MATRIX_CELLS + 4];
const INTERVAL = 60;

const convert = matrixConverter(THIES, THIES_CLASSES, THIES_SPEEDS, 'speed');

function read(text: string): Reading {
  const start = START.exec(text);
  if (!start) return { time: timeStampedIn(text.slice(0, 40)), measurement: 'is not a Thies telegram' };
  const cells = text.slice(start.index).split(start[1]);
  const time =
    timeStampedIn(text.slice(0, start.index)) ??
    timeStampedIn(cells.slice(CHECKSUMS[0]).join(' ')) ??
    parseTime(`${cells[DATE]} ${cells[TIME]}`);
  // A checksum in its place shows that no field was lost.
  const whole = CHECKSUMS.some((at) => /^[\dA-F]{1,2}(?![\d.,])/i.test(cells[at] ?? ''));
  const counts = whole ? countsAt(cells, COUNTS, MATRIX_CELLS) : undefined;
  if (!counts) return { time, measurement: `does not have ${MATRIX_CELLS} counts and a checksum` };
  return {
    time,
    measurement: { ...convert(counts, INTERVAL), reflectivity: parseNumber(cells[REFLECTIVITY]) },
  };
}

export const thies: DsdFormat<TextFile> = {
  name: 'Thies LPM telegrams 4 and 5',
  open(file, summary) {
    const telegrams = file.head.filter(({ text }) => START.test(text));
    if (telegrams.length === 0) return undefined;
    if (telegrams.every(({ text }) => text.length < 2 * MATRIX_CELLS)) {
      throw new InputError(
        `${file.path}: its Thies telegrams end before the counts of drops. ` +
          'If the file is not cut off, set the sensor to telegram 4 or 5.',
      );
    }
    return { classes: THIES_CLASSES, records: recordsByLine(file, summary, read) };
  },
};
