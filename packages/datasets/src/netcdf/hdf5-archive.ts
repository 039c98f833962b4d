import { realpathSync } from 'node:fs';
import type { Dataset, Group } from 'h5wasm/node';
import { loadHdf5 } from './hdf5.ts';
import type { Archive, StoredArray, Values } from './archive.ts';
import { pageShape } from '../pages.ts';

const BARE_DIMENSION = 'This is a netCDF dimension but not a netCDF variable';

function attributeOf(owner: Dataset | Group | null, name: string): string | undefined {
  const value = owner?.attrs[name]?.json_value;
  return value === undefined || value === null ? undefined : String(value);
}

function arrayOf(dataset: Dataset, name: string): StoredArray {
  const shape = dataset.shape ?? [];
  const isDimension = Boolean(dataset.get_scale_name());
  const all = (): ArrayLike<number> =>
    (shape.length > 0 ? dataset.value : [dataset.value]) as ArrayLike<number>;
  return {
    shape,
    isDimension,
    dimensions: isDimension
      ? [name]
      : shape.map((_, i) => String(dataset.get_attached_scales(i)[0]?.slice(1))),
    pageShape: pageShape(shape, dataset.metadata.size),
    attribute: (key) => attributeOf(dataset, key),
    all,
    read: ({ ranges }) =>
      shape.length > 0 ? (dataset.slice(ranges) as Values) : Float64Array.of(Number(all()[0])),
  };
}

export async function openHdf5Archive(path: string): Promise<Archive> {
  const hdf5 = await loadHdf5();
  const file = new hdf5.File(realpathSync(path), 'r');
  const entryAt = (inner: string): ReturnType<Group['get']> =>
    file.keys().includes(inner.split('/')[0]) ? file.get(inner) : null;
  return {
    names: () => file.keys(),
    attribute: (name, group) =>
      attributeOf(group === undefined ? file : (entryAt(group) as Group | null), name),
    array(inner) {
      const found = entryAt(inner);
      return found instanceof hdf5.Dataset && !found.get_scale_name()?.startsWith(BARE_DIMENSION)
        ? arrayOf(found, inner)
        : undefined;
    },
    close: () => void file.close(),
  };
}
