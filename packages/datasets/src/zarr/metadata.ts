// What marks a Zarr store, and how dropspec lays out its own: version 2, consolidated, and not compressed.
import { openStore } from '@dropspec/store';
import { type Page, pageShape } from '../pages.ts';

/** dropspec writes it last, so a result without it is unfinished. */
export const CONSOLIDATED = '.zmetadata';
export const GROUP_2 = '.zgroup';
export const NODE_3 = 'zarr.json';
/** A store of either version has one of these at its top. */
export const ZARR_MARKERS = [CONSOLIDATED, GROUP_2, NODE_3];
/** The key in the consolidated metadata, beside Zarr's own, that has the CRC-32 of every other file. */
export const CHECKSUMS = 'dropspec_crc32';
export const DIMENSIONS_ATTRIBUTE = '_ARRAY_DIMENSIONS';

/** Larger chunks would more often straddle two blocks, and smaller ones make more files. */
const CHUNK_BYTES = 2 * 1024 * 1024;

export interface Chunking {
  /** Within the store. */
  readonly name: string;
  readonly shape: readonly number[];
  /** A chunk is a page: its values are consecutive in C order. */
  readonly chunks: readonly number[];
  readonly valueBytes: number;
}

export function chunkingOf(name: string, shape: readonly number[], valueBytes: number): Chunking {
  return { name, shape, valueBytes, chunks: pageShape(shape, valueBytes, CHUNK_BYTES) };
}

/** As in `spectrum/3.0.0`. */
export function chunkPath({ name, chunks }: Chunking, { ranges }: Page): string {
  return `${name}/${ranges.map(([start], i) => start / chunks[i]).join('.') || '0'}`;
}

/** A chunk at an array's end is as large as the others. */
export function chunkBytes({ chunks, valueBytes }: Chunking): number {
  return chunks.reduce((bytes, length) => bytes * length, valueBytes);
}

/** zarr-python reads metadata as ASCII. */
export function asciiJson(content: unknown): string {
  return JSON.stringify(content).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export async function isZarrStore(location: string): Promise<boolean> {
  const store = openStore(location);
  if (await store.has(CONSOLIDATED)) return true;
  return (await Promise.all([store.has(GROUP_2), store.has(NODE_3)])).includes(true);
}
