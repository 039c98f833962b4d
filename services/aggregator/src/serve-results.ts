import { open } from 'node:fs/promises';
import { join } from 'node:path';
import {
  changeSweep,
  messageOf,
  nextRequest,
  PIECE_BYTES,
  type PieceRequest,
  readRecord,
  repeat,
  sendPiece,
  type Service,
} from '@dropspec/queue';
import { resultPath } from './results.ts';

const POLL_MS = [2, 200] as const;

async function readPiece(path: string, position: number): Promise<Buffer> {
  const file = await open(path, 'r');
  try {
    const { buffer, bytesRead } = await file.read({ buffer: Buffer.allocUnsafe(PIECE_BYTES), position });
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

async function pieceFor(
  { connection, warn }: Service,
  results: string,
  request: PieceRequest,
): Promise<Buffer> {
  const { id, offset } = request;
  const record = await readRecord(connection, id);
  if (record?.state !== 'finished' || !record.resultSha256) return Buffer.alloc(0);
  try {
    return await readPiece(resultPath(join(results, id), record.resultSha256), offset);
  } catch (error) {
    const reason = `Its result cannot be read (${messageOf(error)}). Retry it, or submit it again`;
    warn(`Sweep ${id} has failed. ${reason}`);
    await changeSweep(connection, id, 'finished', { state: 'failed', reason });
    return Buffer.alloc(0);
  }
}

/** Answers `fetch`, for as long as `isInCharge` holds. */
export function serveResults(service: Service, results: string, isInCharge: () => boolean): Promise<void> {
  const { connection, warn, signal } = service;
  let pollMs: number = POLL_MS[1];
  return repeat(signal, warn, async () => {
    const request = isInCharge() && (await nextRequest(connection));
    if (!request) return (pollMs = Math.min(2 * pollMs, POLL_MS[1]));
    await sendPiece(connection, request, await pieceFor(service, results, request));
    pollMs = POLL_MS[0];
    return 0;
  });
}
