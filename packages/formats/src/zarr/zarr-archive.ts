// Reads the stores that dropspec writes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@dropspec/common';
import { product } from '../netcdf/stored.ts';
import type { Archive, StoredArray, Values } from '../result/archive.ts';
import { type Page, pageAt } from '../result/pages.ts';
import { chunkBytes, chunkPath, CONSOLIDATED, DIMENSIONS_ATTRIBUTE } from './metadata.ts';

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

function arrayOf(store: string, name: string, metadata: ArrayMetadata, attributes: Attributes): StoredArray {
  const { shape, chunks, dtype, order, compressor, filters } = metadata;
  const type = NUMBERS[dtype as keyof typeof NUMBERS] as (typeof NUMBERS)[keyof typeof NUMBERS] | undefined;
  const characters = TEXT.exec(dtype)?.[1];
  if (!(type ?? characters) || compressor || filters || order !== 'C' || !arePages(metadata))
    throw new InputError(
      `${store}: was saved again by another program, with other chunks or compression. Save it with to_netcdf instead`,
    );
  const chunking = { name, shape, chunks, valueBytes: type?.BYTES_PER_ELEMENT ?? 4 * Number(characters) };

  function bytesOf(page: Page): ArrayBuffer {
    const path = join(store, chunkPath(chunking, page));
    const damaged = (cause?: unknown): InputError =>
      new InputError(`${path}: is missing or cut off. Copy the store again, or run its sweep again`, {
        cause,
      });
    let bytes;
    try {
      bytes = readFileSync(path);
    } catch (cause) {
      throw damaged(cause);
    }
    if (bytes.length !== chunkBytes(chunking)) throw damaged();
    return bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + page.count * chunking.valueBytes);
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

export function openZarrArchive(store: string): Archive {
  const { metadata } = JSON.parse(readFileSync(join(store, CONSOLIDATED), 'utf8')) as {
    metadata: Record<string, object | undefined>;
  };
  const attributesAt = (path?: string): Attributes =>
    (metadata[path ? `${path}/.zattrs` : '.zattrs'] ?? {}) as Attributes;
  return {
    names: () => Object.keys(metadata).flatMap((key) => MEMBER_KEY.exec(key)?.[1] ?? []),
    attribute: (name, group) => attributesAt(group)[name]?.toString(),
    array(path) {
      const own = metadata[`${path}/.zarray`] as ArrayMetadata | undefined;
      return own && arrayOf(store, path, own, attributesAt(path));
    },
    close: () => undefined,
  };
}
