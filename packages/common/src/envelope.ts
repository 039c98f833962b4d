// The binary form of sweeps and partials, on Redis and on disk. Little-endian:
//   "DSPC" · CRC-32 of all that follows · length of the header · JSON header · arrays, each aligned to 8 bytes
import { crc32 } from 'node:zlib';

/** Bytes that are cut off, altered, or not what they should be. */
export class DamagedDataError extends Error {
  override readonly name: string = 'DamagedDataError';
}

const MAGIC = 0x43505344;
const PREFIX_BYTES = 12;
const FORMAT_VERSION = 1;

function aligned(bytes: number): number {
  return Math.ceil(bytes / 8) * 8;
}

export function seal(
  kind: string,
  content: unknown,
  arrays: readonly (Float32Array | Float64Array)[],
): Uint8Array {
  const lengths = arrays.map((array) => array.byteLength);
  const header = new TextEncoder().encode(JSON.stringify({ kind, format: FORMAT_VERSION, lengths, content }));
  let at = aligned(PREFIX_BYTES + header.length);
  const bytes = new Uint8Array(lengths.reduce((total, length) => total + aligned(length), at));
  bytes.set(header, PREFIX_BYTES);
  for (const array of arrays) {
    bytes.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), at);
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

function parseHeader(bytes: Uint8Array): Header {
  try {
    return (JSON.parse(Buffer.from(bytes).toString()) as Header | null) ?? {};
  } catch {
    return {};
  }
}

export function unseal(kind: string, sealed: Uint8Array): Opened {
  const bytes = sealed.byteOffset % 8 === 0 ? sealed : new Uint8Array(sealed);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const damaged = new DamagedDataError(`The stored ${kind} is cut off or damaged`);
  if (bytes.length < PREFIX_BYTES || view.getUint32(0, true) !== MAGIC) throw damaged;
  if (view.getUint32(4, true) !== crc32(bytes.subarray(8))) throw damaged;
  const headerEnd = PREFIX_BYTES + view.getUint32(8, true);
  const header = parseHeader(bytes.subarray(PREFIX_BYTES, headerEnd));
  if (header.kind !== kind || !Array.isArray(header.lengths)) throw damaged;
  if (header.format !== FORMAT_VERSION) {
    throw new DamagedDataError(`The stored ${kind} has a format from a later dropspec. Upgrade to read it`);
  }
  const lengths: unknown[] = header.lengths;
  if (!lengths.every((length): length is number => Number.isSafeInteger(length) && Number(length) >= 0))
    throw damaged;
  const startOf = (index: number): number =>
    lengths.slice(0, index).reduce((at, length) => at + aligned(length), aligned(headerEnd));
  if (startOf(lengths.length) !== bytes.length) throw damaged;
  const place = (index: number, size: number): [ArrayBufferLike, number, number] => {
    if (lengths[index] % size !== 0) throw damaged;
    return [bytes.buffer, bytes.byteOffset + startOf(index), lengths[index] / size];
  };
  return {
    content: header.content,
    floats: (index) => new Float32Array(...place(index, 4)),
    doubles: (index) => new Float64Array(...place(index, 8)),
  };
}
