import { closeSync, openSync, readFileSync, rmSync } from 'node:fs';
import { bytesOf } from '@dropspec/common';
import { crc32 } from '@dropspec/kernel';
import { type Store, temporaryPath } from '@dropspec/store';
import { chunkBytes, type Chunking, chunkPath, type Page, pageAt } from '@dropspec/datasets';
import { writeAt } from './write-at.ts';

/** The CRC-32 of files of a Zarr store, by their keys. */
export type Checksums = Record<string, number>;

/** Where rows lie apart, every chunk may be begun at once. Those beyond this many wait in local files. */
const CHUNKS_IN_MEMORY = 4;

/** So many are on their way to the disk or the bucket while the next is filled. */
const CHUNKS_UNDER_WAY = 2;

interface Begun {
  readonly page: Page;
  /** Its bytes, or the path of the file that has them. */
  readonly place: Uint8Array | string;
  lackingValues: number;
}

/** Fresh memory takes as long to get as to fill. */
const spares: ArrayBuffer[] = [];

function roomFor(bytes: number): Uint8Array {
  const spare = spares.pop();
  return new Uint8Array(spare && spare.byteLength >= bytes ? spare : new ArrayBuffer(bytes), 0, bytes);
}

function writeInto(path: string, flags: string, bytes: Uint8Array, position: number): void {
  const file = openSync(path, flags);
  try {
    writeAt(file, bytes, position);
  } finally {
    closeSync(file);
  }
}

/** Fills chunks of one array, in any order. A chunk is put into the store once it has all its values. */
export class ChunkWriter {
  readonly #store: Store;
  readonly #chunking: Chunking;
  /** By their first positions. */
  readonly #begun = new Map<number, Begun>();
  #latest?: Begun;
  readonly #underWay: Promise<void>[] = [];

  constructor(store: Store, chunking: Chunking) {
    [this.#store, this.#chunking] = [store, chunking];
  }

  /** `position` counts values in C order. Each must be written once. The chunks that this completes are added to `checksums`. */
  async write(position: number, values: ArrayBufferView, checksums: Checksums): Promise<void> {
    const { valueBytes } = this.#chunking;
    for (let at = position, rest = bytesOf(values); rest.length > 0;) {
      const chunk = this.#chunkAt(at);
      const { page, place } = chunk;
      const piece = rest.subarray(0, (page.first + page.count - at) * valueBytes);
      if (typeof place === 'string') writeInto(place, 'r+', piece, (at - page.first) * valueBytes);
      else place.set(piece, (at - page.first) * valueBytes);
      rest = rest.subarray(piece.length);
      at += piece.length / valueBytes;
      if ((chunk.lackingValues -= piece.length / valueBytes) > 0) continue;
      const put = this.#put(chunk, checksums);
      // Its failure is thrown where it is awaited.
      put.catch(() => {});
      if (this.#underWay.push(put) > CHUNKS_UNDER_WAY) await this.#underWay.shift();
    }
  }

  /** Waits until the completed chunks are in the store. Gives whether none is half written. */
  async settle(): Promise<boolean> {
    while (this.#underWay.length > 0) await this.#underWay.shift();
    return this.#begun.size === 0;
  }

  /** Removes what is half written. */
  async close(): Promise<void> {
    await Promise.allSettled(this.#underWay);
    for (const { place } of this.#begun.values())
      if (typeof place === 'string') rmSync(place, { force: true });
  }

  #chunkAt(position: number): Begun {
    const latest = this.#latest;
    if (latest && position >= latest.page.first && position < latest.page.first + latest.page.count)
      return latest;
    const page = pageAt(this.#chunking.shape, this.#chunking.chunks, position);
    if (!this.#begun.has(page.first)) {
      const bytes = chunkBytes(this.#chunking);
      const place = this.#begun.size < CHUNKS_IN_MEMORY ? roomFor(bytes) : temporaryPath(this.#store.scratch);
      this.#begun.set(page.first, { page, place, lackingValues: page.count });
      // A chunk at the array's end is filled up with zeros.
      if (typeof place === 'string') writeInto(place, 'wx', Uint8Array.of(0), bytes - 1);
      else place.fill(0, page.count * this.#chunking.valueBytes);
    }
    return (this.#latest = this.#begun.get(page.first)!);
  }

  async #put({ page, place }: Begun, checksums: Checksums): Promise<void> {
    const key = chunkPath(this.#chunking, page);
    const bytes = typeof place === 'string' ? readFileSync(place) : place;
    if (typeof place === 'string') rmSync(place);
    this.#begun.delete(page.first);
    checksums[key] = crc32(bytes);
    await this.#store.put(key, bytes, { isDurable: true });
    if (typeof place !== 'string' && spares.length <= CHUNKS_UNDER_WAY)
      spares.push(place.buffer as ArrayBuffer);
  }
}
