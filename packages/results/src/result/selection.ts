import { InputError } from '@dropspec/common';
import { type Coordinate, nearest, TIME_UNIT } from '@dropspec/sweep';
import { type NumberList, parseTime, withPlainLists } from '@dropspec/datasets';
import { cellOf, coordinatesAlong, type Dimension } from './spectrum-rows.ts';

/** As in `sigma=0.45`. */
const ASSIGNMENT = /^([^=]+)=(.+)$/;

/** Values to keep, by dimension or by a setting of its cases. A time is ISO 8601 text or seconds since 1970. */
export type Where = Readonly<Record<string, number | string | readonly (number | string)[] | NumberList>>;

/** Reads `name=value` flags. A name given more than once keeps each of its values. */
export function parseWhere(assignments: readonly string[]): Where {
  const where = new Map<string, string[]>();
  for (const assignment of assignments) {
    const [, name, value] = ASSIGNMENT.exec(assignment) ?? [];
    if (!name) throw new InputError(`--where ${assignment}: expected name=value, as in sigma=0.45`);
    where.set(name.trim(), [...(where.get(name.trim()) ?? []), value.trim()]);
  }
  return Object.fromEntries(where);
}

function indicesOf(coordinate: Coordinate, wanted: number | string): number[] {
  const { name, unit, values } = coordinate;
  const number =
    typeof wanted === 'number' ? wanted : unit === TIME_UNIT ? (parseTime(wanted) ?? NaN) : Number(wanted);
  // Six digits, as a table prints them, are enough to name a value, unless another is as near. So is text in any case.
  const isText = typeof values[0] === 'string';
  const tolerances = isText ? [0, 1] : unit === TIME_UNIT ? [1e-3] : [0, 1e-5 * Math.abs(number)];
  const distance = (value: number | string): number => {
    if (typeof value === 'number') return Number.isNaN(value) ? Infinity : Math.abs(value - number);
    return value === String(wanted) ? 0 : value.toLowerCase() === String(wanted).toLowerCase() ? 1 : Infinity;
  };
  for (const tolerance of tolerances) {
    const found = values.flatMap((value, i) => (distance(value) <= tolerance ? [i] : []));
    if (found.length > 0) return found;
  }
  const near = [...values.keys()]
    .sort((a, b) => distance(values[a]) - distance(values[b]) || a - b)
    .slice(0, 6);
  const shown = [...new Set(near.sort((a, b) => a - b).map((i) => cellOf(coordinate, i)))];
  const which = values.length > near.length ? 'The nearest are' : 'It has';
  throw new InputError(`the result has no ${name} = ${wanted}. ${which} ${shown.join(', ')}`);
}

/** The indices that are kept along each dimension. */
export function selectIndices(dimensions: readonly Dimension[], where: Where): number[][] {
  const coordinates = dimensions.flatMap((dimension, d) =>
    coordinatesAlong(dimension).map((coordinate) => ({ coordinate, d })),
  );
  const names = coordinates.map(({ coordinate }) => coordinate.name);
  const kept: (number[] | undefined)[] = dimensions.map(() => undefined);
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
    const { coordinate, d } = coordinates[i];
    const found = new Set(wantedValues(wanted).flatMap((value) => indicesOf(coordinate, value)));
    kept[d] = kept[d]?.filter((index) => found.has(index)) ?? [...found];
    if (kept[d].length === 0)
      throw new InputError(`no case of ${dimensions[d].name} has all of these values. Give fewer`);
  }
  return kept.map((indices, d) => indices ?? [...dimensions[d].values.keys()]);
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

/** A dimension with the values at these indices. */
export function keptPart(dimension: Dimension, indices: readonly number[]): Dimension {
  const part = (coordinate: Coordinate): Coordinate => ({
    ...coordinate,
    values: indices.map((i) => coordinate.values[i]),
  });
  return {
    ...part(dimension),
    ...(dimension.coordinates && { coordinates: dimension.coordinates.map(part) }),
  };
}

/** What `where` gives for one name, as a plain list. */
export function wantedValues(given: Where[string]): (number | string)[] {
  return [withPlainLists(given) as number | string | (number | string)[]].flat();
}
