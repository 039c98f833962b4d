// NASA's GPM ground validation: year, day of year, hour, minute, then N(D) of a Parsivel or a video disdrometer.
import { ForeignFileError, type TextFile } from '@dropspec/datasets';
import type { DsdFormat, SizeClasses } from '../source.ts';
import { NASA_PARSIVEL_CLASSES, NASA_VIDEO_CLASSES } from './class-tables.ts';
import { numbersAt, type LoggedRecord, recordsByLine } from './logged.ts';

/** As in `12.05`, and not in `12.00`. */
const HAS_FRACTION = /^\d*\.0*[1-9]/;

const TIME_FIELDS = 4;
const START = /^\s*(?:19|20)\d\d(?:\s+\d{1,3}){3}\s/;
/** Fill values are −99 or below. */
const FILL_UP_TO = -99;

const split = (text: string): string[] => text.trim().split(/\s+/);

function timeOf(text: string, cells: readonly string[]): number | undefined {
  const [year, day, hour, minute] = cells.map(Number);
  if (!START.test(text) || hour > 23 || minute > 59) return undefined;
  const date = new Date(Date.UTC(year, 0, day, hour, minute));
  return date.getUTCFullYear() === year ? date.getTime() / 1000 : undefined;
}

function read(text: string, { lower }: SizeClasses): LoggedRecord {
  const cells = split(text);
  const time = timeOf(text, cells);
  const width = TIME_FIELDS + lower.length;
  if (cells.length !== width) return { time, measurement: `has ${cells.length} fields, not ${width}` };
  const concentrations = numbersAt(cells, TIME_FIELDS, lower.length)?.map((value) =>
    value <= FILL_UP_TO ? NaN : value,
  );
  return { time, measurement: concentrations ? { concentrations } : 'has a value that is not a number' };
}

/** A file of counts has the same columns. Only N(D) has fractions, unless it is dry throughout. */
function holdsCounts(file: TextFile): boolean {
  let whole = false;
  for (const { text } of file.lines()) {
    if (!START.test(text)) continue;
    const values = split(text).slice(TIME_FIELDS);
    if (values.some((value) => HAS_FRACTION.test(value))) return false;
    whole ||= values.some((value) => Number(value) > 0);
  }
  return whole;
}

export const nasaGv: DsdFormat<TextFile> = {
  name: 'NASA GV text with N(D) in 32 or 50 classes',
  stamp: 'start',
  open(file, { summary }) {
    const widths = file.head
      .filter(({ text }) => START.test(text))
      .map(({ text }) => split(text).length - TIME_FIELDS);
    const classes = [NASA_PARSIVEL_CLASSES, NASA_VIDEO_CLASSES].find(
      ({ lower }) => Math.max(...widths) === lower.length,
    );
    if (!classes) return undefined;
    if (holdsCounts(file)) {
      throw new ForeignFileError(
        `${file.path}: holds whole numbers only, so it is NASA GV's counts of drops, not N(D). ` +
          'Use the rainDSD file of the same day.',
      );
    }
    return { classes, records: recordsByLine(file, summary, (text) => read(text, classes)) };
  },
};
