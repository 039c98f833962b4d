import { open, rm } from 'node:fs/promises';
import { sha256Of, unbundle } from '@dropspec/aggregator';
import { type Connection, PIECE_BYTES, requestPiece, requireRecord, type SweepRecord } from '@dropspec/queue';

const PIECES_IN_FLIGHT = 8;

/** Each is a wait of some seconds. */
const MOST_SILENCES = 12;

export interface Download {
  /** A finished sweep. */
  readonly record: SweepRecord;
  readonly path: string;
  /** Asked after a request went unanswered: whether an aggregator is there. It throws to give up. */
  readonly checkAggregator: () => Promise<boolean>;
  readonly onProgress: (bytes: number) => void;
}

async function pieceAt(
  connection: Connection,
  { record, checkAggregator }: Download,
  offset: number,
): Promise<Buffer> {
  const { id, resultBytes } = record;
  for (let silences = 0; silences < MOST_SILENCES;) {
    const piece = await requestPiece(connection, id, offset);
    if (piece?.length === Math.min(PIECE_BYTES, resultBytes - offset)) return piece;
    if (piece) {
      const { state, reason } = await requireRecord(connection, id);
      throw state === 'finished' ? damage(id) : new Error(`Sweep ${id} is now ${state}. ${reason}`.trim());
    }
    if (await checkAggregator()) silences++;
  }
  throw new Error('The aggregator does not send the result. See its log');
}

function damage(id: string): Error {
  return new Error(
    `The result of sweep ${id} arrived damaged. Fetch it again. If that fails too, the aggregator's copy is ` +
      `spoilt: run "dropspec delete ${id}" and submit the sweep again`,
  );
}

/** Copies a result into a new file or store, and checks what has reached the disk against the aggregator's checksum. */
export async function download(connection: Connection, request: Download): Promise<void> {
  const { record, path, onProgress } = request;
  const isZarr = record.output === 'zarr';
  const bundle = `${path}.tmp`;
  const file = await open(isZarr ? bundle : path, 'wx');
  try {
    const coming: Promise<Buffer>[] = [];
    for (let asked = 0, written = 0; written < record.resultBytes; onProgress(written)) {
      for (; coming.length < PIECES_IN_FLIGHT && asked < record.resultBytes; asked += PIECE_BYTES) {
        const piece = pieceAt(connection, request, asked);
        // Its failure is met when its turn comes.
        piece.catch(() => {});
        coming.push(piece);
      }
      const piece = await coming.splice(0, 1)[0];
      await file.writeFile(piece);
      written += piece.length;
    }
    await file.sync();
  } finally {
    await file.close();
  }
  const isWhole = isZarr
    ? unbundle(bundle, record.resultSha256, path)
    : (await sha256Of(path)) === record.resultSha256;
  await rm(bundle, { force: true });
  if (!isWhole) throw damage(record.id);
}
