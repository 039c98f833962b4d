// A result travels in pieces that the user asks for one by one, so Redis holds only a few at a time.
import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import { isId } from '@dropspec/batch';
import { bytesOf, parsedJson } from '@dropspec/common';
import { KEY_IN_ZARR } from '@dropspec/store';
import { type Connection, repliesTo } from './connection.ts';
import { KEYS } from './keys.ts';

/** What nobody picks up is gone after this long. */
const LIFE_SECONDS = 30;
const MOST_REQUESTS = 1000;

const request = z.object({
  id: z.string().refine(isId),
  /** Without it, the NetCDF file is meant, or a Zarr store's listing: a line of JSON with its keys and their sizes. */
  key: z.string().regex(KEY_IN_ZARR).optional(),
  offset: z.int().min(0),
  token: z.uuid(),
});

export type PieceRequest = Readonly<z.output<typeof request>>;

/** Up to `PIECE_BYTES` of a result. It is empty if the aggregator has none, and undefined if none answers. */
export async function requestPiece(
  { redis, inBulk, timings }: Connection,
  wanted: Omit<PieceRequest, 'token'>,
): Promise<Buffer | undefined> {
  const token = randomUUID();
  await repliesTo(
    redis
      .multi()
      .rpush(KEYS.requests, JSON.stringify({ ...wanted, token }))
      .ltrim(KEYS.requests, -MOST_REQUESTS, -1)
      .pexpire(KEYS.requests, timings.answer),
  );
  return (await inBulk((client) => client.blpopBuffer(KEYS.transfer(token), timings.answer / 1000)))?.[1];
}

/** The next well-formed request, if one waits. */
export async function nextRequest({ redis }: Connection): Promise<PieceRequest | undefined> {
  for (let text; (text = await redis.lpopBuffer(KEYS.requests));) {
    const { data } = request.safeParse(parsedJson(text));
    if (data) return data;
  }
  return undefined;
}

export async function sendPiece(
  { inBulk }: Connection,
  { token }: PieceRequest,
  piece: Uint8Array,
): Promise<void> {
  const key = KEYS.transfer(token);
  await inBulk((client) => repliesTo(client.multi().rpush(key, bytesOf(piece)).expire(key, LIFE_SECONDS)));
}
