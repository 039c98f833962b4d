// The compressors and checksums of Zarr's chunks. The WebAssembly decoders of numcodecs are asynchronous, and readers are not.
import { crc32, gunzipSync, inflateSync } from 'node:zlib';
import { UnsupportedError } from '../cf/stored.ts';

export const MAX_CHUNK_BYTES = 1024 * 1024 * 1024;

export type Configuration = Readonly<Record<string, unknown>>;
export type BytesDecoder = (bytes: Uint8Array, configuration: Configuration) => Uint8Array;

let fzstd: typeof import('fzstd') | undefined;

/** Comes before the decoding of a compressed store. */
export async function loadCompressors(): Promise<void> {
  fzstd ??= await import('fzstd');
}

function unzstd(bytes: Uint8Array): Uint8Array {
  return fzstd!.decompress(bytes);
}

export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

function check(isSound: boolean): void {
  if (!isSound) throw new Error('A chunk does not decode');
}

function allocate(size: number): Uint8Array {
  check(size <= MAX_CHUNK_BYTES);
  return new Uint8Array(size);
}

/** What LZ4 and BloscLZ share: each byte is a literal, or repeats an earlier one. */
class Unpacking {
  readonly #input: Uint8Array;
  readonly #output: Uint8Array;
  #read = 0;
  #written = 0;

  constructor(input: Uint8Array, size: number) {
    this.#input = input;
    this.#output = allocate(size);
  }

  get hasInput(): boolean {
    return this.#read < this.#input.length;
  }

  byte(): number {
    check(this.hasInput);
    return this.#input[this.#read++];
  }

  /** The largest length that its bits can hold is continued by bytes, up to one below 255. */
  length(short: number, largest: number): number {
    let length = short;
    for (let more = short === largest ? 255 : 0; more === 255; length += more) more = this.byte();
    return length;
  }

  literals(count: number): void {
    check(this.#read + count <= this.#input.length && this.#written + count <= this.#output.length);
    for (let i = 0; i < count; i++) this.#output[this.#written++] = this.#input[this.#read++];
  }

  repeat(distance: number, count: number): void {
    check(distance > 0 && distance <= this.#written && this.#written + count <= this.#output.length);
    for (let i = 0; i < count; i++, this.#written++)
      this.#output[this.#written] = this.#output[this.#written - distance];
  }

  whole(): Uint8Array {
    check(this.#written === this.#output.length);
    return this.#output;
  }
}

/** LZ4's block format. */
function unlz4(input: Uint8Array, size: number): Uint8Array {
  const block = new Unpacking(input, size);
  while (block.hasInput) {
    const token = block.byte();
    block.literals(block.length(token >> 4, 15));
    if (block.hasInput) block.repeat(block.byte() + 256 * block.byte(), 4 + block.length(token & 15, 15));
  }
  return block.whole();
}

const FAR_DISTANCE = 8192;

function unblosclz(input: Uint8Array, size: number): Uint8Array {
  const block = new Unpacking(input, size);
  for (let isFirst = true; block.hasInput; isFirst = false) {
    const token = block.byte();
    if (isFirst || token < 32) block.literals(1 + (token & 31));
    else {
      const count = 2 + block.length(token >> 5, 7);
      const distance = 1 + 256 * (token & 31) + block.byte();
      block.repeat(
        distance === FAR_DISTANCE ? distance + 256 * block.byte() + block.byte() : distance,
        count,
      );
    }
  }
  return block.whole();
}

/** The first bytes of all values were stored together, then the second ones, and so on. */
function unshuffle(input: Uint8Array, valueBytes: number): Uint8Array {
  const output = new Uint8Array(input);
  const count = Math.floor(input.length / valueBytes);
  for (let byte = 0; byte < valueBytes; byte++)
    for (let i = 0; i < count; i++) output[i * valueBytes + byte] = input[byte * count + i];
  return output;
}

/** Undoes a shuffle of the values' bits. Blosc leaves a block as it is unless its values are a multiple of eight. */
function unshuffleBits(input: Uint8Array, valueBytes: number): Uint8Array {
  const count = Math.floor(input.length / valueBytes);
  if (count % 8 !== 0) return input;
  const output = new Uint8Array(input).fill(0, 0, count * valueBytes);
  for (let bit = 0, at = 0; bit < 8 * valueBytes; bit++)
    for (let first = 0; first < count; first += 8)
      for (let bits = input[at++], i = first; bits; bits >>= 1, i++)
        output[i * valueBytes + (bit >> 3)] |= (bits & 1) << (bit & 7);
  return output;
}

const inflate = (bytes: Uint8Array): Uint8Array => inflateSync(bytes, { maxOutputLength: MAX_CHUNK_BYTES });

const BLOSC = {
  header: 16,
  shuffled: 1,
  copied: 2,
  bitsShuffled: 4,
  unsplit: 16,
  mostSplits: 16,
  leastSplit: 128,
};
/** By the top three bits of the flags. The third is Snappy. */
const WITHIN_BLOSC = [unblosclz, unlz4, undefined, inflate, unzstd];

/** The chunk format of Blosc 1: a header, where each block starts, and the blocks. A block may be split by byte. */
function unblosc(input: Uint8Array): Uint8Array {
  const view = viewOf(input);
  const [, , flags, valueBytes] = input;
  const [size, blockSize, packedSize] = [4, 8, 12].map((at) => view.getUint32(at, true));
  check(packedSize <= input.length && blockSize > 0);
  if (flags & BLOSC.copied) return input.subarray(BLOSC.header, BLOSC.header + size);
  const decode = WITHIN_BLOSC[flags >> 5];
  if (!decode) throw new UnsupportedError('is compressed with snappy within blosc');
  const maySplit =
    !(flags & BLOSC.unsplit) && valueBytes <= BLOSC.mostSplits && blockSize / valueBytes >= BLOSC.leastSplit;
  const output = allocate(size);
  for (let index = 0; index * blockSize < size; index++) {
    const block = output.subarray(index * blockSize, (index + 1) * blockSize);
    const splitSize = maySplit && block.length === blockSize ? blockSize / valueBytes : block.length;
    let at = view.getUint32(BLOSC.header + 4 * index, true);
    for (let filled = 0; filled < block.length; filled += splitSize) {
      const packed = input.subarray(at + 4, (at += 4 + view.getUint32(at, true)));
      const split = packed.length === splitSize ? packed : decode(packed, splitSize);
      check(split.length === splitSize);
      block.set(split, filled);
    }
    if (flags & BLOSC.shuffled) block.set(unshuffle(block, valueBytes));
    else if (flags & BLOSC.bitsShuffled) block.set(unshuffleBits(block, valueBytes));
  }
  return output;
}

const CASTAGNOLI = Uint32Array.from({ length: 256 }, (_, byte) => {
  let sum = byte;
  for (let bit = 0; bit < 8; bit++) sum = sum & 1 ? (sum >>> 1) ^ 0x82f6_3b78 : sum >>> 1;
  return sum;
});

function crc32c(bytes: Uint8Array): number {
  let sum = -1;
  for (let i = 0; i < bytes.length; i++) sum = CASTAGNOLI[(sum ^ bytes[i]) & 255] ^ (sum >>> 8);
  return ~sum >>> 0;
}

function checked(sumOf: (bytes: Uint8Array) => number, usualLocation: 'start' | 'end'): BytesDecoder {
  return (bytes, { location = usualLocation }) => {
    const [at, content] =
      location === 'start' ? [0, bytes.subarray(4)] : [bytes.length - 4, bytes.subarray(0, -4)];
    check(sumOf(content) === viewOf(bytes).getUint32(at, true));
    return content;
  };
}

export const BYTES_DECODERS: ReadonlyMap<string, BytesDecoder> = new Map<string, BytesDecoder>([
  ['blosc', unblosc],
  ['zstd', unzstd],
  ['zlib', inflate],
  ['gzip', (bytes) => gunzipSync(bytes, { maxOutputLength: MAX_CHUNK_BYTES })],
  ['lz4', (bytes) => unlz4(bytes.subarray(4), viewOf(bytes).getUint32(0, true))],
  ['shuffle', (bytes, { elementsize = 4 }) => unshuffle(bytes, Number(elementsize))],
  ['crc32c', checked(crc32c, 'end')],
  ['crc32', checked(crc32, 'start')],
]);
