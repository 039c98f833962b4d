// The columns that the two layouts of a plain CSV share.
import {
  isFillValue,
  lineError,
  type NumberReader,
  quote,
  type Row,
  type Summary,
  type TableColumn,
} from '@dropspec/datasets';
import { centresOf, classesFromCentres } from './classes.ts';
import { PARSIVEL_CLASSES, RD80_CLASSES, THIES_CLASSES } from './makers/class-tables.ts';
import type { SizeClasses } from './source.ts';

/** mm: a centre written with two decimals. */
const CENTRE_ROUNDING = 0.0051;

/** m⁻³ mm⁻¹, or NaN for a missing value. */
export function concentrationIn(path: string, numberAt: NumberReader, row: Row, column: TableColumn): number {
  const value = numberAt(row, { ...column, scale: 1 });
  if (!(value < 0)) return value * column.scale;
  if (isFillValue(value)) return NaN;
  throw lineError(
    path,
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
