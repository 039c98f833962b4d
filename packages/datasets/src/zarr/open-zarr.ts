// A Zarr store in a folder or a bucket. Its metadata is read at once, and its chunks as they are asked for.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { InputError, UnavailableError } from '@dropspec/common';
import { type BlockingReader, blockingReader, isInBucket, locationIn, openStore } from '@dropspec/store';
import { LRUCache } from 'lru-cache';
import { type AttributeValue, type StoredFile, type StoredGroup, UnsupportedError } from '../cf/stored.ts';
import { arrayReader, type ChunkSource } from './array.ts';
import type { Chunk } from './chunk-decoder.ts';
import { loadCompressors } from './compression.ts';
import { type Nodes, readNodes, type ZarrNode } from './nodes.ts';

const HELD_BYTES = 256 * 1024 * 1024;
/** The chunks of dropspec's own stores are read one after the other. */
const HELD_BYTES_OF_OWN = 8 * 1024 * 1024;

function folderReader(folder: string): BlockingReader {
  return {
    get(key) {
      try {
        return readFileSync(join(folder, key));
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code === 'ENOENT') return undefined;
        throw new InputError(`${join(folder, key)}: cannot be read (${code}). Make the store readable`);
      }
    },
    close() {},
  };
}

function chunkSource(store: string, reader: BlockingReader, { checksums }: Nodes): ChunkSource {
  const damaged: ChunkSource['damaged'] = (key, cause) => {
    if ([InputError, UnavailableError, UnsupportedError].some((type) => cause instanceof type))
      return cause as Error;
    const problem = checksums
      ? 'is missing or cut off. Copy the store again, or run its sweep again'
      : 'is cut off or damaged. Copy the store again';
    return new InputError(`${locationIn(store, key)}: ${problem}`, { cause });
  };
  function get(key: string): Uint8Array | undefined {
    const bytes = reader.get(key);
    if (!checksums || !(key in checksums)) return bytes;
    if (!bytes) throw damaged(key, undefined);
    // In a bucket, another result replaces this one chunk by chunk.
    if (!isInBucket(store) || crc32(bytes) === checksums[key]) return bytes;
    throw new InputError(
      `${locationIn(store, key)}: is not as it was written. If a run is replacing the store, wait for it. Else run its sweep again`,
    );
  }
  const maxSize = checksums ? HELD_BYTES_OF_OWN : HELD_BYTES;
  const sizeCalculation = (chunk: Chunk): number =>
    Math.min(maxSize, Array.isArray(chunk) ? 8 * chunk.length : chunk.byteLength);
  return { get, damaged, held: new LRUCache<string, Chunk>({ maxSize, sizeCalculation }) };
}

function attributeOf({ attributes }: ZarrNode, name: string): AttributeValue | undefined {
  const value = Object.hasOwn(attributes, name) ? attributes[name] : undefined;
  if (value === undefined || value === null) return undefined;
  const list = [value].flat();
  if (list.every((item) => typeof item === 'number')) return list;
  return list.map((item) => (typeof item === 'string' ? item : JSON.stringify(item))).join(' ');
}

function groupAt(prefix: string, nodes: Nodes, source: ChunkSource): StoredGroup {
  const members = new Map(
    [...nodes.byPath]
      .filter(([path]) => path.startsWith(prefix))
      .map(([path, node]) => [path.slice(prefix.length), node] as const)
      // No name may lead out of the store.
      .filter(([name]) => /^[^/\\]+$/.test(name) && name !== '..'),
  );
  const own = nodes.byPath.get(prefix.slice(0, -1)) ?? { attributes: {} };
  return {
    attribute: (name) => attributeOf(own, name),
    names: () => [...members.keys()],
    variable(name) {
      const node = members.get(name);
      if (!node?.array) return undefined;
      const { shape, dimensions, chunks } = node.array;
      return {
        ...arrayReader(prefix + name, node.array, source),
        shape,
        dimensions: shape.map((_, i) => dimensions?.[i] ?? (i ? `${name}_${i}` : name)),
        pageShape: nodes.checksums && chunks,
        attribute: (key) => attributeOf(node, key),
      };
    },
    groups: () =>
      new Map(
        [...members].flatMap(([name, { array }]) =>
          array ? [] : [[name, groupAt(`${prefix}${name}/`, nodes, source)]],
        ),
      ),
  };
}

export async function openZarr(store: string): Promise<StoredFile> {
  const nodes = await readNodes(openStore(store));
  if ([...nodes.byPath.values()].some(({ array }) => array?.codecs.length)) await loadCompressors();
  const reader = isInBucket(store) ? await blockingReader(store) : folderReader(store);
  return { ...groupAt('', nodes, chunkSource(store, reader, nodes)), close: () => reader.close() };
}
