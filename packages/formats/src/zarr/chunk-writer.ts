import { randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, ftruncateSync, openSync, renameSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { type Page, pageAt } from '../result/pages.ts';
import { chunkBytes, type Chunking, chunkPath } from './metadata.ts';

/** Fills chunks of one array, in any order. A chunk appears under its name only once all its values are written. */
export class ChunkWriter {
  readonly #store: string;
  readonly #scratch: string;
  readonly #chunking: Chunking;
  /** By their first positions: the temporary file, and how many values it lacks. */
  readonly #begun = new Map<number, { path: string; lacking: number }>();
  #open?: { page: Page; file: number };

  /** The array's folder must exist. `scratch` is a folder on the same disk. */
  constructor(store: string, scratch: string, chunking: Chunking) {
    [this.#store, this.#scratch, this.#chunking] = [store, scratch, chunking];
  }

  /** Whether no chunk is half written. */
  get isSettled(): boolean {
    return this.#begun.size === 0;
  }

  /** `position` counts values in C order. Each must be written once. */
  write(position: number, values: ArrayBufferView): void {
    const { valueBytes } = this.#chunking;
    const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
    for (let done = 0; done < bytes.length;) {
      const at = position + done / valueBytes;
      const { page, file } = this.#openAt(at);
      const length = Math.min(bytes.length - done, (page.first + page.count - at) * valueBytes);
      for (let written = 0; written < length;)
        written += writeSync(
          file,
          bytes,
          done + written,
          length - written,
          (at - page.first) * valueBytes + written,
        );
      done += length;
      const chunk = this.#begun.get(page.first)!;
      if ((chunk.lacking -= length / valueBytes) > 0) continue;
      // Chunks have no checksum, so they must be on the disk before anything says that they are.
      fsyncSync(file);
      this.#closeFile();
      renameSync(chunk.path, join(this.#store, chunkPath(this.#chunking, page)));
      this.#begun.delete(page.first);
    }
  }

  /** Removes what is half written. */
  close(): void {
    this.#closeFile();
    for (const { path } of this.#begun.values()) rmSync(path, { force: true });
  }

  #openAt(position: number): { page: Page; file: number } {
    const open = this.#open;
    if (open && position >= open.page.first && position < open.page.first + open.page.count) return open;
    this.#closeFile();
    const page = pageAt(this.#chunking.shape, this.#chunking.chunks, position);
    const begun = this.#begun.get(page.first);
    const path = begun?.path ?? join(this.#scratch, `${randomBytes(8).toString('hex')}.tmp`);
    this.#open = { page, file: openSync(path, begun ? 'r+' : 'wx') };
    if (begun) return this.#open;
    this.#begun.set(page.first, { path, lacking: page.count });
    ftruncateSync(this.#open.file, chunkBytes(this.#chunking));
    return this.#open;
  }

  #closeFile(): void {
    if (this.#open) closeSync(this.#open.file);
    this.#open = undefined;
  }
}
