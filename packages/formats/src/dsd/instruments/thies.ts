// Thies LPM, telegram 4 or 5: a minute's 22 × 20 counts after 79 other fields. A logger may put its own before them.
import { InputError } from '@dropspec/sweep';
import { parseNumber } from '../../text/numbers.ts';
import type { TextFile } from '../../text/text-file.ts';
import type { DsdFormat, Measurement } from '../source.ts';
import { THIES_CLASSES, THIES_SPEEDS } from './class-tables.ts';
import { findClock } from './clocks.ts';
import { matrixConverter, THIES } from './counts.ts';
import { countsAt, recordsByLine, withoutControls } from './logged.ts';

/** The software version, the sensor's date and time, and the first weather codes. */
const START = /(?<=[;,\t])\d[.,]\d\d?([;,\t])\d\d\.\d\d\.(?:\d\d){1,2}\1\d\d?:\d\d:\d\d\1\d\d?\1\d\d?\1/;
// Positions counted from the software version, which is the third field.
const REFLECTIVITY = 15;
const COUNTS = 77;
const MATRIX_CELLS = 440;
/** Telegram 5 has four more measurements before its checksum. */
const CHECKSUMS = [COUNTS + MATRIX_CELLS, COUNTS + MATRIX_CELLS + 4];
const INTERVAL = 60;

const convert = matrixConverter(THIES, THIES_CLASSES, THIES_SPEEDS, 'speed');

/** Without the quotes and spaces that a logger or a spreadsheet adds. */
function bare(text: string): string {
  return withoutControls(text).replace(/"|(?<=[;,\t]) +/g, '');
}

function measure(text: string, cells: readonly string[]): Measurement | string {
  const start = START.exec(text);
  if (!start) return 'is not a Thies telegram';
  const version = text.slice(0, start.index).split(start[1]).length - 1;
  // A checksum in its place shows that no field was lost.
  const whole = CHECKSUMS.some((at) => /^[\dA-F]{1,2}(?![\d.,])/i.test(cells[version + at] ?? ''));
  const counts = whole ? countsAt(cells, version + COUNTS, MATRIX_CELLS) : undefined;
  if (!counts) return `does not have ${MATRIX_CELLS} counts and a checksum`;
  return { ...convert(counts, INTERVAL), reflectivity: parseNumber(cells[version + REFLECTIVITY]) };
}

export const thies: DsdFormat<TextFile> = {
  name: 'Thies LPM telegrams 4 and 5',
  open(file, summary) {
    const telegrams = file.head.map(({ text }) => bare(text)).filter((text) => START.test(text));
    if (telegrams.length === 0) return undefined;
    if (telegrams.every((text) => text.length < 2 * MATRIX_CELLS)) {
      throw new InputError(
        `${file.path}: its Thies telegrams end before the counts of drops. ` +
          'If the file is not cut off, set the sensor to telegram 4 or 5.',
      );
    }
    const delimiter = START.exec(telegrams[0])?.[1] ?? ';';
    const split = (text: string): string[] => text.split(delimiter);
    // A line of middling length is neither cut short nor run into the next.
    const samples = telegrams.map(split).sort((a, b) => b.length - a.length);
    const timeOf = findClock(file, [samples[samples.length >> 1], ...samples], split);
    const records = recordsByLine(file, summary, (line) => {
      const text = bare(line);
      const cells = split(text);
      return { time: timeOf(cells), measurement: measure(text, cells) };
    });
    return { classes: THIES_CLASSES, records };
  },
};
