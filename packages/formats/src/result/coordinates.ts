// Reading a result's coordinates, as dropspec wrote them or as xarray saved them again.
import type { Dataset, File, Group } from 'h5wasm/node';
import { type Coordinate, InputError, TIME_UNIT } from '@dropspec/sweep';
import { readCfTimes } from '../netcdf/cf-times.ts';

const BARE_DIMENSION = 'This is a netCDF dimension but not a netCDF variable';

export function attribute(owner: Dataset | Group, name: string): string | undefined {
  const value = owner.attrs[name]?.json_value;
  return value === undefined || value === null ? undefined : String(value);
}

export function dimensionNames(dataset: Dataset): (string | undefined)[] {
  return (dataset.shape ?? []).map((_, i) => dataset.get_attached_scales(i)[0]?.slice(1));
}

export function altered(path: string, how: string): InputError {
  return new InputError(
    `${path}: was changed after dropspec wrote it: ${how}. Give the original file, and select with --where`,
  );
}

/** Undefined if the file has no such coordinate. A scalar one has one value. */
export function readCoordinate(path: string, file: File, name: string): Coordinate | undefined {
  const dataset = file.keys().includes(name) ? (file.get(name) as Dataset) : undefined;
  if (!dataset || (dataset.shape?.length ?? 0) > 1 || dataset.get_scale_name()?.startsWith(BARE_DIMENSION))
    return undefined;
  const stored = dataset.shape?.length ? Array.from(dataset.value as ArrayLike<unknown>) : [dataset.value];
  const values = stored.map((value) => (typeof value === 'string' ? value : Number(value)));
  const [about, unit] = [attribute(dataset, 'long_name') ?? name, attribute(dataset, 'units')];
  if (!unit?.includes(' since ') || unit === TIME_UNIT) return { name, about, unit, values };
  // xarray writes times in units of its own choice.
  const times = readCfTimes({
    path,
    name,
    attribute: (key) => attribute(dataset, key),
    read: () => Float64Array.from(values, Number),
  });
  return { name, about, unit: TIME_UNIT, values: Array.from(times) };
}

/** The dimensions that a variable lies along. A dimension's own coordinate lies along itself. */
export function dimensionsAlong(file: File, name: string): string[] {
  const dataset = file.get(name) as Dataset;
  return dataset.get_scale_name() ? [name] : dimensionNames(dataset).map(String);
}
