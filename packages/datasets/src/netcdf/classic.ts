// Classic NetCDF in its three versions: CDF-1, CDF-2 with 64-bit offsets, and CDF-5 with 64-bit counts and more types.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { type AttributeValue, gather, netcdfFillOf, product, stridesOf } from '../cf/stored.ts';
import { textOfBytes, textsOfCharacters } from '../cf/stored.ts';
import type { StoredFile, StoredType, StoredVariable } from '../cf/stored.ts';

const WINDOW_BYTES = 64 * 1024;

interface Type extends StoredType {
  readonly read: (from: Buffer, at: number) => number;
}

/** By their numbers in the file. */
const TYPES: Readonly<Record<number, Type>> = {
  1: { kind: 'signed', bytes: 1, read: (from, at) => from.readInt8(at) },
  2: { kind: 'character', bytes: 1, read: (from, at) => from.readUInt8(at) },
  3: { kind: 'signed', bytes: 2, read: (from, at) => from.readInt16BE(at) },
  4: { kind: 'signed', bytes: 4, read: (from, at) => from.readInt32BE(at) },
  5: { kind: 'float', bytes: 4, read: (from, at) => from.readFloatBE(at) },
  6: { kind: 'float', bytes: 8, read: (from, at) => from.readDoubleBE(at) },
  7: { kind: 'unsigned', bytes: 1, read: (from, at) => from.readUInt8(at) },
  8: { kind: 'unsigned', bytes: 2, read: (from, at) => from.readUInt16BE(at) },
  9: { kind: 'unsigned', bytes: 4, read: (from, at) => from.readUInt32BE(at) },
  10: { kind: 'signed', bytes: 8, read: (from, at) => Number(from.readBigInt64BE(at)) },
  11: { kind: 'unsigned', bytes: 8, read: (from, at) => Number(from.readBigUInt64BE(at)) },
};
const [BYTE, UINT32, UINT64] = [TYPES[7], TYPES[9], TYPES[11]];

type ValueAt = (type: Type, position: number) => number;
type Attributes = ReadonlyMap<string, AttributeValue>;

interface Header {
  readonly attributes: Attributes;
  readonly records: number;
  readonly variables: readonly {
    readonly name: string;
    /** That of the records has the size 0. */
    readonly along: readonly { readonly name: string; readonly size: number }[];
    readonly attributes: Attributes;
    readonly type: Type;
    readonly offset: number;
  }[];
}

function cutOff(): Error {
  return new Error('it ends before its data does');
}

function padded(bytes: number): number {
  return 4 * Math.ceil(bytes / 4);
}

function readHeader(valueAt: ValueAt, fileSize: number): Header {
  const version = valueAt(BYTE, 3);
  let position = 4;
  const next = (type: Type): number => valueAt(type, (position += type.bytes) - type.bytes);
  const count = (): number => next(version === 5 ? UINT64 : UINT32);
  function several<T>(item: () => T): T[] {
    const length = count();
    if (position + length > fileSize) throw cutOff();
    const items: T[] = [];
    while (items.length < length) items.push(item());
    position = padded(position);
    return items;
  }
  function tagged<T>(item: () => T): T[] {
    next(UINT32);
    return several(item);
  }
  const text = (): string => textOfBytes(Uint8Array.from(several(() => next(BYTE))));
  function attribute(): [string, AttributeValue] {
    const [name, type] = [text(), TYPES[next(UINT32)]];
    return [name, type.kind === 'character' ? text() : several(() => next(type))];
  }
  const records = count();
  const dimensions = tagged(() => ({ name: text(), size: count() }));
  const attributes = new Map(tagged(attribute));
  const variables = tagged(() => {
    const [name, along] = [text(), several(() => dimensions[count()])];
    const [own, type] = [new Map(tagged(attribute)), TYPES[next(UINT32)]];
    // The size in bytes, which overflows for a large variable.
    count();
    return { name, along, attributes: own, type, offset: next(version === 1 ? UINT32 : UINT64) };
  });
  return { attributes, records, variables };
}

function describe(descriptor: number, mayBeCut: boolean): Omit<StoredFile, 'close'> {
  const fileSize = fstatSync(descriptor).size;
  const window = Buffer.alloc(WINDOW_BYTES);
  let windowStart = -Infinity;
  const valueAt: ValueAt = (type, position) => {
    if (position + type.bytes > fileSize) throw cutOff();
    if (position < windowStart || position + type.bytes > windowStart + WINDOW_BYTES)
      readSync(descriptor, window, 0, WINDOW_BYTES, (windowStart = position));
    return type.read(window, position - windowStart);
  };
  const header = readHeader(valueAt, fileSize);
  const inRecord = header.variables
    .filter(({ along }) => along[0]?.size === 0)
    .map(({ along, type }) => type.bytes * product(along.slice(1).map(({ size }) => size)));
  // Records are padded to four bytes, unless they hold one variable only.
  const recordBytes =
    inRecord.length === 1 ? inRecord[0] : inRecord.reduce((sum, own) => sum + padded(own), 0);
  const recordsAt = Math.min(
    ...header.variables.filter(({ along }) => along[0]?.size === 0).map(({ offset }) => offset),
  );
  const endPadding = inRecord.length > 1 ? padded(inRecord.at(-1)!) - inRecord.at(-1)! : 0;
  const whole = Math.floor((fileSize + endPadding - recordsAt) / recordBytes);
  const records = mayBeCut && whole > 0 ? Math.min(whole, header.records) : header.records;
  let isCut = records < header.records;

  const stored = header.variables.map(
    ({ name, along, attributes, type, offset }): [string, StoredVariable] => {
      const shape = along.map(({ size }) => size || records);
      const strides = stridesOf(shape).map((stride, i) =>
        along[i].size ? stride * type.bytes : recordBytes,
      );
      const last = shape.reduce((at, size, i) => at + (size - 1) * strides[i], offset);
      isCut ||= product(shape) > 0 && last + type.bytes > fileSize;
      if (isCut && !mayBeCut) throw cutOff();
      const values: StoredVariable['values'] = (ranges) =>
        gather(
          ranges.map(([from, to]) => to - from),
          strides,
          ranges.reduce((at, [from], i) => at + from * strides[i], offset),
          (position) => valueAt(type, position),
        );
      return [
        name,
        {
          dimensions: along.map((dimension) => dimension.name),
          shape,
          type,
          defaultFill: netcdfFillOf(type),
          attribute: (key) => attributes.get(key),
          values,
          texts: () => textsOfCharacters(Uint8Array.from(values(shape.map((size) => [0, size]))), shape),
        },
      ];
    },
  );
  const byName = new Map(stored);
  return {
    isCut,
    attribute: (name) => header.attributes.get(name),
    names: () => [...byName.keys()],
    variable: (name) => byName.get(name),
    groups: () => new Map(),
  };
}

/** With `mayBeCut`, a file that is cut off has its whole records, and a read fails only if it passes the end. */
export function openClassic(location: string, mayBeCut: boolean): StoredFile {
  const descriptor = openSync(location, 'r');
  try {
    return { ...describe(descriptor, mayBeCut), close: () => closeSync(descriptor) };
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}
