// Bytes travel in pieces, so that neither a slow link nor Redis's limits on one value stop them. In a hash, the pieces
// of NAME are NAME.0, NAME.1 and so on, and the last is NAME itself.
import type { ChainableCommander } from 'ioredis';
import { bytesOf } from '@dropspec/common';
import { type Connection, repliesTo } from './connection.ts';

/** Half of the least that `proto-max-bulk-len` can be. It takes 2.5 s at 200 kB/s. */
export const PIECE_BYTES = 500_000;

/** `settle` adds to each piece's transaction. Gives the last reply of the last one. */
export async function putPieces(
  { inBulk }: Connection,
  [key, name]: readonly [string, string],
  bytes: Uint8Array,
  settle: (transaction: ChainableCommander, isLast: boolean) => ChainableCommander,
): Promise<unknown> {
  for (let piece = 0; ; piece++) {
    const isLast = (piece + 1) * PIECE_BYTES >= bytes.length;
    const own = bytesOf(bytes).subarray(piece * PIECE_BYTES, (piece + 1) * PIECE_BYTES);
    // The piece stays out of any script, because Lua would copy it.
    const replies = await inBulk((client) =>
      repliesTo(settle(client.multi().hset(key, isLast ? name : `${name}.${piece}`, own), isLast)),
    );
    if (isLast) return replies.at(-1);
  }
}

/** None unless all have arrived. */
export async function getPieces(
  { inBulk }: Connection,
  [key, name]: readonly [string, string],
): Promise<Buffer[]> {
  const [last, first] = await inBulk((client) => client.hmgetBuffer(key, name, `${name}.0`));
  if (!last) return [];
  const pieces: Buffer[] = [];
  for (
    let piece = first;
    piece;
    piece = await inBulk((client) => client.hgetBuffer(key, `${name}.${pieces.length}`))
  )
    pieces.push(piece);
  return [...pieces, last];
}

/** Of the fields of such a hash, the names whose pieces have all arrived. */
export function wholeNames(fields: unknown): string[] {
  return (fields as string[]).filter((field) => !/^\d+-\d+\.\d+$/.test(field));
}
