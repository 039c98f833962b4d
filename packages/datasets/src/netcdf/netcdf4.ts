// NetCDF-4, which is HDF5 with dimension scales for its dimensions.
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Dataset, Group, Metadata } from 'h5wasm/node';
import {
  type AttributeValue,
  gather,
  netcdfFillOf,
  product,
  stridesOf,
  textOfBytes,
  textsOfCharacters,
  UnsupportedError,
} from '../cf/stored.ts';
import type { Ranges, StoredFile, StoredGroup, StoredType, StoredVariable, Values } from '../cf/stored.ts';
import { type Hdf5, loadHdf5, withTimeout } from './hdf5.ts';

const CLASS = { integer: 0, float: 1, string: 3, enumeration: 8 };
const BARE_DIMENSION = 'This is a netCDF dimension but not a netCDF variable';
/** NetCDF puts this before the name of a variable that is called as a dimension, but is not its coordinate. */
const NO_COORDINATE = '_nc4_non_coord_';

/** HDF5 itself has the filters up to this number: zlib, shuffle, Fletcher-32, szip, N-bit and scale-offset. */
const LAST_OWN_FILTER = 6;
/** By their registered numbers. The build copies these. */
const PLUGINS = { bzip2: 307, lzf: 32_000, blosc: 32_001, lz4: 32_004, zstd: 32_015 };

let hasPlugins = false;

/** In dist/, or else where the build takes them from. */
function pluginFolder(): string {
  const copied = fileURLToPath(new URL('./hdf5-filters', import.meta.url));
  return existsSync(copied)
    ? copied
    : join(dirname(createRequire(import.meta.url).resolve('h5wasm-plugins')), 'plugins');
}

/** HDF5 compiles a plugin when it first needs it. */
function prepareFilters(hdf5: Hdf5, { filters }: Dataset): void {
  for (const { id, name } of filters.filter((filter) => filter.id > LAST_OWN_FILTER)) {
    if (!Object.values(PLUGINS).includes(id))
      throw new UnsupportedError(
        `is compressed with the HDF5 filter ${`${id} ${name.split(/[;:\n]/)[0]}`.trim()}`,
      );
    if (hasPlugins) continue;
    hdf5.Module.insert_plugin_search_path(pluginFolder(), 0);
    hasPlugins = true;
  }
}

function listOf(value: unknown): ArrayLike<unknown> {
  return typeof value === 'object' && value !== null ? (value as ArrayLike<unknown>) : [value];
}

function numbersOf(value: unknown): Values {
  if (value instanceof Float32Array || value instanceof Float64Array) return value;
  const list = listOf(value);
  return typeof list[0] === 'number'
    ? new Float64Array(list as ArrayLike<number>)
    : Float64Array.from(list, Number);
}

/**
 * The strings of a dataset, or of an attribute. h5wasm's own reading would take NetCDF's UTF-8 for Windows-1252, as it is
 * declared as ASCII, and after a failure it frees pointers that were never set.
 */
function textsIn(
  { Module }: Hdf5,
  { file_id: file, path }: Dataset | Group,
  metadata: Metadata,
  attribute: string = '',
): string[] {
  const { size, total_size: count, vlen, shape } = metadata;
  if (!shape || count === 0) return [];
  const address = size * count < Module.MAXIMUM_MEMORY ? Module._malloc(size * count) : 0;
  if (address === 0) throw new Error('Its strings do not fit into memory');
  try {
    Module.HEAPU8.fill(0, address, address + size * count);
    if (attribute) Module.get_attribute_data(file, path, attribute, BigInt(address));
    else Module.get_dataset_data(file, path, null, null, null, BigInt(address));
    const heap = Module.HEAPU8;
    const bytes = heap.slice(address, address + size * count);
    if (size === 1) return textsOfCharacters(bytes, shape);
    const untilZero = (text: Uint8Array): string =>
      textOfBytes(text.includes(0) ? text.subarray(0, text.indexOf(0)) : text);
    if (!vlen)
      return Array.from({ length: count }, (_, i) => untilZero(bytes.subarray(i * size, (i + 1) * size)));
    const texts = Array.from(new Uint32Array(bytes.buffer), (at) => (at ? untilZero(heap.subarray(at)) : ''));
    Module.reclaim_vlen_memory(file, path, attribute, BigInt(address));
    return texts;
  } finally {
    Module._free(address);
  }
}

function attributeReader(hdf5: Hdf5, owner: Dataset | Group): (name: string) => AttributeValue | undefined {
  let attributes: Group['attrs'] | undefined;
  return (name) => {
    const attribute = (attributes ??= withTimeout(() => owner.attrs))[name];
    if (!attribute?.metadata.shape) return undefined;
    return withTimeout(() =>
      attribute.metadata.type === CLASS.string
        ? textsIn(hdf5, owner, attribute.metadata, name).join(' ')
        : [...numbersOf(attribute.value)],
    );
  };
}

function typeOf({ metadata: { type, size: bytes, signed } }: Dataset): StoredType {
  if (type === CLASS.string) return { kind: bytes === 1 ? 'character' : 'string', bytes };
  return { kind: type === CLASS.float ? 'float' : signed ? 'signed' : 'unsigned', bytes };
}

/** A variable may end before an unlimited dimension does. What was never written is missing. */
function sliceOf(dataset: Dataset, shape: readonly number[], ranges: Ranges): Values {
  const written = ranges.map(([start, end], i): [number, number] => [start, Math.min(end, shape[i])]);
  if (written.every(([, end], i) => end === ranges[i][1])) return numbersOf(dataset.slice(written));
  const values = new Float64Array(product(ranges.map(([start, end]) => end - start))).fill(NaN);
  if (written.some(([start, end]) => end <= start)) return values;
  const [sizes, strides] = [
    written.map(([start, end]) => end - start),
    stridesOf(ranges.map(([start, end]) => end - start)),
  ];
  const places = gather(sizes, strides, 0, (place) => place);
  numbersOf(dataset.slice(written)).forEach((value, i) => (values[places[i]] = value));
  return values;
}

function describe(hdf5: Hdf5, dataset: Dataset, name: string): StoredVariable {
  const [shape, type] = [dataset.shape ?? [], typeOf(dataset)];
  let isReadable = false;
  function prepare(): void {
    if (isReadable) return;
    if (!Object.values(CLASS).includes(dataset.metadata.type))
      throw new UnsupportedError('has a compound or ragged type');
    prepareFilters(hdf5, dataset);
    isReadable = true;
  }
  return {
    shape,
    // A coordinate variable is its own dimension, and has no scale attached.
    dimensions: shape.map(
      (_, i) => dataset.get_attached_scales(i)[0]?.split('/').pop() ?? (i ? `${name}_${i}` : name),
    ),
    type,
    defaultFill: netcdfFillOf(type),
    attribute: attributeReader(hdf5, dataset),
    values(ranges) {
      if (ranges.some(([start, end]) => end <= start)) return new Float64Array(0);
      prepare();
      return shape.length === 0 ? numbersOf(dataset.value) : sliceOf(dataset, shape, ranges);
    },
    texts() {
      prepare();
      return withTimeout(() => textsIn(hdf5, dataset, dataset.metadata));
    },
  };
}

function groupOf(hdf5: Hdf5, group: Group): StoredGroup {
  let keys: string[] | undefined;
  const names = (): string[] => (keys ??= withTimeout(() => group.keys()));
  return {
    attribute: attributeReader(hdf5, group),
    names: () => names().filter((name) => !name.startsWith(NO_COORDINATE)),
    variable(name) {
      const key = [NO_COORDINATE + name, name].find((stored) => names().includes(stored));
      if (key === undefined) return undefined;
      return withTimeout(() => {
        const found = group.get(key);
        if (!(found instanceof hdf5.Dataset)) return undefined;
        return found.get_scale_name()?.startsWith(BARE_DIMENSION) ? undefined : describe(hdf5, found, name);
      });
    },
    groups() {
      const members = withTimeout(() => group.keys().map((name) => [name, group.get(name)] as const));
      return new Map(
        members.flatMap(([name, found]) =>
          found instanceof hdf5.Group ? [[name, groupOf(hdf5, found)]] : [],
        ),
      );
    },
  };
}

export async function openNetcdf4(location: string): Promise<StoredFile> {
  const hdf5 = await loadHdf5();
  const file = new hdf5.File(realpathSync(location), 'r');
  return { ...groupOf(hdf5, file), close: () => void file.close() };
}
