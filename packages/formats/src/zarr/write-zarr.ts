import { randomBytes } from 'node:crypto';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan, Slab } from '@dropspec/sweep';
import { attributesOf, type Described } from '../result/attributes.ts';
import { type ArrayLayout, contentsOf, type GroupContents, type List } from '../result/contents.ts';
import { INPUTS } from '../result/layout.ts';
import { ChunkWriter } from './chunk-writer.ts';
import { type Chunking, chunkingOf, CONSOLIDATED, DIMENSIONS_ATTRIBUTE } from './metadata.ts';

/** One for each of the plan's variables. */
export function variableChunkings({ axes, bins, variables }: Plan): Chunking[] {
  const shape = axes.map(({ values }) => values.length);
  return variables.map(({ name, spectral }) =>
    spectral ? chunkingOf(name, [...shape, bins], 4) : chunkingOf(name, shape, 8),
  );
}

/** Makes the folders that the variables' chunks go into. */
export function prepareZarr(store: string, plan: Plan): void {
  for (const { name } of plan.variables) mkdirSync(join(store, name), { recursive: true });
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

/** Writes a group's own arrays, and gives its metadata by path. `prefix` is '' or the group's name with a slash. */
function writeGroup(
  store: string,
  scratch: string,
  prefix: string,
  contents: GroupContents,
  variables: readonly ArrayLayout[],
): Record<string, object> {
  const metadata: Record<string, object> = {
    [`${prefix}.zgroup`]: { zarr_format: 2 },
    [`${prefix}.zattrs`]: withoutEmpty({ ...contents.texts, ...contents.integers, ...contents.reals }),
  };
  function add(
    described: Described,
    along: readonly List[],
    dtype: string,
    valueBytes: number,
    pieces: Iterable<ArrayBufferView>,
  ): void {
    const chunking = chunkingOf(
      prefix + described.name,
      along.map(({ values }) => values.length),
      valueBytes,
    );
    const { name, shape, chunks } = chunking;
    const canBeMissing = dtype.startsWith('<f') && along[0] !== described;
    metadata[`${name}/.zarray`] = {
      zarr_format: 2,
      shape,
      chunks,
      dtype,
      order: 'C',
      compressor: null,
      filters: null,
      fill_value: canBeMissing ? 'NaN' : null,
    };
    metadata[`${name}/.zattrs`] = {
      ...withoutEmpty(attributesOf(described)),
      [DIMENSIONS_ATTRIBUTE]: along.map((list) => list.name),
    };
    mkdirSync(join(store, name), { recursive: true });
    const writer = new ChunkWriter(store, scratch, chunking);
    let position = 0;
    for (const piece of pieces) {
      writer.write(position, piece);
      position += piece.byteLength / valueBytes;
    }
    writer.close();
  }
  function addList(list: List, along: List): void {
    const { dtype, valueBytes, bytes } = encoded(list.values);
    add(list, [along], dtype, valueBytes, [bytes]);
  }
  for (const list of contents.dimensions) addList(list, list);
  for (const list of contents.coordinates) addList(list, list.along);
  for (const array of contents.arrays) add(array, array.dimensions, '<f8', 8, array.pieces());
  for (const array of variables)
    add(array, array.dimensions, `<f${array.type.BYTES_PER_ELEMENT}`, array.type.BYTES_PER_ELEMENT, []);
  return metadata;
}

/** zarr-python reads metadata as ASCII. */
function asciiJson(content: object): string {
  return JSON.stringify(content).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Adds all but the chunks of the plan's variables, which must be there. The store is whole after this. */
export function completeZarr(store: string, scratch: string, plan: Plan): void {
  const contents = contentsOf(plan);
  const metadata = {
    ...writeGroup(store, scratch, '', contents, contents.variables),
    ...(contents.inputs && writeGroup(store, scratch, `${INPUTS.group}/`, contents.inputs, [])),
  };
  const temporary = join(scratch, `${randomBytes(8).toString('hex')}.tmp`);
  for (const [name, content] of [
    ...Object.entries(metadata),
    [CONSOLIDATED, { zarr_consolidated_format: 1, metadata }] as const,
  ]) {
    writeFileSync(temporary, asciiJson(content), { flush: true });
    renameSync(temporary, join(store, name));
  }
}

/** Streams every row of the plan, in order, into a new store. */
export function writeZarr(store: string, plan: Plan, slabs: Iterable<Slab>): void {
  prepareZarr(store, plan);
  const writers = variableChunkings(plan).map((chunking) => new ChunkWriter(store, store, chunking));
  let row = 0;
  for (const { rows, values } of slabs) {
    values.forEach((own, i) => writers[i].write((row * own.length) / rows, own));
    row += rows;
  }
  if (row !== plan.rows) throw new Error('The result is missing some of its spectra');
  completeZarr(store, store, plan);
}
