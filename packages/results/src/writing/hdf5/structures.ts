// The few structures that a NetCDF-4 file needs, by the sections of the HDF5 File Format Specification, version 3.0.
// HDF5 1.8 and later read them all.
import { type Bytes, joined, NO_ADDRESS, unsigned, withChecksum } from './bytes.ts';

export const SUPERBLOCK_BYTES = 48;

/** Section II.A, version 2. */
export function superblock(root: number, end: number): Uint8Array {
  const signature = Buffer.from('\x89HDF\r\n\x1a\n', 'latin1');
  return withChecksum([
    signature,
    [2, 8, 8, 0],
    unsigned(0, 8),
    NO_ADDRESS,
    unsigned(end, 8),
    unsigned(root, 8),
  ]);
}

function integer(bytes: number, isSigned: boolean): Bytes {
  return [0x10, isSigned ? 8 : 0, 0, 0, ...unsigned(bytes, 4), 0, 0, ...unsigned(8 * bytes, 2)];
}

function float(bytes: number, exponentBits: number): Bytes {
  const [sign, mantissaBits] = [8 * bytes - 1, 8 * bytes - 1 - exponentBits];
  return joined([
    [0x11, 0x20, sign, 0, ...unsigned(bytes, 4), 0, 0, ...unsigned(8 * bytes, 2)],
    [mantissaBits, exponentBits, 0, mantissaBits, ...unsigned((1 << (exponentBits - 1)) - 1, 4)],
  ]);
}

const REFERENCE = [0x17, 0, 0, 0, ...unsigned(8, 4)];

/** A value of any length lies in a heap, and this many bytes point to it. */
export const POINTER_BYTES = 16;

/** Section IV.A.2.d. */
export const DATATYPES = {
  Int16Array: integer(2, true),
  Int32Array: integer(4, true),
  Float32Array: float(4, 8),
  Float64Array: float(8, 11),
  /** UTF-8, in a heap. */
  string: [0x19, 1, 1, 0, ...unsigned(POINTER_BYTES, 4), ...integer(1, false)],
  /** Addresses of datasets, in a heap. */
  references: [0x19, 0, 0, 0, ...unsigned(POINTER_BYTES, 4), ...REFERENCE],
  /** The address of a dataset, and the number of one of its dimensions. */
  dimension: joined([
    [0x36, 2, 0, 0, ...unsigned(12, 4)],
    [...Buffer.from('dataset\0'), 0, ...REFERENCE],
    [...Buffer.from('dimension\0'), 8, ...integer(4, true)],
  ]),
} as const;

export function characters(count: number): Bytes {
  return [0x13, 0, 0, 0, ...unsigned(count, 4)];
}

/** Section IV.A.2.b. Without dimensions, it is a scalar. */
function dataspace(shape: readonly number[]): Bytes {
  return [2, shape.length, 0, Number(shape.length > 0), ...shape.flatMap((length) => unsigned(length, 8))];
}

/** Section III.E. A collection of the global heap, which is filled and then encoded. */
export class Heap {
  readonly #address: number;
  readonly #parts: Bytes[] = [];
  #count = 0;

  constructor(address: number) {
    this.#address = address;
  }

  /** Gives the pointer to a value, which has `items` characters or references. */
  add(value: Bytes, items: number): Bytes {
    const index = unsigned(++this.#count, 2);
    const head = [...index, ...unsigned(0, 6), ...unsigned(value.length, 8)];
    this.#parts.push(head, value, unsigned(0, -value.length & 7));
    return [...unsigned(items, 4), ...unsigned(this.#address, 8), ...index, 0, 0];
  }

  encode(): Uint8Array {
    const objects = joined(this.#parts);
    // The last object is the free room, which brings a collection to its least size.
    const free = Math.max(16, 4096 - 16 - objects.length);
    return joined([
      [...Buffer.from('GCOL'), 1, 0, 0, 0, ...unsigned(16 + objects.length + free, 8)],
      objects,
      [...unsigned(0, 8), ...unsigned(free, 8)],
      new Uint8Array(free - 16),
    ]);
  }
}

export interface Attribute {
  readonly name: string;
  readonly datatype: Bytes;
  readonly shape: readonly number[];
  readonly value: Bytes;
}

/** An attribute must fit into a message of 64 kB, with its name and type. */
export const MOST_ATTRIBUTE_BYTES = 65_000;

function message(type: number, parts: readonly Bytes[], order: number = 0): Bytes {
  const body = joined(parts);
  return joined([[type, ...unsigned(body.length, 2), 0, ...unsigned(order, 2)], body]);
}

/** NetCDF lists attributes and variables in the order of their creation, and changes no file that lacks it. */
const IN_ORDER = 3;
const NO_INDEXES = [NO_ADDRESS, NO_ADDRESS, NO_ADDRESS];
/** However many attributes or links there are, they stay in the header. */
const ALWAYS_COMPACT = [0xff, 0xff, 0, 0];

/** Section IV.A.2.m. */
function attributeMessage({ name, datatype, shape, value }: Attribute, order: number): Bytes {
  const described = [Buffer.from(`${name}\0`), datatype, dataspace(shape)];
  const lengths = described.flatMap(({ length }) => unsigned(length, 2));
  return message(0x0c, [[3, 0, ...lengths, 0], ...described, value], order);
}

/** Section IV.A.1.b. */
function objectHeader(own: readonly Bytes[], attributes: readonly Attribute[]): Uint8Array {
  const messages = joined([
    ...own,
    message(0x15, [[0, IN_ORDER], unsigned(attributes.length, 2), ...NO_INDEXES]),
    ...attributes.map(attributeMessage),
  ]);
  const flags = 2 | (IN_ORDER << 2) | 16;
  return withChecksum([
    Buffer.from('OHDR'),
    [2, flags],
    ALWAYS_COMPACT,
    unsigned(messages.length, 4),
    messages,
  ]);
}

/** Values in C order, in one piece. */
export interface Contiguous {
  readonly datatype: Bytes;
  readonly shape: readonly number[];
  readonly address: number;
  readonly bytes: number;
}

export function datasetHeader(data: Contiguous, attributes: readonly Attribute[]): Uint8Array {
  const { datatype, shape, address, bytes } = data;
  const withoutFillValue = message(0x05, [[3, 0x0a]]);
  const layout = message(0x08, [[3, 1], bytes > 0 ? unsigned(address, 8) : NO_ADDRESS, unsigned(bytes, 8)]);
  return objectHeader(
    [message(0x01, [dataspace(shape)]), message(0x03, [datatype]), withoutFillValue, layout],
    attributes,
  );
}

export type Link = readonly [name: string, address: number];

/** Section IV.A.2.g. */
function linkMessage([name, address]: Link, order: number): Bytes {
  const text = Buffer.from(name);
  return message(0x06, [
    [1, 0x15],
    unsigned(order, 8),
    [1],
    unsigned(text.length, 2),
    text,
    unsigned(address, 8),
  ]);
}

export function groupHeader(links: readonly Link[], attributes: readonly Attribute[]): Uint8Array {
  const names = links.map(([name]) => name);
  const unfit = names.find((name, i) => !name || name.includes('/') || names.indexOf(name) < i);
  if (unfit !== undefined)
    throw new Error(`A NetCDF file cannot hold "${unfit}": the name is taken or not allowed`);
  const linkInfo = message(0x02, [[0, IN_ORDER], unsigned(links.length, 8), ...NO_INDEXES]);
  const groupInfo = message(0x0a, [[0, 1], ALWAYS_COMPACT]);
  return objectHeader([linkInfo, groupInfo, ...links.map(linkMessage)], attributes);
}
