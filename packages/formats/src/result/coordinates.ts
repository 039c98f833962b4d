// A result's dimensions and settings, taken from its coordinates. Users cut, sort and transpose results in
// xarray, which keeps the attribute `sweep` as it was, so the coordinates are the truth about what a row is.
import type { Dataset, File, Group } from 'h5wasm/node';
import {
  InputError,
  isMapping,
  readSettings,
  SETTING_NAMES,
  settingNamed,
  type Settings,
  sweepDocument,
  TIME_UNIT,
  velocitiesOf,
} from '@dropspec/sweep';
import { readCfTimes } from '../netcdf/cf-times.ts';
import { VELOCITY } from './layout.ts';
import type { Dimension } from './spectrum-rows.ts';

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
export function readCoordinate(path: string, file: File, name: string): Dimension | undefined {
  const dataset = file.keys().includes(name) ? (file.get(name) as Dataset) : undefined;
  if (!dataset || (dataset.shape?.length ?? 0) > 1 || dataset.get_scale_name()?.startsWith(BARE_DIMENSION))
    return undefined;
  const stored = dataset.shape?.length ? Array.from(dataset.value as ArrayLike<unknown>) : [dataset.value];
  const values = stored.map((value) => (typeof value === 'string' ? value : Number(value)));
  const [about, unit] = [attribute(dataset, 'long_name') ?? name, attribute(dataset, 'units')];
  if (name !== 'time' || unit === TIME_UNIT) return { name, about, unit, values };
  // xarray writes times in units of its own choice.
  const times = readCfTimes({
    path,
    name,
    attribute: (key) => attribute(dataset, key),
    read: () => Float64Array.from(values, Number),
  });
  return { name, about, unit: TIME_UNIT, values: Array.from(times) };
}

/** The sweep's settings, with the values that the file's coordinates have now. */
export function settingsByCoordinates(
  path: string,
  file: File,
  document: unknown,
  dimensions: readonly Dimension[],
): Settings {
  const settings: Record<string, unknown> = { ...readSettings(isMapping(document) ? document : {}).settings };
  for (const name of SETTING_NAMES.filter((other) => settingNamed(other).role)) {
    const dimension = dimensions.find((other) => other.name === name);
    if (dimension) settings[name] = dimension.values;
    else if (Array.isArray(settings[name])) {
      // Selecting one value leaves it as a scalar. A mean over the dimension leaves nothing.
      const values = readCoordinate(path, file, name)?.values;
      if (values?.length !== 1)
        throw altered(path, `its dimension ${name} is gone, and no one value of it is left`);
      settings[name] = values[0];
    }
  }
  const { mistakes } = readSettings(sweepDocument(settings as Settings));
  if (mistakes.length > 0)
    throw altered(path, `in ${mistakes[0].path}, ${mistakes[0].message.replace(/\. .*/, '')}`);
  return settings as Settings;
}

/** The centres of the bins, which must still be the radar's. */
export function readVelocity(path: string, file: File, settings: Settings): Float64Array {
  const velocity = Float64Array.from(readCoordinate(path, file, VELOCITY.name)?.values ?? [], Number);
  const expected = velocitiesOf(settings);
  if (
    velocity.length === expected.length &&
    velocity.every((centre, bin) => Math.abs(centre - expected[bin]) < 1e-5)
  )
    return velocity;
  throw altered(path, 'its velocities were cut, reordered or moved');
}
