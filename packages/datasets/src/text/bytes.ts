// Getting at a file's bytes, whether it is gzipped or not, on disk, in a pipe or in a bucket.
import { closeSync, createReadStream, createWriteStream, mkdtempSync, openSync } from 'node:fs';
import { readSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip, gunzipSync } from 'node:zlib';
import { InputError, UnavailableError } from '@dropspec/common';
import { download, isInBucket, refuseBucket } from '@dropspec/store';
import { isZarrStore } from '../zarr/metadata.ts';

const MIB = 1024 * 1024;
/** For what is held in memory whole, and for pipes, which may be endless. */
const MAX_WHOLE_BYTES = 256 * MIB;
/** For what is read piece by piece. A year of 30 s Parsivel telegrams is 5 GiB. */
const MAX_STREAMED_BYTES = 16 * 1024 * MIB;
/** A dry day of telegrams packs about 100 to 1, and nothing packs much beyond 1000 to 1. */
const MAX_GZIP_RATIO = 400;
const RATIO_APPLIES_FROM_BYTES = 64 * MIB;
const CHUNK_BYTES = MIB / 4;

export const STANDARD_INPUT = '-';

function locationOf(path: string): string {
  return path === STANDARD_INPUT ? '/dev/stdin' : path;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file. Check the path',
  ENOTDIR: 'no such file. Check the path',
  EACCES: 'permission denied. Make the file readable',
  Z_BUF_ERROR: 'the gzip data is cut off. Copy or download the file again',
  Z_DATA_ERROR: 'the gzip data is damaged. Copy or download the file again',
};

function unreadable(path: string, error: unknown): Error {
  if (error instanceof InputError || error instanceof UnavailableError) return error;
  const { code, message } = error as NodeJS.ErrnoException;
  return new InputError(`${path}: ${CAUSES[code ?? ''] ?? `cannot be read (${message})`}.`);
}

function tooLarge(path: string, limit: number, unpacked = false): InputError {
  const size = limit >= MIB ? `${Math.round(limit / MIB)} MiB` : `${limit} bytes`;
  return new InputError(
    `${path}: ${unpacked ? 'unpacks to more' : 'is larger'} than the limit of ${size}. ` +
      'Check that it is the right file, or split it.',
  );
}

/** Refuses what cannot be read to its end, and tells a file on disk from a pipe. */
function isOnDisk(path: string, maxBytes: number): boolean {
  refuseBucket(path);
  const stats = statSync(locationOf(path));
  if (stats.isDirectory()) throw new InputError(`${path}: is a directory. Name a file in it.`);
  if (stats.isCharacterDevice() || stats.isBlockDevice())
    throw new InputError(`${path}: is a device. Name a file or a pipe.`);
  if (stats.size > maxBytes) throw tooLarge(path, maxBytes);
  return stats.isFile();
}

export function* fileChunks(name: string): Generator<Buffer> {
  const path = locationOf(name);
  // Standard input is a socket when Node starts us, and a socket cannot be opened by name.
  const stats = statSync(path);
  const borrowed = path === '/dev/stdin' && stats.isSocket();
  const descriptor = borrowed ? 0 : openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let position = 0; ;) {
      // A file behind /dev/stdin may share its position with an earlier reading.
      const size = readSync(descriptor, buffer, 0, CHUNK_BYTES, stats.isFile() ? position : null);
      if (size === 0) return;
      position += size;
      yield Buffer.from(buffer.subarray(0, size));
    }
  } finally {
    if (!borrowed) closeSync(descriptor);
  }
}

/** The first piece of a file on disk. */
export function firstBytes(path: string): Buffer {
  const [first] = fileChunks(path);
  return first ?? Buffer.alloc(0);
}

function isGzip(bytes: Buffer): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** All of a file or pipe, unpacked. The limit holds both before and after unpacking. */
export function readBytes(path: string, maxBytes = MAX_WHOLE_BYTES): Buffer {
  try {
    isOnDisk(path, maxBytes);
    const chunks: Buffer[] = [];
    let size = 0;
    for (const chunk of fileChunks(path)) {
      if ((size += chunk.length) > maxBytes) throw tooLarge(path, maxBytes);
      chunks.push(chunk);
    }
    const bytes = Buffer.concat(chunks);
    return isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength: maxBytes }) : bytes;
  } catch (error) {
    const overflowed = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw overflowed ? tooLarge(path, maxBytes, true) : unreadable(path, error);
  }
}

async function unpack({ path, location }: PlainFile, target: string): Promise<void> {
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  async function* limited(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let size = 0;
    for await (const chunk of chunks) {
      if ((size += chunk.length) > MAX_STREAMED_BYTES) throw tooLarge(path, MAX_STREAMED_BYTES, true);
      if (size > RATIO_APPLIES_FROM_BYTES && size > MAX_GZIP_RATIO * gunzip.bytesWritten) {
        throw new InputError(
          `${path}: unpacks to more than the limit of ${MAX_GZIP_RATIO} times its size. ` +
            'If it is the right file, unpack it with gunzip first.',
        );
      }
      yield chunk;
    }
  }
  await pipeline(createReadStream(location), gunzip, limited, createWriteStream(target));
}

/** A file whose unpacked bytes are on disk, where they can be read in pieces and more than once. */
export interface PlainFile {
  /** As the user gave it: for messages. */
  readonly path: string;
  /** Where the bytes are. */
  readonly location: string;
  /** A Zarr store is read where it is. */
  readonly isZarr?: boolean;
}

/** Lends `use` a file of any size. A gzipped file, a pipe or an object in a bucket passes through the temporary directory. */
export async function withPlainFile<T>(path: string, use: (file: PlainFile) => T | Promise<T>): Promise<T> {
  if (path !== STANDARD_INPUT && (await isZarrStore(path)))
    return use({ path, location: path, isZarr: true });
  let folder: string | undefined;
  const inFolder = (name: string): string =>
    join((folder ??= mkdtempSync(join(tmpdir(), 'dropspec-'))), name);
  let location = locationOf(path);
  try {
    try {
      const isPipe = !isInBucket(path) && !isOnDisk(path, MAX_STREAMED_BYTES);
      if (isInBucket(path)) {
        location = inFolder('downloaded');
        if (!(await download(path, location))) throw new InputError(`${path}: ${CAUSES.ENOENT}.`);
      }
      if (isPipe || isGzip(firstBytes(location))) {
        const unpacked = inFolder('unpacked');
        if (isPipe) writeFileSync(unpacked, readBytes(path));
        else await unpack({ path, location }, unpacked);
        location = unpacked;
      }
    } catch (error) {
      const { syscall, code } = error as NodeJS.ErrnoException;
      if (syscall !== 'mkdtemp' && syscall !== 'write') throw unreadable(path, error);
      throw new Error(
        `${path}: cannot be unpacked in ${tmpdir()} (${code}). Set TMPDIR to a folder with room.`,
      );
    }
    return await use({ path, location });
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}
