import { InputError, nearest, TIME_UNIT } from '@dropspec/sweep';
import { parseTime } from '../time/times.ts';
import { coordinatesOf, type Dimension } from './spectrum-rows.ts';

/** Values to keep, by dimension. A time is ISO 8601 text or seconds since 1970. */
export type Where = Readonly<Record<string, number | string | readonly (number | string)[]>>;

/** Reads `name=value` flags. A name given more than once keeps each of its values. */
export function parseWhere(assignments: readonly string[]): Where {
  const where = new Map<string, string[]>();
  for (const assignment of assignments) {
    const [, name, value] = /^([^=]+)=(.+)$/.exec(assignment) ?? [];
    if (!name) throw new InputError(`--where ${assignment}: expected name=value, as in sigma=0.45`);
    where.set(name.trim(), [...(where.get(name.trim()) ?? []), value.trim()]);
  }
  return Object.fromEntries(where);
}

function indicesOf(dimension: Dimension, wanted: number | string): number[] {
  const { name, unit, values } = dimension;
  const number =
    typeof wanted === 'number' ? wanted : unit === TIME_UNIT ? (parseTime(wanted) ?? NaN) : Number(wanted);
  // Six digits, as a table prints them, are enough to name a value, unless another is as near.
  const tolerances = unit === TIME_UNIT ? [1e-3] : [0, 1e-5 * Math.abs(number)];
  const distance = (value: number | string): number =>
    typeof value === 'string'
      ? value === String(wanted).toLowerCase()
        ? 0
        : Infinity
      : Math.abs(value - number);
  for (const tolerance of tolerances) {
    const found = values.flatMap((value, i) => (distance(value) <= tolerance ? [i] : []));
    if (found.length > 0) return found;
  }
  const near = [...values.keys()]
    .sort((a, b) => distance(values[a]) - distance(values[b]) || a - b)
    .slice(0, 6);
  const shown = near.sort((a, b) => a - b).map((i) => coordinatesOf([dimension], i)[0]);
  const which = values.length > shown.length ? 'The nearest are' : 'It has';
  throw new InputError(`the result has no ${name} = ${wanted}. ${which} ${shown.join(', ')}`);
}

/** The indices that are kept along each dimension. */
export function selectIndices(dimensions: readonly Dimension[], where: Where): number[][] {
  const names = dimensions.map(({ name }) => name);
  const kept = dimensions.map(({ values }) => [...values.keys()]);
  for (const [name, wanted] of Object.entries(where)) {
    const i = names.findIndex((other) => other.toLowerCase() === name.toLowerCase());
    if (i < 0) {
      const meant = nearest(name, names);
      const fix = meant
        ? `Did you mean ${meant}?`
        : names.length > 0
          ? `It has ${names.join(', ')}`
          : 'Nothing was swept';
      throw new InputError(`the result has no dimension ${name}. ${fix}`);
    }
    kept[i] = [...new Set([wanted].flat().flatMap((value) => indicesOf(dimensions[i], value)))];
  }
  return kept;
}

/** The rows of a result that these indices select, the last dimension varying fastest. */
export function* selectedRows(
  dimensions: readonly Dimension[],
  kept: readonly (readonly number[])[],
): Generator<number> {
  const count = kept.reduce((size, indices) => size * indices.length, 1);
  for (let n = 0; n < count; n++) {
    let row = 0;
    for (let i = kept.length - 1, rest = n, stride = 1; i >= 0; i--) {
      row += kept[i][rest % kept[i].length] * stride;
      rest = Math.floor(rest / kept[i].length);
      stride *= dimensions[i].values.length;
    }
    yield row;
  }
}
