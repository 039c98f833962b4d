// The columns that the two layouts of a plain CSV share.
import type { Header, Quantity, TableColumn } from '../text/header.ts';
import type { Row, Table } from '../text/table.ts';
import { lineError, quote } from '../text/text-file.ts';
import { columnTimeParser, timeProblem } from '../text/times.ts';
import { centresOf, classesFromCentres } from './classes.ts';
import { PARSIVEL_CLASSES, RD80_CLASSES, THIES_CLASSES } from './instruments/class-tables.ts';
import type { SizeClasses } from './source.ts';
import type { Summary } from './summary.ts';

export const LENGTH_UNITS = { '': 1, mm: 1, um: 1e-3, micron: 1e-3, microns: 1e-3, cm: 10, m: 1000 };

const TIME: Quantity = {
  names: ['time', 'timestamp', 'datetime'].flatMap((name) => [name, `${name} UTC`, `UTC ${name}`]),
};
const DATE: Quantity = { names: ['date', 'date UTC'] };
const UNIX_TIME: Quantity = { names: ['time_s', 'unix_time', 'unix_time_s', 'epoch'] };
/** mm: a centre written with two decimals. */
const CENTRE_ROUNDING = 0.0051;
const FILL_VALUES = [-99, -99.9, -999, -999.9, -9999, -9999.9, -99_999];
/** The start of the year 10000. */
const LATEST = 253_402_300_800;

export function timeColumns(header: Header): TableColumn[] {
  const columns = [DATE, TIME].flatMap((quantity) => header.find(quantity) ?? []);
  return columns.length > 0 ? columns : [header.find(UNIX_TIME) ?? []].flat();
}

/** Reads a row's time from `time`, from `date` and `time`, or from `time_s`. Undefined if the table has none. */
export function timeReader(table: Table): ((row: Row) => number) | undefined {
  const columns = timeColumns(table.header);
  if (columns.length === 0) return undefined;
  if (columns[0].index === table.header.find(UNIX_TIME)?.index) {
    return (row) => {
      const time = table.number(row, columns[0]);
      if (Math.abs(time) < LATEST) return time;
      throw lineError(table.path, row.line, `${quote(columns[0].title)} must be in seconds since 1970.`);
    };
  }
  const textOf = ({ cells }: Row): string => columns.map(({ index }) => cells[index]).join(' ');
  const parse = columnTimeParser(function* () {
    for (const row of table.rows()) yield textOf(row);
  });
  // The long layout repeats each time for every class.
  let last: { text: string; time: number } | undefined;
  return (row) => {
    const text = textOf(row);
    if (text === last?.text) return last.time;
    const time = parse(text);
    if (time === undefined) throw lineError(table.path, row.line, timeProblem(text));
    last = { text, time };
    return time;
  };
}

/** m⁻³ mm⁻¹, or NaN for a missing value. */
export function concentrationIn(table: Table, row: Row, column: TableColumn): number {
  const value = table.number(row, { ...column, scale: 1 });
  if (!(value < 0)) return value * column.scale;
  if (FILL_VALUES.includes(value)) return NaN;
  throw lineError(
    table.path,
    row.line,
    `the concentration ${value} in column ${quote(column.title)} is negative. ` +
      'Is it log10 N? Give N itself, with 0 for an empty class.',
  );
}

/** Classes for two or more ascending centres: an instrument's, if these are its centres, else meeting halfway. */
export function classesAround(centres: readonly number[], summary: Summary): SizeClasses {
  const near = (a: number, b: number): boolean => Math.abs(a - b) < CENTRE_ROUNDING;
  const steps = centres.slice(1).map((centre, i) => centre - centres[i]);
  if (steps.every((step) => Math.abs(step - steps[0]) <= 0.02 * steps[0])) return classesFromCentres(centres);
  for (const known of [PARSIVEL_CLASSES, THIES_CLASSES, RD80_CLASSES]) {
    const theirs = centresOf(known);
    const start = theirs.findIndex((centre) => near(centre, centres[0]));
    const end = start + centres.length;
    if (start >= 0 && centres.every((centre, i) => near(centre, theirs[start + i])))
      return { lower: known.lower.slice(start, end), upper: known.upper.slice(start, end) };
  }
  summary.note(
    'the diameters are unevenly spaced and have no widths, so the classes are taken to meet halfway',
  );
  return classesFromCentres(centres);
}
