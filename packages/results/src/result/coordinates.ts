// Reading a result's coordinates, as dropspec wrote them or as xarray saved them again.
import { InputError } from '@dropspec/common';
import { type Coordinate, TIME_UNIT } from '@dropspec/sweep';
import { type Archive, readCfTimes } from '@dropspec/datasets';

export function altered(path: string, how: string): InputError {
  return new InputError(
    `${path}: was changed after dropspec wrote it: ${how}. Give the original file, and select with --where`,
  );
}

/** Undefined if the file has no such coordinate. A scalar one has one value. */
export function readCoordinate(path: string, file: Archive, name: string): Coordinate | undefined {
  const array = file.array(name);
  if (!array || array.shape.length > 1) return undefined;
  const values = Array.from(array.all(), (value) => (typeof value === 'string' ? value : Number(value)));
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
