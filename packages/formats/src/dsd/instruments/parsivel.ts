// What a Parsivel's fields mean, in whichever layout they come.
import { parseNumber } from '../../text/numbers.ts';
import type { Measurement } from '../source.ts';
import { PARSIVEL_CLASSES, PARSIVEL_SPEEDS } from './class-tables.ts';
import { unknownInterval } from './clocks.ts';
import { matrixConverter, PARSIVEL } from './counts.ts';

export const SIZES = 32;
export const MATRIX_CELLS = 1024;
/** Stands for log10 0, in N(D) and in the reflectivity. */
export const NOTHING = -9.999;
/** log10 of m⁻³ mm⁻¹. Full counts of the smallest and slowest particles in 10 s stay below this. */
export const LARGEST_LOG = 8;

interface ParsivelFields {
  /** Field 90. */
  readonly logConcentrations?: readonly number[];
  /** Field 93, the size index running fastest. */
  readonly counts?: readonly number[];
  /** Field 11. */
  readonly particles?: number;
  /** Field 09, s. */
  readonly interval?: number;
  /** Field 07, dBZ. */
  readonly reflectivity?: number;
}

const convert = matrixConverter(PARSIVEL, PARSIVEL_CLASSES, PARSIVEL_SPEEDS, 'size');

export function fromLogarithms(logs: readonly number[]): number[] {
  // The first class is never measured, so a 0 there shows that the file writes 0 for an empty class.
  const empty = logs[0] === 0 ? 0 : NOTHING;
  return logs.map((log) => (log === empty || log < -9.9 ? 0 : Math.exp(Math.LN10 * log)));
}

/** Some instruments leave values in field 90 although they have accepted no particle. */
export function reportsDry(particles: number | undefined, reflectivity = NaN): boolean {
  return particles === 0 && reflectivity < -9.9;
}

/** The instrument's own N(D) if there is one, else that of its counts. A string says what is wrong. */
export function parsivelMeasurement(path: string, fields: ParsivelFields): Measurement | string {
  const { logConcentrations: logs, counts, particles, interval = NaN, reflectivity } = fields;
  const dry = counts ? counts.every((count) => count === 0) : reportsDry(particles, reflectivity);
  if (dry) return { concentrations: PARSIVEL_CLASSES.lower.map(() => 0), reflectivity };
  if (logs?.some((log) => log > LARGEST_LOG)) return 'has an N(D) that is too large to be a logarithm';
  if (logs) return { concentrations: fromLogarithms(logs), reflectivity };
  if (!counts) return `has neither the ${SIZES} values of N(D) nor the ${MATRIX_CELLS} counts`;
  if (!(interval > 0)) throw unknownInterval(path);
  return { ...convert(counts, interval), reflectivity };
}

/** The column of the reflectivity: by its title, or else by its form and the visibility that follows it. −1 if none. */
export function reflectivityColumn(titles: readonly string[] | undefined, cells: readonly string[]): number {
  if (titles) return titles.findIndex((title) => /refle[ck]t|dbz|^z$/i.test(title));
  return cells.findIndex(
    (cell, i) => /^-?\d\d?[.,]\d{3}$/.test(cell) && /^[1-9]\d{2,4}$|^\d{5}$/.test(cells[i + 1]),
  );
}

export function numberIn(cell: string | undefined): number | undefined {
  const value = parseNumber(cell ?? '');
  return Number.isNaN(value) ? undefined : value;
}
