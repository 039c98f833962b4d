import { crc32 } from 'node:zlib';
import { DamagedDataError } from '@dropspec/common';
import type { Store } from '@dropspec/store';
import {
  asciiJson,
  CHECKSUMS,
  type Chunking,
  chunkingOf,
  CONSOLIDATED,
  DIMENSIONS_ATTRIBUTE,
  product,
} from '@dropspec/datasets';
import { attributesOf, type Described } from '../result/attributes.ts';
import { type Checksums, ChunkWriter } from './chunk-writer.ts';
import {
  type ArrayLayout,
  type Contents,
  type Dataset,
  fillValueOf,
  type GroupContents,
  incomplete,
  type List,
  masksOf,
  shapeOf,
} from './dataset.ts';

/** With what their keys start with. */
function groupsOf(contents: Contents): [prefix: string, group: GroupContents][] {
  const inner = Object.entries(contents.groups);
  return [['', contents], ...inner.map(([name, group]): [string, GroupContents] => [`${name}/`, group])];
}

/** Text has NumPy's fixed width, in UTF-32. */
function encoded(values: List['values']): { dtype: string; valueBytes: number; bytes: ArrayBufferView } {
  if (typeof values[0] === 'number')
    return { dtype: '<f8', valueBytes: 8, bytes: Float64Array.from(values as ArrayLike<number>) };
  const texts = Array.from(values, (text) =>
    Array.from(String(text), (character) => character.codePointAt(0)!),
  );
  const width = texts.reduce((most, { length }) => Math.max(most, length), 1);
  const bytes = new Uint32Array(width * texts.length);
  texts.forEach((text, i) => bytes.set(text, i * width));
  return { dtype: `<U${width}`, valueBytes: 4 * width, bytes };
}

function withoutEmpty(attributes: object): object {
  return Object.fromEntries(
    Object.entries(attributes).filter(([, value]) => value !== undefined && value !== ''),
  );
}

interface ZarrArray {
  readonly described: Described;
  readonly along: readonly List[];
  readonly dtype: string;
  readonly valueBytes: number;
  readonly fillValue: number | undefined;
  readonly pieces: Iterable<ArrayBufferView>;
}

function* piecesOf(array: GroupContents['arrays'][number]): Generator<ArrayBufferView> {
  for (const piece of array.pieces()) yield array.type === Float64Array ? piece : new array.type(piece);
}

function* arraysIn({ dimensions, coordinates, arrays, variables }: GroupContents): Generator<ZarrArray> {
  const ofList = (list: List, along: List | readonly List[]): ZarrArray => {
    const { bytes, ...type } = encoded(list.values);
    const fillValue = list !== along && type.dtype === '<f8' ? NaN : undefined;
    return { described: list, along: [along].flat(), ...type, fillValue, pieces: [bytes] };
  };
  const ofArray = (array: ArrayLayout, pieces: ZarrArray['pieces']): ZarrArray => ({
    described: array,
    along: array.dimensions,
    dtype: `<${array.type === Int16Array ? 'i' : 'f'}${array.type.BYTES_PER_ELEMENT}`,
    valueBytes: array.type.BYTES_PER_ELEMENT,
    fillValue: fillValueOf(array),
    pieces,
  });
  for (const list of dimensions) yield ofList(list, list);
  for (const list of coordinates) yield ofList(list, list.along);
  for (const array of arrays) yield ofArray(array, piecesOf(array));
  for (const array of variables) yield ofArray(array, []);
}

/** Writes a group's arrays, but not its variables, and gives its metadata by key. */
async function writeGroup(
  store: Store,
  prefix: string,
  group: GroupContents,
  checksums: Checksums,
): Promise<Record<string, object>> {
  const metadata: Record<string, object> = {
    [`${prefix}.zgroup`]: { zarr_format: 2 },
    [`${prefix}.zattrs`]: withoutEmpty({ ...group.texts, ...group.integers, ...group.reals }),
  };
  for (const { described, along, dtype, valueBytes, fillValue, pieces } of arraysIn(group)) {
    const chunking = chunkingOf(prefix + described.name, shapeOf(along), valueBytes);
    const { name, shape, chunks } = chunking;
    metadata[`${name}/.zarray`] = {
      zarr_format: 2,
      shape,
      chunks,
      dtype,
      order: 'C',
      compressor: null,
      filters: null,
      fill_value: Number.isNaN(fillValue) ? 'NaN' : (fillValue ?? null),
    };
    metadata[`${name}/.zattrs`] = {
      ...withoutEmpty({
        ...attributesOf(described),
        flag_masks: described.flags && masksOf(described.flags),
      }),
      [DIMENSIONS_ATTRIBUTE]: along.map((list) => list.name),
    };
    const writer = new ChunkWriter(store, chunking);
    let position = 0;
    for (const piece of pieces) {
      await writer.write(position, piece, checksums);
      position += piece.byteLength / valueBytes;
    }
    await writer.settle();
  }
  return metadata;
}

/** Adds all but the chunks of the variables, which are those in `checksums`. The store is whole after this. */
export async function completeZarr(store: Store, contents: Contents, checksums: Checksums): Promise<void> {
  const metadata: Record<string, object> = {};
  for (const [prefix, group] of groupsOf(contents))
    Object.assign(metadata, await writeGroup(store, prefix, group, checksums));
  for (const [key, content] of Object.entries(metadata)) {
    checksums[key] = crc32(asciiJson(content));
    await store.put(key, asciiJson(content), { isDurable: true });
  }
  // Another run may have taken the store away meanwhile.
  const present = new Set((await store.files()).map(({ key }) => key));
  const keys = Object.keys(checksums).sort();
  const lost = keys.find((key) => !present.has(key));
  if (lost) throw new DamagedDataError(`${store.location}/${lost} was removed`);
  const sorted = Object.fromEntries(keys.map((key) => [key, checksums[key]]));
  await store.put(CONSOLIDATED, asciiJson({ zarr_consolidated_format: 1, metadata, [CHECKSUMS]: sorted }), {
    isDurable: true,
  });
}

/** Streams a dataset into a store. */
export async function writeZarr(store: Store, dataset: Dataset): Promise<void> {
  const contents = dataset.contents();
  const chunkings = groupsOf(contents).flatMap(([prefix, { variables }]) =>
    variables.map(({ name, dimensions, type }): Chunking =>
      chunkingOf(prefix + name, shapeOf(dimensions), type.BYTES_PER_ELEMENT),
    ),
  );
  const writers = chunkings.map((chunking) => new ChunkWriter(store, chunking));
  const [positions, checksums] = [chunkings.map(() => 0), {}];
  try {
    for await (const values of dataset.values()) {
      for (const [i, own] of values.entries()) {
        await writers[i].write(positions[i], own, checksums);
        positions[i] += own.length;
      }
    }
    for (const writer of writers) await writer.settle();
  } finally {
    for (const writer of writers) await writer.close();
  }
  if (chunkings.some(({ shape }, i) => positions[i] !== product(shape))) throw incomplete();
  await completeZarr(store, contents, checksums);
}
