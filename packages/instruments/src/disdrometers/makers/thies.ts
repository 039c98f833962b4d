// Thies LPM, telegram 4 or 5: a minute's 22 × 20 counts after 79 other fields. A logger may put its own before them.
import { ForeignFileError, parseNumber, type TextFile } from '@dropspec/datasets';
import type { DsdFormat, Measurement } from '../source.ts';
import { THIES_CLASSES, THIES_SPEEDS } from './class-tables.ts';
import { type CountConverter, matrixConverter, NOMINAL_THIES_AREA, thiesSensor } from './counts.ts';
import { countsAt, recordsByLine, withoutControls } from './logged.ts';
import { findStamp } from './stamps.ts';

/** As in `E7`. */
const CHECKSUM = /^[\dA-F]{1,2}(?![\d.,])/i;

/** What a logger adds, as in `"00"; 1234`. */
const QUOTES_AND_PADDING = /"|(?<=[;,\t]) +/g;

/** The software version, the sensor's date and time, and the first weather codes. */
const START = /(?<=[;,\t])\d[.,]\d\d?([;,\t])\d\d\.\d\d\.(?:\d\d){1,2}\1\d\d?:\d\d:\d\d\1\d\d?\1\d\d?\1/;
// Positions counted from the software version, which is the third field.
const REFLECTIVITY = 15;
/** 1 if the laser is off, and if its signal is out of range. */
const FAULTS = [18, 19];
const COUNTS = 77;
const MATRIX_CELLS = 440;
/** Telegram 5 has four more measurements before its checksum. */
const CHECKSUMS = [COUNTS + MATRIX_CELLS, COUNTS + MATRIX_CELLS + 4];
const INTERVAL = 60;

const LAYOUT = {
  sensor: thiesSensor(NOMINAL_THIES_AREA),
  classes: THIES_CLASSES,
  speeds: THIES_SPEEDS,
  fastest: 'speed',
} as const;

/** Without the quotes and spaces that a logger or a spreadsheet adds. */
function bare(text: string): string {
  return withoutControls(text).replace(QUOTES_AND_PADDING, '');
}

/** The index of the software version, or −1. */
function versionIn(text: string): number {
  const start = START.exec(text);
  return start ? text.slice(0, start.index).split(start[1]).length - 1 : -1;
}

function measure(text: string, cells: readonly string[], convert: CountConverter): Measurement | string {
  const version = versionIn(text);
  if (version < 0) return 'is not a Thies telegram';
  // A checksum in its place shows that no field was lost.
  const whole = CHECKSUMS.some((at) => CHECKSUM.test(cells[version + at] ?? ''));
  const counts = whole ? countsAt(cells, version + COUNTS, MATRIX_CELLS) : undefined;
  if (!counts) return `does not have ${MATRIX_CELLS} counts and a checksum`;
  const hasFault = FAULTS.some((at) => cells[version + at] === '1');
  return {
    ...convert(counts),
    interval: INTERVAL,
    area: NOMINAL_THIES_AREA,
    reflectivity: parseNumber(cells[version + REFLECTIVITY]),
    flag: hasFault ? { cause: 'with a failed laser', isBad: true } : undefined,
  };
}

export const thies: DsdFormat<TextFile> = {
  name: 'Thies LPM telegrams 4 and 5',
  stamp: 'end',
  open(file, context) {
    const telegrams = file.head.map(({ text }) => bare(text)).filter((text) => START.test(text));
    if (telegrams.length === 0) return undefined;
    if (telegrams.every((text) => text.length < 2 * MATRIX_CELLS)) {
      throw new ForeignFileError(
        `${file.path}: its Thies telegrams end before the counts of drops. ` +
          'If the file is not cut off, set the sensor to telegram 4 or 5.',
      );
    }
    const delimiter = START.exec(telegrams[0])?.[1] ?? ';';
    const split = (text: string): string[] => text.split(delimiter);
    // A line of middling length is neither cut short nor run into the next.
    const samples = telegrams.map(split).sort((a, b) => b.length - a.length);
    const typical = samples[samples.length >> 1];
    const stamp = findStamp(file, [typical, ...samples], context);
    const version = versionIn(typical.join(delimiter));
    // The sensor itself sends only its address and its serial number before the version.
    if (stamp.isSensorClock && /\d{4}/.test(typical.slice(0, Math.max(0, version - 2)).join()))
      context.summary.note(
        "the times are the sensor's own, as the logger's fields before its telegram hold no stamp",
      );
    const convert = matrixConverter(LAYOUT, context.options.filter);
    const records = recordsByLine(file, context.summary, (line, number) => {
      const text = bare(line);
      const cells = split(text);
      return { ...stamp.read(cells, number), measurement: measure(text, cells, convert) };
    });
    return { classes: THIES_CLASSES, serial: typical[version - 1], records };
  },
};
