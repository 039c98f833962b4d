// Reads any box of a Zarr array from its chunks, which may lie in shards.
import { product, type Ranges, stridesOf, textsOfCharacters, UnsupportedError } from '../cf/stored.ts';
import type { StoredType, StoredVariable, Values } from '../cf/stored.ts';
import { type Chunk, type ChunkDecoder, chunkDecoder, type Codec, decodeBytes } from './chunk-decoder.ts';
import { viewOf } from './compression.ts';
import { type ArrayLayout, codecOf } from './nodes.ts';

/** What the arrays of one store share. */
export interface ChunkSource {
  /** Nothing for a chunk that was never written. */
  get(key: string): Uint8Array | undefined;
  /** The error for a key whose bytes do not decode. */
  damaged(key: string, cause: unknown): Error;
  /** Chunks that were read in part, as the next read will want the rest. */
  readonly held: { get(key: string): Chunk | undefined; set(key: string, chunk: Chunk): unknown };
}

interface Grid extends ChunkDecoder {
  readonly chunks: readonly number[];
  keyOf(chunk: readonly number[]): string;
  bytesOf(chunk: readonly number[]): Uint8Array | undefined;
}

/** An offset and a length, each a uint64. */
const INDEX_ENTRY_BYTES = 16;
const ABSENT = 0xffff_ffff_ffff_ffffn;

function gridOf(path: string, { chunks, dtype, codecs, keyOf }: ArrayLayout, source: ChunkSource): Grid {
  const [first, ...after] = codecs;
  if (first?.name !== 'sharding_indexed') {
    const ownKey: Grid['keyOf'] = (chunk) => `${path}/${keyOf(chunk)}`;
    return {
      ...chunkDecoder(chunks, dtype, codecs),
      chunks,
      keyOf: ownKey,
      bytesOf: (chunk) => source.get(ownKey(chunk)),
    };
  }
  const listed = (key: string): Codec[] => (first.configuration[key] as Codec[]).map(codecOf);
  const inner = first.configuration.chunk_shape as number[];
  const counts = chunks.map((length, i) => length / inner[i]);
  const strides = stridesOf(counts);
  const [order, ...checksums] = listed('index_codecs');
  if (order.name !== 'bytes')
    throw new UnsupportedError(`has shards whose index is encoded with ${order.name}`);
  const indexBytes = INDEX_ENTRY_BYTES * product(counts) + 4 * checksums.length;
  const shardKey: Grid['keyOf'] = (chunk) =>
    `${path}/${keyOf(chunk.map((at, i) => Math.floor(at / counts[i])))}`;

  function openShard(key: string): { bytes: Uint8Array; index: DataView } | undefined {
    const stored = source.get(key);
    if (!stored) return undefined;
    const bytes = decodeBytes(stored, after);
    const index =
      first.configuration.index_location === 'start'
        ? bytes.subarray(0, indexBytes)
        : bytes.subarray(-indexBytes);
    return { bytes, index: viewOf(decodeBytes(index, checksums)) };
  }
  let last: { key: string; shard: ReturnType<typeof openShard> } | undefined;
  function bytesOf(chunk: readonly number[]): Uint8Array | undefined {
    const key = shardKey(chunk);
    const { shard } = (last = last?.key === key ? last : { key, shard: openShard(key) });
    if (!shard) return undefined;
    const entry = INDEX_ENTRY_BYTES * chunk.reduce((sum, at, i) => sum + (at % counts[i]) * strides[i], 0);
    const [offset, length] = [entry, entry + 8].map((at) =>
      shard.index.getBigUint64(at, order.configuration.endian !== 'big'),
    );
    // A copy, as the values are unpacked in place.
    return offset === ABSENT
      ? undefined
      : new Uint8Array(shard.bytes.subarray(Number(offset), Number(offset + length)));
  }
  return { ...chunkDecoder(inner, dtype, listed('codecs')), chunks: inner, keyOf: shardKey, bytesOf };
}

/** The indices of the chunks that the box touches. */
function* chunksIn(
  ranges: Ranges,
  chunks: readonly number[],
  outer: readonly number[] = [],
): Generator<readonly number[]> {
  const axis = outer.length;
  if (axis === ranges.length) return yield outer;
  for (let at = Math.floor(ranges[axis][0] / chunks[axis]); at * chunks[axis] < ranges[axis][1]; at++)
    yield* chunksIn(ranges, chunks, [...outer, at]);
}

interface Run {
  readonly at: number;
  readonly strides: readonly number[];
}

function copyBox<T>(
  sizes: readonly number[],
  from: ArrayLike<T>,
  source: Run,
  to: Record<number, T>,
  target: Run,
): void {
  function walk(axis: number, read: number, written: number): void {
    const [size, step, stride] = [sizes[axis] ?? 1, source.strides[axis] ?? 0, target.strides[axis] ?? 0];
    if (axis >= sizes.length - 1) for (let i = 0; i < size; i++) to[written + i] = from[read + i * step];
    else for (let i = 0; i < size; i++) walk(axis + 1, read + i * step, written + i * stride);
  }
  walk(0, source.at, target.at);
}

const KINDS: Readonly<Record<string, StoredType['kind']>> = {
  i: 'signed',
  u: 'unsigned',
  b: 'unsigned',
  S: 'string',
  U: 'string',
  O: 'string',
};

export function arrayReader(
  path: string,
  layout: ArrayLayout,
  source: ChunkSource,
): Pick<StoredVariable, 'type' | 'values' | 'texts'> {
  const { shape, dtype, fill } = layout;
  const type: StoredType = {
    kind: dtype === '|S1' ? 'character' : (KINDS[dtype[1]] ?? 'float'),
    bytes: Number(dtype.slice(2)) || 8,
  };
  let known: Grid | undefined;

  function chunkAt(grid: Grid, chunk: readonly number[], isReadWhole: boolean): Chunk | undefined {
    const name = `${path}/${chunk.join()}`;
    const held = source.held.get(name);
    if (held) return isReadWhole ? held.slice() : held;
    try {
      const bytes = grid.bytesOf(chunk);
      const values = bytes && grid.decode(bytes);
      if (values && !isReadWhole) source.held.set(name, values);
      return values;
    } catch (error) {
      throw source.damaged(grid.keyOf(chunk), error);
    }
  }

  function read<Box extends Values | string[]>(
    ranges: Ranges,
    emptyBox: (count: number) => Box,
  ): Box | Values {
    const grid = (known ??= gridOf(path, layout, source));
    const { chunks, strides } = grid;
    const boxShape = ranges.map(([start, end]) => end - start);
    const [count, boxStrides] = [product(boxShape), stridesOf(boxShape)];
    let box: Box | undefined;
    for (const chunk of count > 0 ? chunksIn(ranges, chunks) : []) {
      const origin = chunk.map((at, i) => at * chunks[i]);
      const starts = ranges.map(([start], i) => Math.max(start, origin[i]));
      const sizes = ranges.map(([, end], i) => Math.min(end, origin[i] + chunks[i]) - starts[i]);
      const isWhole = sizes.every((size, i) => size === Math.min(chunks[i], shape[i] - origin[i]));
      const values = chunkAt(grid, chunk, isWhole);
      if (!values) continue;
      // A page of a result is a chunk, and needs no copy.
      const isBox =
        isWhole &&
        product(sizes) === count &&
        sizes.every((size, i) => size === 1 || strides[i] === boxStrides[i]);
      if (isBox && (values instanceof Float32Array || values instanceof Float64Array))
        return values.subarray(0, count);
      copyBox<number | string>(
        sizes,
        values,
        { strides, at: starts.reduce((at, start, i) => at + (start - origin[i]) * strides[i], 0) },
        (box ??= emptyBox(count)),
        {
          strides: boxStrides,
          at: starts.reduce((at, start, i) => at + (start - ranges[i][0]) * boxStrides[i], 0),
        },
      );
    }
    return box ?? emptyBox(count);
  }

  const values: StoredVariable['values'] = (ranges) =>
    read(ranges, (count) => new (dtype.endsWith('f4') ? Float32Array : Float64Array)(count).fill(fill));
  const whole = shape.map((length) => [0, length] as const);
  return {
    type,
    values,
    texts: () =>
      type.kind === 'character'
        ? textsOfCharacters(Uint8Array.from(values(whole)), shape)
        : (read(whole, (count) => Array<string>(count).fill('')) as string[]),
  };
}
