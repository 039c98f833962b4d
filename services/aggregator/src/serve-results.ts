import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '@dropspec/common';
import {
  changeSweep,
  nextRequest,
  type PieceRequest,
  readRecord,
  repeat,
  sendPiece,
  type Service,
} from '@dropspec/queue';
import { type Bundle, bundleOf } from './bundle.ts';
import { resultPath } from './results.ts';

const POLL_MS = [2, 300] as const;

async function readPiece(path: string, position: number, size: number): Promise<Buffer> {
  const file = await open(path, 'r');
  try {
    const { buffer, bytesRead } = await file.read({ buffer: Buffer.allocUnsafe(size), position });
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** A result that stays missing for this long is gone. A file server may lose sight of it for less. */
const GONE_MS = 8000;

/** Gives a piece of a result, which is empty if there is none. Undefined leaves `fetch` to ask again. */
function pieceReader(
  { connection, warn }: Service,
  results: string,
): (request: PieceRequest) => Promise<Buffer | undefined> {
  let latest: { key: string; bundle: Bundle } | undefined;
  const missingSince = new Map<string, number>();
  return async ({ id, offset, size }) => {
    const record = await readRecord(connection, id);
    if (record?.state !== 'finished' || !record.resultSha256) return Buffer.alloc(0);
    const path = resultPath(join(results, id), record.output, record.resultSha256);
    const key = `${id} ${record.resultSha256}`;
    try {
      if (record.output === 'zarr' && latest?.key !== key) latest = { key, bundle: bundleOf(path) };
      const piece =
        record.output === 'zarr' ? latest!.bundle.read(offset, size) : await readPiece(path, offset, size);
      missingSince.delete(id);
      return piece;
    } catch (error) {
      const cause = `Its result cannot be read (${messageOf(error)})`;
      warn(`Sweep ${id}: ${cause}`);
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return undefined;
      if (!missingSince.has(id)) missingSince.set(id, performance.now());
      if (performance.now() - missingSince.get(id)! < GONE_MS) return undefined;
      missingSince.delete(id);
      await changeSweep(connection, id, 'finished', {
        state: 'failed',
        reason: `${cause}. Retry it, or submit it again`,
      });
      return Buffer.alloc(0);
    }
  };
}

/** Answers `fetch`, for as long as `isInCharge` holds. */
export function serveResults(service: Service, results: string, isInCharge: () => boolean): Promise<void> {
  const { connection, warn, signal } = service;
  const pieceFor = pieceReader(service, results);
  let pollMs: number = POLL_MS[1];
  return repeat(signal, warn, async () => {
    const request = isInCharge() && (await nextRequest(connection));
    if (!request) return (pollMs = Math.min(2 * pollMs, POLL_MS[1]));
    const piece = await pieceFor(request);
    if (piece) await sendPiece(connection, request, piece);
    pollMs = POLL_MS[0];
    return 0;
  });
}
