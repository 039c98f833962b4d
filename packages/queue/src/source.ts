// A sweep's bytes travel in pieces, so that neither a slow link nor Redis's limits on one value stop them.
import { randomUUID } from 'node:crypto';
import { DamagedDataError, messageOf } from '@dropspec/common';
import { hasId } from '@dropspec/sweep';
import { type Connection, repliesTo } from './connection.ts';
import { KEYS, keysOf } from './keys.ts';
import type { SweepRecord } from './records.ts';

/** Half of the least that `proto-max-bulk-len` can be. It takes 2.5 s at 200 kB/s. */
export const SMALL_PIECE_BYTES = 500_000;
const UPLOAD_LIFE_SECONDS = 60;

export function piecesOf(bytes: Uint8Array): Buffer[] {
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: Math.ceil(bytes.length / SMALL_PIECE_BYTES) }, (_, i) =>
    whole.subarray(i * SMALL_PIECE_BYTES, (i + 1) * SMALL_PIECE_BYTES),
  );
}

/** Gives the short-lived key that holds the bytes. */
export async function upload({ redis, inBulk }: Connection, bytes: Uint8Array): Promise<string> {
  const [text, list] = [KEYS.transfer(randomUUID()), KEYS.transfer(randomUUID())];
  const pieces = piecesOf(bytes);
  try {
    for (const [i, piece] of pieces.entries())
      await inBulk((client) =>
        repliesTo(
          client
            .multi()
            .setrange(text, i * SMALL_PIECE_BYTES, piece)
            .expire(text, UPLOAD_LIFE_SECONDS),
        ),
      );
    return text;
  } catch (error) {
    if (!/exceeds maximum allowed size/.test(messageOf(error))) throw error;
    await redis.del(text);
  }
  // Trimming first makes a piece that is sent twice do no harm.
  for (const [i, piece] of pieces.entries())
    await inBulk((client) =>
      repliesTo(
        (i === 0 ? client.multi().del(list) : client.multi().ltrim(list, 0, i - 1))
          .rpush(list, piece)
          .expire(list, UPLOAD_LIFE_SECONDS),
      ),
    );
  return list;
}

/** The encoded sweep, if Redis has it, in memory that threads can share. */
export async function readSource(
  { redis, inBulk }: Connection,
  { id, content }: SweepRecord,
): Promise<Uint8Array | undefined> {
  const { source } = keysOf(id);
  const isList = (await redis.type(source)) === 'list';
  const size = isList ? SMALL_PIECE_BYTES * (await redis.llen(source)) : await redis.strlen(source);
  const bytes = new Uint8Array(new SharedArrayBuffer(size));
  let length = 0;
  for (let at = 0; at < size; at += SMALL_PIECE_BYTES) {
    const piece = await inBulk((client) =>
      isList
        ? client.lindexBuffer(source, at / SMALL_PIECE_BYTES)
        : client.getrangeBuffer(source, at, Math.min(size, at + SMALL_PIECE_BYTES) - 1),
    );
    if (!piece?.length) return undefined;
    bytes.set(piece, at);
    length = at + piece.length;
  }
  if (length === 0) return undefined;
  if (!hasId(bytes.subarray(0, length), content))
    throw new DamagedDataError("The sweep's copy in Redis is damaged");
  return bytes.subarray(0, length);
}
