// Reads the stores that dropspec writes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { bytesOf as bufferOf, InputError } from '@dropspec/common';
import { type BlockingReader, blockingReader, isInBucket, locationIn } from '@dropspec/store';
import { product } from '../netcdf/stored.ts';
import type { Archive, StoredArray, Values } from '../netcdf/archive.ts';
import { type Page, pageAt } from '../pages.ts';
import { CHECKSUMS, chunkBytes, chunkPath, CONSOLIDATED, DIMENSIONS_ATTRIBUTE } from './metadata.ts';

/** As in `spectrum/.zarray`. */
const MEMBER_KEY = /^(\w+)\/\.z(?:array|group)$/;

type Attributes = Readonly<Record<string, string | number | string[] | undefined>>;

interface ArrayMetadata {
  readonly shape: number[];
  readonly chunks: number[];
  readonly dtype: string;
  readonly order: string;
  readonly compressor: unknown;
  readonly filters: unknown;
}

const NUMBERS = { '<f4': Float32Array, '<f8': Float64Array, '<i2': Int16Array };
/** As in <U12. */
const TEXT = /^<U(\d+)$/;

function arePages({ shape, chunks }: ArrayMetadata): boolean {
  const cut = chunks.findLastIndex((length, i) => length < shape[i]);
  return chunks.every((length, i) => (i < cut ? length === 1 : length <= shape[i]));
}

function arrayOf(
  store: string,
  get: BlockingReader['get'],
  name: string,
  metadata: ArrayMetadata,
  attributes: Attributes,
): StoredArray {
  const { shape, chunks, dtype, order, compressor, filters } = metadata;
  const type = NUMBERS[dtype as keyof typeof NUMBERS] as (typeof NUMBERS)[keyof typeof NUMBERS] | undefined;
  const characters = TEXT.exec(dtype)?.[1];
  if (!(type ?? characters) || compressor || filters || order !== 'C' || !arePages(metadata))
    throw new InputError(
      `${store}: was saved again by another program, with other chunks or compression. Save it with to_netcdf instead`,
    );
  const chunking = { name, shape, chunks, valueBytes: type?.BYTES_PER_ELEMENT ?? 4 * Number(characters) };

  function bytesOf(page: Page): ArrayBuffer {
    const key = chunkPath(chunking, page);
    const bytes = get(key);
    if (bytes?.length !== chunkBytes(chunking))
      throw new InputError(
        `${locationIn(store, key)}: is missing or cut off. Copy the store again, or run its sweep again`,
      );
    return bytes.buffer.slice(
      bytes.byteOffset,
      bytes.byteOffset + page.count * chunking.valueBytes,
    ) as ArrayBuffer;
  }
  function read(page: Page): Values {
    const values = new type!(bytesOf(page));
    return values instanceof Int16Array ? Float64Array.from(values) : values;
  }
  function textsOf(page: Page): string[] {
    const [codes, width] = [new Uint32Array(bytesOf(page)), Number(characters)];
    return Array.from({ length: page.count }, (_, i) =>
      String.fromCodePoint(...codes.subarray(i * width, (i + 1) * width).filter(Boolean)),
    );
  }
  function all(): ArrayLike<number | string> {
    const pages: Page[] = [];
    for (let position = 0; position < product(shape); position += pages[pages.length - 1].count)
      pages.push(pageAt(shape, chunks, position));
    if (characters) return pages.flatMap(textsOf);
    const values = new Float64Array(product(shape));
    for (const page of pages) values.set(read(page), page.first);
    return values;
  }
  const dimensions = attributes[DIMENSIONS_ATTRIBUTE] as string[];
  return {
    shape,
    dimensions,
    isDimension: dimensions.join() === name,
    pageShape: chunks,
    attribute: (key) => attributes[key]?.toString(),
    all,
    read,
  };
}

function folderReader(folder: string): BlockingReader {
  return {
    get(key) {
      try {
        return readFileSync(join(folder, key));
      } catch {
        return undefined;
      }
    },
    close() {},
  };
}

export async function openZarrArchive(store: string): Promise<Archive> {
  const reader = isInBucket(store) ? await blockingReader(store) : folderReader(store);
  const { metadata, [CHECKSUMS]: checksums = {} } = JSON.parse(
    bufferOf(reader.get(CONSOLIDATED)!).toString(),
  ) as {
    metadata: Record<string, object | undefined>;
    [CHECKSUMS]?: Record<string, number>;
  };
  /** In a bucket, another result replaces this one chunk by chunk. */
  function get(key: string): Uint8Array | undefined {
    const bytes = reader.get(key);
    if (!isInBucket(store) || !bytes || !(key in checksums) || crc32(bytes) === checksums[key]) return bytes;
    throw new InputError(
      `${locationIn(store, key)}: is not as it was written. If a run is replacing the store, wait for it. Else run its sweep again`,
    );
  }
  const attributesAt = (path?: string): Attributes =>
    (metadata[path ? `${path}/.zattrs` : '.zattrs'] ?? {}) as Attributes;
  return {
    names: () => Object.keys(metadata).flatMap((key) => MEMBER_KEY.exec(key)?.[1] ?? []),
    attribute: (name, group) => attributesAt(group)[name]?.toString(),
    array(path) {
      const own = metadata[`${path}/.zarray`] as ArrayMetadata | undefined;
      return own && arrayOf(store, get, path, own, attributesAt(path));
    },
    close: () => reader.close(),
  };
}
