// From a chunk's bytes to its values: NumPy's types, and the codecs that work on values.
import { product, stridesOf, textOfBytes, UnsupportedError } from '../cf/stored.ts';
import { BYTES_DECODERS, type Configuration, MAX_CHUNK_BYTES, viewOf } from './compression.ts';

export interface Codec {
  /** Without the prefix `numcodecs.`. */
  readonly name: string;
  readonly configuration: Configuration;
}

const NUMBERS = {
  b1: Uint8Array,
  i1: Int8Array,
  i2: Int16Array,
  i4: Int32Array,
  i8: BigInt64Array,
  u1: Uint8Array,
  u2: Uint16Array,
  u4: Uint32Array,
  u8: BigUint64Array,
  f4: Float32Array,
  f8: Float64Array,
  // Each is one character of a text.
  S1: Uint8Array,
};
type NumberType = (typeof NUMBERS)[keyof typeof NUMBERS];
type Numbers = InstanceType<NumberType>;
export type Chunk = Exclude<Numbers, BigInt64Array | BigUint64Array> | string[];

/** From the names of Zarr 3, as `int16`, to NumPy's, as `<i2`. */
export function dtypeNamed(name: string, byteOrder: string = '<'): string {
  if (/^[iuf]\d$/.test(name)) return `<${name}`;
  const [, kind, bits] = /^(int|uint|float)(\d+)$/.exec(name) ?? [];
  return kind ? `${byteOrder}${kind[0]}${Number(bits) / 8}` : name === 'bool' ? '|b1' : name;
}

function fromHalf(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const finite = exponent ? ((1024 + fraction) * (1 << exponent)) / (1 << 25) : fraction / (1 << 24);
  return (bits >> 15 ? -1 : 1) * (exponent < 31 ? finite : fraction ? NaN : Infinity);
}

function numberTypeOf(dtype: string): NumberType {
  const type = NUMBERS[dtype.slice(1) as keyof typeof NUMBERS] as NumberType | undefined;
  if (type) return type;
  throw new UnsupportedError(`has the type ${dtype}`);
}

function numbersIn(bytes: Uint8Array, dtype: string): Numbers {
  if (dtype.endsWith('f2'))
    return Float32Array.from(numbersIn(bytes, `${dtype[0]}u2`) as Uint16Array, fromHalf);
  const type = numberTypeOf(dtype);
  const size = type.BYTES_PER_ELEMENT;
  const own = bytes.byteOffset % size === 0 && dtype[0] !== '>' ? bytes : new Uint8Array(bytes);
  if (dtype[0] === '>' && size > 1) Buffer.from(own.buffer)[`swap${(8 * size) as 16 | 32 | 64}`]();
  return new type(own.buffer as ArrayBuffer, own.byteOffset, own.length / size);
}

/** `<U5` is five code points of UTF-32, and `|S5` five bytes. */
function fixedTextsIn(bytes: Uint8Array, dtype: string): string[] {
  const width = Number(dtype.slice(2));
  const codes = dtype[1] === 'U' ? (numbersIn(bytes, `${dtype[0]}u4`) as Uint32Array) : bytes;
  return Array.from({ length: codes.length / width }, (_, i) => {
    const own = codes.subarray(i * width, (i + 1) * width);
    return own instanceof Uint8Array ? textOfBytes(own) : String.fromCodePoint(...own.filter(Boolean));
  });
}

/** A count, and then each text after its length. */
function variableTextsIn(bytes: Uint8Array): string[] {
  const [view, texts] = [viewOf(bytes), [] as string[]];
  for (let at = 4; texts.length < view.getUint32(0, true);)
    texts.push(textOfBytes(bytes.subarray(at + 4, (at += 4 + view.getUint32(at, true)))));
  return texts;
}

function plain(numbers: Numbers): Exclude<Chunk, string[]> {
  const isBig = numbers instanceof BigInt64Array || numbers instanceof BigUint64Array;
  return isBig ? Float64Array.from(numbers, Number) : numbers;
}

function asType(numbers: Numbers, dtype: string): Numbers {
  const type = numberTypeOf(dtype);
  if (numbers.constructor === type) return numbers;
  if (type !== BigInt64Array && type !== BigUint64Array)
    return new (type as typeof Float64Array)(plain(numbers));
  return (type as typeof BigInt64Array).from(plain(numbers), (value) => BigInt(Math.trunc(value)));
}

/** In the array's own type, so that the sums overflow and round as the differences did. */
function summed(numbers: Numbers): Numbers {
  const sums = numbers as Float64Array;
  for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
  return numbers;
}

/** Each has a `dtype`, which it stores as `astype`. Rounding needs no undoing. */
const FILTERS = new Map<string, (numbers: Numbers, dtype: string, configuration: Configuration) => Numbers>([
  ['delta', (numbers, dtype) => summed(asType(numbers, dtype))],
  ['quantize', asType],
  ['astype', asType],
  [
    'fixedscaleoffset',
    (numbers, dtype, { scale, offset }) =>
      asType(
        Float64Array.from(plain(numbers), (value) => value / Number(scale) + Number(offset)),
        dtype,
      ),
  ],
]);
const WITHOUT_WORK = ['bytes', 'transpose', 'bitround'];
const OF_TEXTS = ['vlen-utf8', 'vlen-bytes'];

function unknown({ name }: Codec): UnsupportedError {
  return new UnsupportedError(`is encoded with the Zarr codec ${name}`);
}

/** Undoes codecs that give bytes for bytes. */
export function decodeBytes(bytes: Uint8Array, codecs: readonly Codec[]): Uint8Array {
  return codecs.reduceRight((encoded, codec) => {
    const decode = BYTES_DECODERS.get(codec.name);
    if (decode) return decode(encoded, codec.configuration);
    throw unknown(codec);
  }, bytes);
}

export interface ChunkDecoder {
  /** Between neighbours in a decoded chunk. */
  readonly strides: readonly number[];
  decode(bytes: Uint8Array): Chunk;
}

/** `codecs` are in the order in which they were applied. */
export function chunkDecoder(
  shape: readonly number[],
  dtype: string,
  codecs: readonly Codec[],
): ChunkDecoder {
  if (8 * product(shape) > MAX_CHUNK_BYTES)
    throw new UnsupportedError(`has chunks of ${product(shape)} values`);
  const axes = codecs
    .filter(({ name }) => name === 'transpose')
    .reduce(
      (before, { configuration }) => (configuration.order as number[]).map((i) => before[i]),
      [...shape.keys()],
    );
  const stored = stridesOf(axes.map((axis) => shape[axis]));

  const working = codecs.filter(({ name }) => !WITHOUT_WORK.includes(name));
  const split = 1 + working.findLastIndex(({ name }) => FILTERS.has(name) || OF_TEXTS.includes(name));
  const [ofValues, ofBytes] = [working.slice(0, split), working.slice(split)];
  const isVariableText = ofValues.length === 1 && OF_TEXTS.includes(ofValues[0].name);
  const strange =
    ofBytes.find(({ name }) => !BYTES_DECODERS.has(name)) ??
    ofValues.find(({ name }) => !FILTERS.has(name) && !isVariableText);
  if (strange) throw unknown(strange);
  const filters = ofValues.map(({ name, configuration }) => {
    const { dtype: own, astype, decode_dtype: decoded, encode_dtype: encoded } = configuration;
    const plainType = dtypeNamed((own ?? decoded ?? dtype) as string);
    return {
      name,
      configuration,
      plainType,
      storedType: dtypeNamed((astype ?? encoded ?? plainType) as string),
    };
  });

  function valuesIn(bytes: Uint8Array): Chunk {
    if (isVariableText) return variableTextsIn(bytes);
    if (/^.(?:U|S(?!1$))/.test(dtype)) return fixedTextsIn(bytes, dtype);
    const numbers = filters.reduceRight(
      (encoded, { name, plainType, configuration }) => FILTERS.get(name)!(encoded, plainType, configuration),
      numbersIn(bytes, filters.at(-1)?.storedType ?? dtype),
    );
    return plain(numbers);
  }
  return {
    strides: shape.map((_, axis) => stored[axes.indexOf(axis)]),
    decode(bytes) {
      const values = valuesIn(decodeBytes(bytes, ofBytes));
      if (values.length === product(shape)) return values;
      throw new Error('A chunk has the wrong size');
    },
  };
}
