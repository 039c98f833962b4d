// One reader for both encodings of NetCDF, which follows the CF conventions for missing and packed values.
import { conversion, InputError } from '@dropspec/common';
import { firstBytes, type PlainFile } from '../text/bytes.ts';
import { quote } from '../text/text-file.ts';
import { directionOf } from './directions.ts';
import { gather, product, type StoredFile, type StoredVariable, stridesOf } from './stored.ts';

/** In one read: 512 MiB of doubles. */
const MAX_VALUES = 64 * 1024 * 1024;

export interface Hyperslab {
  /** From `start` up to, but without, `end`, by dimension name. Other dimensions are read whole. */
  readonly ranges?: Readonly<Record<string, readonly [start: number, end: number]>>;
  /** The dimensions of the answer, slowest first. Any that it leaves out must have one element selected. */
  readonly order?: readonly string[];
}

export interface CfVariable {
  /** The file's, for messages. */
  readonly path: string;
  readonly name: string;
  readonly dimensions: readonly string[];
  readonly shape: readonly number[];
  /** An attribute as text. */
  attribute(name: string): string | undefined;
  /** Unpacked values, with NaN for those that are missing or outside the valid range. */
  read(selection?: Hyperslab): Float64Array;
  /** As `read`, in this unit. A variable without units is taken as it is, and an unknown or unfit unit is refused. */
  readIn(unit: string, selection?: Hyperslab): Float64Array;
  /** What makes its values positive in this direction. Nothing if it does not say which way they point. */
  sign(positive: 'up' | 'down'): 1 | -1 | undefined;
  texts(): string[];
}

export interface CfDataset extends PlainFile {
  /** Of its variables, and perhaps of other things, which `find` passes over. */
  names(): string[];
  /** A global attribute as text. */
  attribute(name: string): string | undefined;
  /** The first of these variables that the file has. */
  find(...names: string[]): CfVariable | undefined;
  /** As `find`, but refuses a file that has none. */
  require(...names: string[]): CfVariable;
  variables(): CfVariable[];
  /** The variable that has the first of these standard names. */
  withStandardName(...names: string[]): CfVariable | undefined;
}

function damaged(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const cutOff = /truncated file|ends before/.test(String(error));
  const cause = cutOff ? 'is cut off' : 'is damaged or cut off, or packed with a filter other than zlib';
  return new InputError(`${path}: the NetCDF file ${cause}. Copy or download it again.`, { cause: error });
}

/** Whatever the libraries throw while they read comes from the file. */
function guarded<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw damaged(path, error);
  }
}

function unpack(stored: StoredVariable, values: Float64Array): Float64Array {
  const numbers = (name: string): number[] => [stored.attribute(name) ?? []].flat().map(Number);
  const fills = numbers('_FillValue');
  const marks = [...(fills.length > 0 ? fills : [stored.defaultFill ?? NaN]), ...numbers('missing_value')];
  // A double attribute may mark the values of a float variable.
  const missing = [...marks, ...marks.map(Math.fround)];
  const [scale = 1] = numbers('scale_factor');
  const [offset = 0] = numbers('add_offset');
  const [least = -Infinity, greatest = Infinity] = numbers('valid_range');
  const [[validMin = least], [validMax = greatest]] = [numbers('valid_min'), numbers('valid_max')];
  const [lowest, highest] = [
    Math.min(validMin, Math.fround(validMin)),
    Math.max(validMax, Math.fround(validMax)),
  ];
  const isOutside = (value: number): boolean => value < lowest || value > highest;
  for (let i = 0; i < values.length; i++) {
    const unpacked = values[i] * scale + offset;
    // CF gives the valid range in packed values, and many writers in unpacked ones. Either is accepted.
    values[i] = missing.includes(values[i]) || (isOutside(values[i]) && isOutside(unpacked)) ? NaN : unpacked;
  }
  return values;
}

function makeVariable(path: string, name: string, stored: StoredVariable): CfVariable {
  const { dimensions, shape } = stored;
  function checkSize(sizes: readonly number[]): void {
    if (product(sizes) <= MAX_VALUES) return;
    throw new InputError(`${path}: ${name} has more values than the limit of ${MAX_VALUES}. Split the file.`);
  }
  function read({ ranges = {}, order = dimensions }: Hyperslab = {}): Float64Array {
    const selected = dimensions.map((dimension, i) => ranges[dimension] ?? ([0, shape[i]] as const));
    const sizes = selected.map(([start, end]) => end - start);
    const axes = order.map((dimension) => dimensions.indexOf(dimension));
    if (
      axes.includes(-1) ||
      dimensions.some((dimension, i) => !order.includes(dimension) && sizes[i] !== 1)
    ) {
      const cause = `${name} has the dimensions (${dimensions.join(', ')}), not (${order.join(', ')})`;
      throw new InputError(`${path}: ${cause}. Save it with those only.`);
    }
    checkSize(sizes);
    const values = unpack(stored, stored.values(selected));
    if (axes.every((axis, i) => i === 0 || axis > axes[i - 1])) return values;
    const strides = stridesOf(sizes);
    return gather(
      axes.map((axis) => sizes[axis]),
      axes.map((axis) => strides[axis]),
      0,
      (at) => values[at],
    );
  }
  const attribute = (key: string): string | undefined =>
    guarded(path, () => stored.attribute(key)?.toString());
  return {
    path,
    name,
    dimensions,
    shape,
    attribute,
    readIn(unit, selection) {
      const stated = attribute('units')?.trim() || unit;
      const convert = conversion(stated, unit);
      if (convert) return guarded(path, () => read(selection)).map(convert);
      throw new InputError(`${path}: ${name} has the unit ${quote(stated)}. Convert it to ${unit}.`);
    },
    sign(positive) {
      const stated = directionOf(attribute);
      return stated && (stated === positive ? 1 : -1);
    },
    read: (selection) => guarded(path, () => read(selection)),
    texts() {
      checkSize(shape);
      return guarded(path, () => stored.texts());
    },
  };
}

function encodingOf({ location }: PlainFile): 'classic' | 'cdf5' | 'netcdf4' | undefined {
  const signature = firstBytes(location).toString('latin1', 0, 4);
  if (signature === 'CDF\x01' || signature === 'CDF\x02') return 'classic';
  return signature === 'CDF\x05' ? 'cdf5' : signature === '\x89HDF' ? 'netcdf4' : undefined;
}

export function isDataset(file: PlainFile): boolean {
  return encodingOf(file) !== undefined;
}

async function openStored(file: PlainFile): Promise<StoredFile> {
  const encoding = encodingOf(file);
  if (!encoding) throw new InputError(`${file.path}: is not a NetCDF file. Check that it is the right file.`);
  if (encoding === 'cdf5')
    throw new InputError(`${file.path}: is in the CDF-5 format. Convert it with nccopy -k nc4.`);
  const open =
    encoding === 'classic'
      ? (await import('./classic.ts')).openClassic
      : (await import('./netcdf4.ts')).openNetcdf4;
  try {
    return await open(file.location);
  } catch (error) {
    throw damaged(file.path, error);
  }
}

/** Lends `use` the open file. */
export async function withDataset<T>(
  file: PlainFile,
  use: (netcdf: CfDataset) => T | Promise<T>,
): Promise<T> {
  const { path } = file;
  const stored = await openStored(file);
  function find(...names: string[]): CfVariable | undefined {
    for (const name of names) {
      const variable = guarded(path, () => stored.variable(name));
      if (variable) return makeVariable(path, name, variable);
    }
    return undefined;
  }
  function require(...names: string[]): CfVariable {
    const variable = find(...names);
    if (variable) return variable;
    throw new InputError(`${path}: has no variable ${names.join(' or ')}. Use a file that still has it.`);
  }
  const attribute = (name: string): string | undefined =>
    guarded(path, () => stored.attribute(name)?.toString());
  const names = (): string[] => guarded(path, () => stored.names());
  let all: CfVariable[] | undefined;
  const variables = (): CfVariable[] => [...(all ??= names().flatMap((name) => find(name) ?? []))];
  const withStandardName = (...wanted: string[]): CfVariable | undefined =>
    wanted
      .map((name) => variables().find((one) => one.attribute('standard_name')?.trim() === name))
      .find(Boolean);
  try {
    return await use({ ...file, names, attribute, find, require, variables, withStandardName });
  } finally {
    guarded(path, () => stored.close());
  }
}
