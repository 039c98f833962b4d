// A result travels in pieces that the user asks for one by one, so Redis holds only a few at a time.
import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import { SWEEP_ID } from '@dropspec/sweep';
import { type Connection, repliesTo } from './connection.ts';
import { KEYS } from './keys.ts';
import { SMALL_PIECE_BYTES } from './source.ts';

export const PIECE_BYTES = SMALL_PIECE_BYTES;

/** What a `fetch` that states no size expects. */
const FORMER_PIECE_BYTES = 2_000_000;

/** What nobody picks up is gone after this long. */
const LIFE_SECONDS = 30;
const ANSWER_SECONDS = 5;
const MOST_REQUESTS = 1000;

const request = z.object({
  id: z.string().regex(SWEEP_ID),
  offset: z.int().min(0),
  token: z.uuid(),
  size: z.int().min(1).max(FORMER_PIECE_BYTES).default(FORMER_PIECE_BYTES),
});

export type PieceRequest = Readonly<z.output<typeof request>>;

/** Up to `PIECE_BYTES` of a result. It is empty if the aggregator has none, and undefined if none answers. */
export async function requestPiece(
  { redis, inBulk }: Connection,
  id: string,
  offset: number,
): Promise<Buffer | undefined> {
  const token = randomUUID();
  await repliesTo(
    redis
      .multi()
      .rpush(KEYS.requests, JSON.stringify({ id, offset, token, size: PIECE_BYTES } satisfies PieceRequest))
      .ltrim(KEYS.requests, -MOST_REQUESTS, -1)
      .expire(KEYS.requests, ANSWER_SECONDS),
  );
  return (await inBulk((client) => client.blpopBuffer(KEYS.transfer(token), ANSWER_SECONDS)))?.[1].subarray(
    0,
    PIECE_BYTES,
  );
}

/** The next well-formed request, if one waits. */
export async function nextRequest({ redis }: Connection): Promise<PieceRequest | undefined> {
  for (let text; (text = await redis.lpop(KEYS.requests)) !== null;) {
    try {
      return request.parse(JSON.parse(text));
    } catch {}
  }
  return undefined;
}

export async function sendPiece(
  { inBulk }: Connection,
  { token }: PieceRequest,
  piece: Buffer,
): Promise<void> {
  const key = KEYS.transfer(token);
  await inBulk((client) => repliesTo(client.multi().rpush(key, piece).expire(key, LIFE_SECONDS)));
}
