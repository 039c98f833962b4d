// Reading a result's coordinates, as dropspec wrote them or as xarray saved them again.
import { InputError } from '@dropspec/common';
import { type CaseValue, type Coordinate, PROFILE, TIME_UNIT, TIMES } from '@dropspec/sweep';
import { type Archive, readCfTimes, type StoredArray } from '@dropspec/datasets';

export function altered(path: string, how: string): InputError {
  return new InputError(
    `${path}: was changed after dropspec wrote it: ${how}. Give the original file, and select with --where`,
  );
}

function valuesIn(array: StoredArray): CaseValue[] {
  return Array.from(array.all(), (value) => (typeof value === 'string' ? value : Number(value)));
}

/** A setting along time and height, as a list for each time. `names` are the dimensions that the file still has. */
export function readField(
  path: string,
  file: Archive,
  name: string,
  names: readonly string[],
): CaseValue[][] {
  const array = file.array(name);
  const expected = names.filter((one) => one === TIMES || one === PROFILE);
  if (array?.dimensions.toSorted().join() !== expected.toSorted().join())
    throw altered(path, `${name} is no longer a coordinate along time and height`);
  const [times, gates] = [TIMES, PROFILE].map((one) => array.shape[array.dimensions.indexOf(one)] ?? 1);
  const values = valuesIn(array);
  const isTransposed = array.dimensions[0] === PROFILE;
  return Array.from({ length: times }, (_, t) =>
    Array.from({ length: gates }, (__, gate) => values[isTransposed ? gate * times + t : t * gates + gate]),
  );
}

/** Undefined if the file has no such coordinate. A scalar one has one value. */
export function readCoordinate(path: string, file: Archive, name: string): Coordinate | undefined {
  const array = file.array(name);
  if (!array || array.shape.length > 1) return undefined;
  const values = valuesIn(array);
  const [about, unit] = [array.attribute('long_name') ?? name, array.attribute('units')];
  if (!unit?.includes(' since ') || unit === TIME_UNIT) return { name, about, unit, values };
  // xarray writes times in units of its own choice.
  const times = readCfTimes({
    path,
    name,
    attribute: (key) => array.attribute(key),
    read: () => Float64Array.from(values, Number),
  });
  return { name, about, unit: TIME_UNIT, values: Array.from(times) };
}
