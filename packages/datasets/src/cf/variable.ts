// A variable as the CF conventions mean it: unpacked, with NaN for what is missing, in any unit and order of dimensions.
import { conversion, InputError } from '@dropspec/common';
import { quote } from '../text/text-file.ts';
import { directionOf } from './directions.ts';
import { gather, product, type StoredVariable, stridesOf, type Values } from './stored.ts';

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
  /** If it holds texts, their dimensions: all but that along which characters run. */
  readonly textDimensions?: readonly string[];
  /** Whether its values are float32 in the file, and stand for decimals of seven digits. */
  readonly isFloat32: boolean;
  /** If its values are integers in the file, the step between them once they are unpacked. */
  readonly packingStep?: number;
  /** The page in which it is quickest to read, if the file says so. */
  readonly pageShape?: readonly number[];
  /** An attribute as text. */
  attribute(name: string): string | undefined;
  /** Unpacked values, with NaN for those that are missing or outside the valid range. */
  read(selection?: Hyperslab): Float64Array;
  /** As `read`, but float32 values may stay so, which saves a copy. */
  readCompact(selection?: Hyperslab): Values;
  /** As `read`, in this unit. A variable without units is taken as it is, and an unknown or unfit unit is refused. */
  readIn(unit: string, selection?: Hyperslab): Float64Array;
  /** What makes its values positive in this direction. Nothing if it does not say which way they point. */
  sign(positive: 'up' | 'down'): 1 | -1 | undefined;
  texts(): string[];
}

/** Runs an action on the file, and turns what goes wrong into a message about the file or this variable. */
export type Guard = <T>(action: () => T, variable?: string) => T;

function doubles(values: Values): Float64Array {
  return values instanceof Float64Array ? values : new Float64Array(values);
}

/** Classic NetCDF has no unsigned integers, and marks them by `_Unsigned`. */
function signCorrection({ type, attribute }: StoredVariable): ((value: number) => number) | undefined {
  const isUnsigned = attribute('_Unsigned')?.toString().toLowerCase();
  const span = Number(1n << BigInt(8 * type.bytes));
  if (type.kind === 'signed' && isUnsigned === 'true') return (value) => (value < 0 ? value + span : value);
  if (type.kind === 'unsigned' && isUnsigned === 'false')
    return (value) => (value >= span / 2 ? value - span : value);
  return undefined;
}

function unpacker(stored: StoredVariable): (values: Values) => Values {
  const corrected = signCorrection(stored);
  const numbers = (name: string): number[] => [stored.attribute(name) ?? []].flat().map(Number);
  const asStored = (name: string): number[] => numbers(name).map(corrected ?? Number);
  const [[scale = 1], [offset = 0]] = [numbers('scale_factor'), numbers('add_offset')];
  const isPacked = scale !== 1 || offset !== 0;
  const fills = asStored('_FillValue');
  // Packing commonly maps the least value to -32767, which is also the default fill.
  const usesAll = corrected ?? (isPacked && stored.type.kind === 'signed');
  if (fills.length === 0 && !usesAll) fills.push(stored.defaultFill ?? NaN);
  const marks = [...fills, ...asStored('missing_value')].filter((mark) => !Number.isNaN(mark));
  // A double attribute may mark the values of a float variable.
  const missing = stored.type.kind === 'float' ? [...marks, ...marks.map(Math.fround)] : marks;
  const [least = -Infinity, greatest = Infinity] = asStored('valid_range');
  const [[validMin = least], [validMax = greatest]] = [asStored('valid_min'), asStored('valid_max')];
  const [lowest, highest] = [
    Math.min(validMin, Math.fround(validMin)),
    Math.max(validMax, Math.fround(validMax)),
  ];
  if (!isPacked && !corrected && missing.length === 0 && lowest === -Infinity && highest === Infinity)
    return (values) => values;
  const isOutside = (value: number): boolean => value < lowest || value > highest;
  return (raw) => {
    const values = isPacked ? doubles(raw) : raw;
    for (let i = 0; i < values.length; i++) {
      const value = corrected ? corrected(values[i]) : values[i];
      const unpacked = isPacked ? value * scale + offset : value;
      // CF gives the valid range in packed values, and many writers in unpacked ones. Either is accepted.
      values[i] = missing.includes(value) || (isOutside(value) && isOutside(unpacked)) ? NaN : unpacked;
    }
    return values;
  };
}

export function makeVariable(path: string, name: string, stored: StoredVariable, guard: Guard): CfVariable {
  const { dimensions, shape, type, pageShape } = stored;
  let unpack: ReturnType<typeof unpacker> | undefined;
  function checkSize(sizes: readonly number[]): void {
    if (product(sizes) <= MAX_VALUES) return;
    throw new InputError(`${path}: ${name} has more values than the limit of ${MAX_VALUES}. Split the file.`);
  }
  function readCompact({ ranges = {}, order = dimensions }: Hyperslab = {}): Values {
    const selected = dimensions.map((dimension, i) => ranges[dimension] ?? ([0, shape[i]] as const));
    const sizes = selected.map(([start, end]) => end - start);
    // A dimension may stand twice.
    const axes = order.map((dimension, i) =>
      dimensions[i] === dimension ? i : dimensions.indexOf(dimension),
    );
    if (
      axes.includes(-1) ||
      dimensions.some((dimension, i) => !order.includes(dimension) && sizes[i] !== 1)
    ) {
      const cause = `${name} has the dimensions (${dimensions.join(', ')}), not (${order.join(', ')})`;
      throw new InputError(`${path}: ${cause}. Save it with those only.`);
    }
    checkSize(sizes);
    const values = guard(() => (unpack ??= unpacker(stored))(stored.values(selected)), name);
    if (axes.every((axis, i) => i === 0 || axis > axes[i - 1])) return values;
    const strides = stridesOf(sizes);
    return gather(
      axes.map((axis) => sizes[axis]),
      axes.map((axis) => strides[axis]),
      0,
      (at) => values[at],
    );
  }
  const read = (selection?: Hyperslab): Float64Array => doubles(readCompact(selection));
  const attribute = (key: string): string | undefined => guard(() => stored.attribute(key)?.toString());
  const textDimensions =
    type.kind === 'character' ? dimensions.slice(0, -1) : type.kind === 'string' ? dimensions : undefined;
  return {
    path,
    name,
    dimensions,
    shape,
    textDimensions,
    isFloat32: type.kind === 'float' && type.bytes === 4,
    get packingStep() {
      return type.kind.endsWith('signed') ? Math.abs(Number(attribute('scale_factor') ?? 1)) : undefined;
    },
    pageShape,
    attribute,
    read,
    readCompact,
    readIn(unit, selection) {
      const stated = attribute('units')?.trim() || unit;
      const convert = conversion(stated, unit);
      if (convert) return read(selection).map(convert);
      throw new InputError(`${path}: ${name} has the unit ${quote(stated)}. Convert it to ${unit}.`);
    },
    sign(positive) {
      const stated = directionOf(attribute);
      return stated && (stated === positive ? 1 : -1);
    },
    texts() {
      checkSize(shape);
      return textDimensions ? guard(() => stored.texts(), name) : Array.from(read(), String);
    },
  };
}
