// Zarr version 2, with consolidated metadata and xarray's names for the dimensions. Chunks are not compressed.
import { openStore } from '@dropspec/store';
import { type Page, pageShape } from '../pages.ts';

/** It is written last, so a store without it is unfinished. */
export const CONSOLIDATED = '.zmetadata';
/** The key in it, beside Zarr's own, that has the CRC-32 of every other file. */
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
  return openStore(location).has(CONSOLIDATED);
}
