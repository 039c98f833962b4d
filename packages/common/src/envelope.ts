// The checksummed record in which all work is kept, in a store and on Redis. Little-endian:
//   "DSPC" · CRC-32 of all that follows · length of the header · JSON header · arrays, each aligned to 8 bytes
import { crc32 } from 'node:zlib';
import { DamagedDataError } from './errors.ts';

const MAGIC = 0x43505344;
const PREFIX_BYTES = 12;
const FORMAT_VERSION = 1;

export type Floats = Float32Array | Float64Array;

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

/** Passing these to a thread copies nothing. */
export function sharedBytes(length: number): Uint8Array {
  return new Uint8Array(new SharedArrayBuffer(length));
}

function aligned(bytes: number): number {
  return Math.ceil(bytes / 8) * 8;
}

export function seal(
  kind: string,
  content: unknown,
  arrays: readonly Floats[],
  allocate = (length: number): Uint8Array => new Uint8Array(length),
): Uint8Array {
  const lengths = arrays.map((array) => array.byteLength);
  const header = new TextEncoder().encode(JSON.stringify({ kind, format: FORMAT_VERSION, lengths, content }));
  let at = aligned(PREFIX_BYTES + header.length);
  const bytes = allocate(lengths.reduce((total, length) => total + aligned(length), at));
  bytes.set(header, PREFIX_BYTES);
  for (const array of arrays) {
    bytes.set(bytesOf(array), at);
    at += aligned(array.byteLength);
  }
  const view = new DataView(bytes.buffer);
  view.setUint32(0, MAGIC, true);
  view.setUint32(8, header.length, true);
  view.setUint32(4, crc32(bytes.subarray(8)), true);
  return bytes;
}

export interface Opened {
  readonly content: unknown;
  /** Views of the sealed bytes, where those were aligned. */
  floats(index: number): Float32Array;
  doubles(index: number): Float64Array;
}

interface Header {
  readonly kind?: unknown;
  readonly format?: unknown;
  readonly lengths?: unknown;
  readonly content?: unknown;
}

/** Undefined unless the bytes are JSON. */
export function parsedJson(bytes: Uint8Array | undefined): unknown {
  try {
    return JSON.parse(bytesOf(bytes!).toString());
  } catch {
    return undefined;
  }
}

export function unseal(kind: string, sealed: Uint8Array): Opened {
  const bytes = sealed.byteOffset % 8 === 0 ? sealed : new Uint8Array(sealed);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const damaged = (): Error => new DamagedDataError(`The stored ${kind} is cut off or damaged`);
  if (bytes.length < PREFIX_BYTES || view.getUint32(0, true) !== MAGIC) throw damaged();
  if (view.getUint32(4, true) !== crc32(bytes.subarray(8))) throw damaged();
  const headerEnd = PREFIX_BYTES + view.getUint32(8, true);
  const header: Header = parsedJson(bytes.subarray(PREFIX_BYTES, headerEnd)) ?? {};
  if (header.kind !== kind || !Array.isArray(header.lengths)) throw damaged();
  if (header.format !== FORMAT_VERSION) {
    throw new DamagedDataError(`The stored ${kind} has a format from a later dropspec. Upgrade to read it`);
  }
  const lengths: unknown[] = header.lengths;
  if (!lengths.every((length): length is number => Number.isSafeInteger(length) && Number(length) >= 0))
    throw damaged();
  const starts = [aligned(headerEnd)];
  lengths.forEach((length, index) => starts.push(starts[index] + aligned(length)));
  if (starts.at(-1) !== bytes.length) throw damaged();
  const place = (index: number, size: number): [ArrayBufferLike, number, number] => {
    if (lengths[index] % size !== 0) throw damaged();
    return [bytes.buffer, bytes.byteOffset + starts[index], lengths[index] / size];
  };
  return {
    content: header.content,
    floats: (index) => new Float32Array(...place(index, 4)),
    doubles: (index) => new Float64Array(...place(index, 8)),
  };
}
