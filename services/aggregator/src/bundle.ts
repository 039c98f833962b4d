// A Zarr store travels to `fetch` as one run of bytes: a line of JSON with its files' names and sizes, and then those files.
import { createHash } from 'node:crypto';
import { closeSync, mkdirSync, openSync, readdirSync, readSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as z from 'zod';

/** As in .zmetadata, spectrum/3.0.0 and inputs/concentration/.zarray. None leads out of the store. */
const NAME_IN_STORE = /^(?:\w+\/){0,2}(?:\.z[a-z]+|\d+(?:\.\d+)*)$/;
const listing = z.array(z.tuple([z.string().regex(NAME_IN_STORE), z.int().min(0)]));

export interface Bundle {
  readonly bytes: number;
  /** Of the first line. */
  readonly sha256: string;
  read(position: number, most: number): Buffer;
}

function readAt(path: string, position: number, length: number): Buffer {
  const [file, bytes] = [openSync(path, 'r'), Buffer.allocUnsafe(length)];
  try {
    return bytes.subarray(0, readSync(file, bytes, 0, length, position));
  } finally {
    closeSync(file);
  }
}

const hashOf = (line: Buffer): string => createHash('sha256').update(line).digest('hex');

export function bundleOf(store: string): Bundle {
  const files = readdirSync(store, { recursive: true, encoding: 'utf8' })
    .filter((name) => NAME_IN_STORE.test(name))
    .sort()
    .map((name) => [name, statSync(join(store, name)).size] as const);
  const line = Buffer.from(`${JSON.stringify(files)}\n`);
  function read(position: number, most: number): Buffer {
    const pieces = [line.subarray(position, position + most)];
    let start = line.length;
    for (const [name, size] of files) {
      const [from, to] = [Math.max(0, position - start), Math.min(size, position + most - start)];
      if (from < to) pieces.push(readAt(join(store, name), from, to - from) as typeof line);
      start += size;
    }
    return Buffer.concat(pieces);
  }
  return { bytes: files.reduce((sum, [, size]) => sum + size, line.length), sha256: hashOf(line), read };
}

/** Makes the store from a downloaded bundle. False if that is not the one with this checksum. */
export function unbundle(path: string, sha256: string | undefined, store: string): boolean {
  let head = readAt(path, 0, 1e6);
  while (!head.includes('\n') && head.length < statSync(path).size) head = readAt(path, 0, 4 * head.length);
  const line = head.subarray(0, head.indexOf('\n') + 1);
  if (hashOf(line) !== sha256) return false;
  let position = line.length;
  for (const [name, size] of listing.parse(JSON.parse(line.toString()))) {
    mkdirSync(dirname(join(store, name)), { recursive: true });
    writeFileSync(join(store, name), readAt(path, position, size), { flush: true });
    position += size;
  }
  return true;
}
