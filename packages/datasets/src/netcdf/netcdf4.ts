// NetCDF-4, which is HDF5 with dimension scales for its dimensions.
import { realpathSync } from 'node:fs';
import type { Dataset, Group } from 'h5wasm/node';
import { loadHdf5, withTimeout } from './hdf5.ts';
import { type AttributeValue, DEFAULT_FILLS, type StoredFile, type StoredVariable } from './stored.ts';

const INTEGER_CLASS = 0;
const FLOAT_CLASS = 1;
const BARE_DIMENSION = 'This is a netCDF dimension but not a netCDF variable';

function listOf(value: unknown): ArrayLike<unknown> {
  return typeof value === 'object' && value !== null ? (value as ArrayLike<unknown>) : [value];
}

function numbersOf(value: unknown): Float64Array {
  const list = listOf(value);
  return typeof list[0] === 'number'
    ? new Float64Array(list as ArrayLike<number>)
    : Float64Array.from(list, Number);
}

function attributeReader(owner: Dataset | Group): (name: string) => AttributeValue | undefined {
  let attributes: Group['attrs'] | undefined;
  return (name) => {
    const value = withTimeout(() => (attributes ??= owner.attrs)[name]?.value);
    if (value === undefined || value === null) return undefined;
    const [first] = Array.from(listOf(value));
    return typeof first === 'string' ? first : [...numbersOf(value)];
  };
}

function defaultFill({ metadata: { type, size, signed } }: Dataset): number | undefined {
  if (type === FLOAT_CLASS) return DEFAULT_FILLS.float;
  if (type !== INTEGER_CLASS) return undefined;
  if (size === 2) return signed ? DEFAULT_FILLS.short : 0xffff;
  return size === 4 ? (signed ? DEFAULT_FILLS.int : 0xffff_ffff) : undefined;
}

function describe(dataset: Dataset, name: string): StoredVariable {
  const shape = dataset.shape ?? [];
  return {
    shape,
    // A coordinate variable is its own dimension, and has no scale attached.
    dimensions: shape.map(
      (_, i) => dataset.get_attached_scales(i)[0]?.split('/').pop() ?? (i ? `${name}_${i}` : name),
    ),
    defaultFill: defaultFill(dataset),
    attribute: attributeReader(dataset),
    values(ranges) {
      if (ranges.some(([start, end]) => end <= start)) return new Float64Array(0);
      return numbersOf(
        shape.length === 0 ? dataset.value : dataset.slice(ranges.map(([start, end]) => [start, end])),
      );
    },
    texts() {
      const texts = Array.from(listOf(withTimeout(() => dataset.value)), String);
      if (dataset.metadata.size !== 1) return texts;
      const length = shape.at(-1) || 1;
      return Array.from({ length: texts.length / length }, (_, i) =>
        texts.slice(i * length, (i + 1) * length).join(''),
      );
    },
  };
}

export async function openNetcdf4(location: string): Promise<StoredFile> {
  const hdf5 = await loadHdf5();
  const file = new hdf5.File(realpathSync(location), 'r');
  return {
    attribute: attributeReader(file),
    names: () => withTimeout(() => file.keys()),
    variable: (name) =>
      withTimeout(() => {
        const found = file.keys().includes(name) ? file.get(name) : undefined;
        if (!(found instanceof hdf5.Dataset)) return undefined;
        return found.get_scale_name()?.startsWith(BARE_DIMENSION) ? undefined : describe(found, name);
      }),
    close: () => file.close(),
  };
}
