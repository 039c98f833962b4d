// Format 1 of an unfinished retrieval, which is only read: OUT.partial/rows.bin. It is a line of JSON, and then for each
// batch of rows its length, its CRC-32 and the rows in V8's serialization.
import { createHash } from 'node:crypto';
import { deserialize } from 'node:v8';
import { crc32 } from 'node:zlib';
import type { OpenRetrieval, Retrieval } from '@dropspec/retrieval';
import type { Store } from '@dropspec/store';
import { NUMERICS } from '../kinds.ts';

export const JOURNAL = 'rows.bin';
const HEADER = /^\{"format":1,"id":"([0-9a-f]{16})"\}\n/;
const PREFIX_BYTES = 8;
const BATCH = 16;
/** Three radars with the most bins take less, so a greater length is damage. */
const MOST_BATCH_BYTES = 5e7;

export interface Journal {
  /** None if it is that of other numerics or of another retrieval. */
  readonly rows: number;
  rowsAt(rows: readonly number[]): Promise<(Retrieval | undefined)[]>;
}

function idOf({ method, series, stated }: OpenRetrieval): string {
  const described =
    'table' in method ? { ...method, table: { ...method.table, path: '', rows: [] } } : method;
  const hash = createHash('sha256').update(
    JSON.stringify([NUMERICS.retrieval, described, [series.digest, stated]]),
  );
  if ('table' in method) hash.update(method.table.rows);
  return hash.digest('hex').slice(0, 16);
}

export async function openJournal(partial: Store, retrieval: OpenRetrieval): Promise<Journal | undefined> {
  async function bytesAt(offset: number, length: number): Promise<Buffer> {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, await partial.read(JOURNAL, offset, bytes));
  }
  async function batchAt(offset: number): Promise<Buffer | undefined> {
    const prefix = await bytesAt(offset, PREFIX_BYTES);
    const length = prefix.length === PREFIX_BYTES ? prefix.readUInt32LE(0) : 0;
    if (length === 0 || length > MOST_BATCH_BYTES) return undefined;
    const batch = await bytesAt(offset + PREFIX_BYTES, length);
    return crc32(batch) === prefix.readUInt32LE(4) ? batch : undefined;
  }
  const header = HEADER.exec((await bytesAt(0, 100)).toString('latin1'));
  if (!header) return undefined;
  const starts: number[] = [];
  if (header[1] === idOf(retrieval))
    for (let at = header[0].length, batch; (batch = await batchAt(at)); at += PREFIX_BYTES + batch.length)
      starts.push(at);
  return {
    rows: Math.min(starts.length * BATCH, retrieval.tasks.count),
    async rowsAt(rows) {
      const batches = new Map<number, Retrieval[]>();
      for (const batch of new Set(rows.map((row) => Math.floor(row / BATCH)))) {
        const bytes = batch < starts.length && (await batchAt(starts[batch]));
        if (bytes) batches.set(batch, deserialize(bytes) as Retrieval[]);
      }
      return rows.map((row) => batches.get(Math.floor(row / BATCH))?.[row % BATCH]);
    },
  };
}

/**
 * Those of a journal's rows that can be trusted. Two runs at once could leave a batch in another's place, so its last row
 * and its last fit are made again. `fit` takes a place in `rows`.
 */
export function confirmed(
  rows: readonly number[],
  stored: readonly (Retrieval | undefined)[],
  fit: (at: number) => Retrieval,
): (Retrieval | undefined)[] {
  const batches = rows.map((row) => Math.floor(row / BATCH));
  const isRight = (at: number): boolean =>
    stored[at] !== undefined && fit(at).values.every((value, i) => Object.is(value, stored[at]!.values[i]));
  const sound = [...new Set(batches)].filter((batch) => {
    const lastFit = batches.findLastIndex((own, at) => own === batch && stored[at]?.fitted);
    return [...new Set([lastFit, batches.lastIndexOf(batch)])].every(isRight);
  });
  return stored.map((row, at) => (sound.includes(batches[at]) ? row : undefined));
}
