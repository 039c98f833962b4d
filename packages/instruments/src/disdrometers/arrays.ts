// Size distributions that stand in the sweep itself, as lists under `dsd`.
import { InputError } from '@dropspec/common';
import {
  CONCENTRATION_UNITS,
  factorFor,
  LENGTH_UNITS,
  type NumberList,
  quote,
  secondsOf,
  type Summary,
  type Units,
} from '@dropspec/datasets';
import { classesFromWidths } from './classes.ts';
import { classesAround } from './csv-columns.ts';
import type { DsdSource, SizeClasses } from './source.ts';

type Concentrations = NumberList | readonly (number | null)[];

/** The classes are given by their limits, or by their centres with or without their widths. */
export interface DsdArrays {
  /** N(D) in each class, or such a list for each `time`. NaN or null makes its record missing. */
  readonly concentration: Concentrations | readonly Concentrations[];
  readonly diameter_min?: NumberList;
  readonly diameter_max?: NumberList;
  readonly diameter?: NumberList;
  readonly width?: NumberList;
  /** A number is in seconds since 1970. */
  readonly time?: NumberList | readonly (string | Date)[];
  /** By default mm, and m-3 mm-1. */
  readonly diameter_unit?: string;
  readonly concentration_unit?: string;
}

/** The arrays as a user wrote them, before any check. */
export type WrittenArrays = Readonly<Partial<Record<keyof DsdArrays, unknown>>>;

export function numbersIn(written: unknown, what: string, length?: number): number[] {
  if (!Array.isArray(written) || !written.every((value) => typeof value === 'number' || value === null))
    throw new InputError(`${what} must be a list of numbers`);
  if (length !== undefined && written.length !== length)
    throw new InputError(
      `${what} has ${written.length} values, and there are ${length} size classes. Give one for each`,
    );
  return written.map((value: number | null) => value ?? NaN);
}

export function factorOf(unit: unknown = '', units: Units, key: string): number {
  const factor = typeof unit === 'string' ? factorFor(unit, units) : undefined;
  if (factor !== undefined) return factor;
  throw new InputError(
    `${key} ${quote(String(unit))} is not known. Convert the values to ${Object.keys(units).find(Boolean)}`,
  );
}

export function classesIn(arrays: WrittenArrays, summary: Summary): SizeClasses {
  const toMillimetres = factorOf(arrays.diameter_unit, LENGTH_UNITS, 'diameter_unit');
  const sizes = (key: keyof DsdArrays, length?: number): number[] =>
    numbersIn(arrays[key], key, length).map((size) => Number((size * toMillimetres).toPrecision(10)));
  if (arrays.diameter_min !== undefined || arrays.diameter_max !== undefined) {
    const lower = sizes('diameter_min');
    return { lower, upper: sizes('diameter_max', lower.length) };
  }
  if (arrays.diameter === undefined)
    throw new InputError('also needs diameter, or diameter_min and diameter_max');
  const centres = sizes('diameter');
  if (!centres.every((centre, i) => centre > (centres[i - 1] ?? 0)))
    throw new InputError('diameter must be above 0, and ascend');
  if (arrays.width !== undefined) return classesFromWidths(centres, sizes('width', centres.length));
  if (centres.length < 2) throw new InputError('a single diameter also needs its width');
  return classesAround(centres, summary);
}

function timesIn(written: unknown, records: number): (number | undefined)[] {
  if (written === undefined && records === 1) return [undefined];
  const times = [written ?? []].flat().map(secondsOf);
  if (times.length !== records)
    throw new InputError(`has ${records} records and ${times.length} times. Give a time for each`);
  const wrong = times.findIndex((time) => !Number.isFinite(time));
  if (wrong >= 0)
    throw new InputError(`time ${wrong + 1} is no date and time. Write it as 2024-02-01 13:30:00`);
  return times;
}

export function sourceOfArrays(arrays: WrittenArrays, summary: Summary): DsdSource {
  const classes = classesIn(arrays, summary);
  const factor = factorOf(arrays.concentration_unit, CONCENTRATION_UNITS, 'concentration_unit');
  const { concentration } = arrays;
  const rows: unknown[] =
    Array.isArray(concentration) && Array.isArray(concentration[0]) ? concentration : [concentration];
  const records = timesIn(arrays.time, rows.length).map((time, i) => ({
    time,
    concentrations: numbersIn(
      rows[i],
      rows.length > 1 ? `record ${i + 1}` : 'concentration',
      classes.lower.length,
    ).map((value) => value * factor),
  }));
  return { classes, records };
}
