import { LRUCache } from 'lru-cache';
import { ZARR_MARKER } from '@dropspec/batch';
import { messageOf } from '@dropspec/common';
import {
  changeRecord,
  nextRequest,
  PIECE_BYTES,
  type PieceRequest,
  readRecord,
  repeat,
  sendPiece,
  titleOf,
  type WorkRecord,
  ZARR_RESULT,
} from '@dropspec/queue';
import type { Aggregator } from './keep.ts';
import { listingOf, netcdfKey } from './results.ts';

const SHORTEST_POLL_MS = 2;

/** Gives a piece of a result, which is empty if there is none. Undefined leaves `fetch` to ask again. */
function pieceReader({
  connection,
  results,
  warn,
}: Aggregator): (request: PieceRequest) => Promise<Uint8Array | undefined> {
  const { answer, gone } = connection.timings;
  const listings = new LRUCache<string, Buffer>({ max: 4 });
  // A miss counts only while `fetch` keeps asking.
  const missingSince = new LRUCache<string, number>({ max: 1000, ttl: 2 * answer, updateAgeOnGet: true });

  async function read(record: WorkRecord, { key, offset }: PieceRequest): Promise<Uint8Array | undefined> {
    const { id, output, resultSha256: sha256 = '' } = record;
    const store = output === 'zarr' ? results.at(id).at(ZARR_RESULT) : results.at(id);
    if (output === 'zarr' && key === undefined) {
      if (!(await store.list()).includes(ZARR_MARKER)) return undefined;
      if (offset === 0 || !listings.has(id)) listings.set(id, (await listingOf(store)).line);
      return listings.get(id)!.subarray(offset, offset + PIECE_BYTES);
    }
    const piece = Buffer.allocUnsafe(PIECE_BYTES);
    const length = await store.read(output === 'zarr' ? key! : netcdfKey(sha256), offset, piece);
    return length > 0 ? piece.subarray(0, length) : undefined;
  }

  return async (request) => {
    const record = await readRecord(connection, request.id);
    if (record?.state !== 'finished' || !record.resultSha256) return Buffer.alloc(0);
    const piece = await read(record, request).catch((error: unknown) => {
      throw new Error(`${titleOf(record)}: Its result cannot be read (${messageOf(error)})`);
    });
    const name = `${record.id} ${request.key}`;
    if (!piece) {
      const cause = `Its result cannot be read (${request.key ?? record.path} is missing or cut off)`;
      warn(`${titleOf(record)}: ${cause}`);
      if (!missingSince.has(name)) missingSince.set(name, performance.now());
      if (performance.now() - missingSince.get(name)! < gone) return undefined;
      await changeRecord(connection, record.id, 'finished', {
        state: 'failed',
        reason: `${cause}. Retry it, or submit it again`,
      });
    }
    missingSince.delete(name);
    return piece ?? Buffer.alloc(0);
  };
}

/** Answers `fetch`, for as long as `isInCharge` holds. */
export function serveResults(aggregator: Aggregator, isInCharge: () => boolean): Promise<void> {
  const { connection } = aggregator;
  const pieceFor = pieceReader(aggregator);
  let pollMs = connection.timings.slowPoll;
  return repeat(aggregator, async () => {
    const request = isInCharge() && (await nextRequest(connection));
    if (!request) return (pollMs = Math.min(2 * pollMs, connection.timings.slowPoll));
    const piece = await pieceFor(request);
    if (piece) await sendPiece(connection, request, piece);
    pollMs = SHORTEST_POLL_MS;
    return 0;
  });
}
