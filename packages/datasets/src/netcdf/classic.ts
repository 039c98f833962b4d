// Classic NetCDF. netcdfjs reads the header; it cannot read part of a variable, so the values are read here.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { NetCDFReader } from 'netcdfjs';
import { type AttributeValue, DEFAULT_FILLS, gather, product, stridesOf } from './stored.ts';
import type { StoredFile, StoredVariable } from './stored.ts';

const MAX_HEADER_BYTES = 4 * 1024 * 1024;
const WINDOW_BYTES = 64 * 1024;

const TYPES: Readonly<
  Record<string, { bytes: number; fill?: number; read(from: Buffer, at: number): number }>
> = {
  byte: { bytes: 1, read: (from, at) => from.readInt8(at) },
  char: { bytes: 1, read: (from, at) => from.readUInt8(at) },
  short: { bytes: 2, fill: DEFAULT_FILLS.short, read: (from, at) => from.readInt16BE(at) },
  int: { bytes: 4, fill: DEFAULT_FILLS.int, read: (from, at) => from.readInt32BE(at) },
  float: { bytes: 4, fill: DEFAULT_FILLS.float, read: (from, at) => from.readFloatBE(at) },
  double: { bytes: 8, fill: DEFAULT_FILLS.float, read: (from, at) => from.readDoubleBE(at) },
};

function findAttribute(attributes: unknown, name: string): AttributeValue | undefined {
  const list = attributes as { name: string; type: string; value: string | number | number[] }[];
  const found = list.find((attribute) => attribute.name === name);
  if (!found || typeof found.value === 'string') return found?.value as string | undefined;
  // netcdfjs reads bytes as unsigned.
  return [found.value].flat().map((value) => (found.type === 'byte' ? (value << 24) >> 24 : value));
}

function describe(descriptor: number, fileSize: number): Omit<StoredFile, 'close'> {
  const start = Buffer.alloc(Math.min(fileSize, MAX_HEADER_BYTES));
  readSync(descriptor, start, 0, start.length, 0);
  const { variables, dimensions, recordDimension, globalAttributes } = new NetCDFReader(start);
  const window = Buffer.alloc(WINDOW_BYTES);
  let windowStart = -Infinity;

  const stored = variables.map((variable): [string, StoredVariable] => {
    const type = TYPES[variable.type];
    const shape = variable.dimensions.map((id) => dimensions[id].size || recordDimension.length);
    const strides = stridesOf(shape).map((stride) => stride * type.bytes);
    // Records are padded to four bytes, unless they hold one variable only.
    if (variable.record && variables.some((other) => other.record && other !== variable))
      strides[0] = recordDimension.recordStep ?? 0;
    const last = shape.reduce((at, size, i) => at + (size - 1) * strides[i], variable.offset);
    if (product(shape) > 0 && last + type.bytes > fileSize) throw new Error('it ends before its data does');

    function valueAt(position: number): number {
      if (position < windowStart || position + type.bytes > windowStart + WINDOW_BYTES)
        readSync(descriptor, window, 0, WINDOW_BYTES, (windowStart = position));
      return type.read(window, position - windowStart);
    }
    function texts(): string[] {
      const characters = Buffer.from(Uint8Array.from(gather(shape, strides, variable.offset, valueAt)));
      const length = shape.at(-1) || 1;
      return Array.from({ length: characters.length / length }, (_, i) =>
        characters.toString('utf8', i * length, (i + 1) * length).replaceAll('\0', ''),
      );
    }
    const values: StoredVariable['values'] = (ranges) => {
      const origin = ranges.reduce((at, [from], i) => at + from * strides[i], variable.offset);
      return gather(
        ranges.map(([from, to]) => to - from),
        strides,
        origin,
        valueAt,
      );
    };
    return [
      variable.name,
      {
        dimensions: variable.dimensions.map((id) => dimensions[id].name),
        shape,
        defaultFill: type.fill,
        attribute: (name) => findAttribute(variable.attributes, name),
        values,
        texts,
      },
    ];
  });
  const byName = new Map(stored);
  return {
    attribute: (name) => findAttribute(globalAttributes, name),
    names: () => [...byName.keys()],
    variable: (name) => byName.get(name),
  };
}

export function openClassic(location: string): StoredFile {
  const descriptor = openSync(location, 'r');
  try {
    return { ...describe(descriptor, statSync(location).size), close: () => closeSync(descriptor) };
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}
