// The rows of a retrieval on disk, as they are finished. Memory does not grow with them, and an interrupted run resumes.
import { closeSync, existsSync, fstatSync, ftruncateSync, openSync, readSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';
import type { Retrieval } from './retrieval.ts';

/** The file is a line of JSON, then for each batch its length, its CRC-32 and its rows in V8's serialization. */
const JOURNAL_FORMAT = 1;
const PREFIX_BYTES = 8;

/** Rows in each record but the last. Either method takes some tenths of a second for them. */
export const BATCH = 16;

export class Journal {
  /** Whether the file held the work of another retrieval, which is gone now. */
  readonly wasReplaced: boolean;
  readonly #file: number;
  /** Where each record starts, and last where the file ends. */
  readonly #starts: number[];
  #latest?: { batch: number; rows: Retrieval[] };

  /** Keeps what an earlier run with the same `id` has finished. */
  constructor(path: string, id: string) {
    const header = Buffer.from(`${JSON.stringify({ format: JOURNAL_FORMAT, id })}\n`);
    const existed = existsSync(path);
    this.#file = openSync(path, 'a+');
    this.#starts = [header.length];
    const isOurs = this.#read(0, header.length)?.equals(header) ?? false;
    this.wasReplaced = existed && !isOurs;
    // A record that a kill has cut off, and all after a damaged one, are made again.
    for (let payload; isOurs && (payload = this.#payloadAt(this.#end));)
      this.#starts.push(this.#end + PREFIX_BYTES + payload.length);
    ftruncateSync(this.#file, isOurs ? this.#end : 0);
    if (!isOurs) writeFileSync(this.#file, header);
  }

  get batches(): number {
    return this.#starts.length - 1;
  }

  get #end(): number {
    return this.#starts[this.batches];
  }

  #read(position: number, length: number): Buffer | undefined {
    if (position + length > fstatSync(this.#file).size) return undefined;
    const bytes = Buffer.alloc(length);
    readSync(this.#file, bytes, 0, length, position);
    return bytes;
  }

  #payloadAt(position: number): Buffer | undefined {
    const prefix = this.#read(position, PREFIX_BYTES);
    const payload = prefix && this.#read(position + PREFIX_BYTES, prefix.readUInt32LE(0));
    return payload?.length && crc32(payload) === prefix!.readUInt32LE(4) ? payload : undefined;
  }

  append(rows: readonly Retrieval[]): void {
    const payload = serialize(rows);
    const prefix = Buffer.alloc(PREFIX_BYTES);
    prefix.writeUInt32LE(payload.length, 0);
    prefix.writeUInt32LE(crc32(payload), 4);
    writeFileSync(this.#file, Buffer.concat([prefix, payload]));
    this.#starts.push(this.#end + PREFIX_BYTES + payload.length);
  }

  /** It is quickest in ascending order. */
  at(row: number): Retrieval {
    const batch = Math.floor(row / BATCH);
    if (this.#latest?.batch !== batch) {
      const payload = this.#payloadAt(this.#starts[batch]);
      if (!payload)
        throw new Error(
          'The finished rows were changed on disk. Run the same command again, and only once at a time',
        );
      this.#latest = { batch, rows: deserialize(payload) as Retrieval[] };
    }
    return this.#latest.rows[row % BATCH];
  }

  close(): void {
    closeSync(this.#file);
  }
}
