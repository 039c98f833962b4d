// What a Parsivel's fields mean, in whichever layout they come.
import { parseNumber } from '@dropspec/datasets';
import type { Filter } from '../options.ts';
import type { Flag, Measurement } from '../source.ts';
import { PARSIVEL_CLASSES, PARSIVEL_SPEEDS } from './class-tables.ts';
import { type CountConverter, matrixConverter, PARSIVEL } from './counts.ts';

/** Field 08, as in `20000` or `09999`. */
const VISIBILITY_FIELD = /^[1-9]\d{2,4}$|^\d{5}$/;

/** Field 07, as in `-9.999`. */
const REFLECTIVITY_FIELD = /^-?\d\d?[.,]\d{3}$/;

/** As in `Radar reflectivity`, `Reflektivität` or `Z`. */
const REFLECTIVITY_TITLE = /refle[ck]t|dbz|^z$/i;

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
  /** Field 18. */
  readonly status?: number;
}

/** By the value of field 18. */
const STATUS_FLAGS: readonly (Flag | undefined)[] = [
  undefined,
  { cause: 'with dirty optics', isBad: false },
  { cause: 'with optics too dirty to measure', isBad: true },
  { cause: 'with a failed laser', isBad: true },
];

export function statusFlag(status: number = 0): Flag | undefined {
  return STATUS_FLAGS[status];
}

/** The title of field 18, in OTT's words or a logger's. */
export const STATUS_TITLE = /(?:sensor|optics).?sta(?:tus|te)|state.?sensor/i;

const converters = new Map<Filter, CountConverter>();

export function parsivelConverter(filter: Filter = 'speed'): CountConverter {
  const layout = {
    sensor: PARSIVEL,
    classes: PARSIVEL_CLASSES,
    speeds: PARSIVEL_SPEEDS,
    fastest: 'size',
  } as const;
  if (!converters.has(filter)) converters.set(filter, matrixConverter(layout, filter));
  return converters.get(filter)!;
}

export function fromLogarithms(logs: readonly number[]): number[] {
  // The first class is never measured, so a 0 there shows that the file writes 0 for an empty class.
  const empty = logs[0] === 0 ? 0 : NOTHING;
  return logs.map((log) => (log === empty || log < -9.9 ? 0 : Math.exp(Math.LN10 * log)));
}

/** Some instruments leave values in field 90 although they have accepted no particle. */
export function reportsDry(particles: number | undefined, reflectivity = NaN): boolean {
  return particles === 0 && reflectivity < -9.9;
}

/** N(D) from the counts if there are any to filter, else the instrument's own. A string says what is wrong. */
export function parsivelMeasurement(
  fields: ParsivelFields,
  filter: Filter | undefined,
): Measurement | string {
  const { logConcentrations: logs, counts, particles, reflectivity } = fields;
  if (logs?.some((log) => log > LARGEST_LOG)) return 'has an N(D) that is too large to be a logarithm';
  const own = logs && fromLogarithms(logs);
  const stated = { reflectivity, interval: fields.interval || undefined, flag: statusFlag(fields.status) };
  if (counts) return { ...parsivelConverter(filter)(counts, own), ...stated };
  if (!own) return `has neither the ${SIZES} values of N(D) nor the ${MATRIX_CELLS} counts`;
  return { concentrations: reportsDry(particles, reflectivity) ? own.fill(0) : own, ...stated };
}

/** The column of the reflectivity: by its title, or else by its form and the visibility that follows it. −1 if none. */
export function reflectivityColumn(titles: readonly string[] | undefined, cells: readonly string[]): number {
  if (titles) return titles.findIndex((title) => REFLECTIVITY_TITLE.test(title));
  return cells.findIndex((cell, i) => REFLECTIVITY_FIELD.test(cell) && VISIBILITY_FIELD.test(cells[i + 1]));
}

export function numberIn(cell: string | undefined): number | undefined {
  const value = parseNumber(cell ?? '');
  return Number.isNaN(value) ? undefined : value;
}
