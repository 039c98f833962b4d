import { createHash } from 'node:crypto';
import * as z from 'zod';
import { sha256Of } from '@dropspec/aggregator';
import { parsedJson } from '@dropspec/common';
import { ownStore } from '@dropspec/results';
import {
  type Connection,
  PIECE_BYTES,
  requestPiece,
  requireRecord,
  titleOf,
  type WorkRecord,
} from '@dropspec/queue';
import { KEY_IN_ZARR, openStore, type Store, storeAround } from '@dropspec/store';

const PIECES_IN_FLIGHT = 8;

/** Each is a wait of some seconds. */
const MOST_SILENCES = 12;

const listing = z.array(z.tuple([z.string().regex(KEY_IN_ZARR), z.int().min(1)]));

export interface Download {
  /** Of finished work. */
  readonly record: WorkRecord;
  readonly path: string;
  /** Asked after a request went unanswered: whether an aggregator is there. It throws to give up. */
  readonly checkAggregator: () => Promise<boolean>;
  readonly onProgress: (bytes: number) => void;
}

function damage({ id, work }: WorkRecord): Error {
  return new Error(
    `The result of ${work} ${id} arrived damaged. Fetch it again. If that fails too, the aggregator's copy is ` +
      `spoilt: run "dropspec delete ${id}" and submit the ${work} again`,
  );
}

async function pieceAt(
  connection: Connection,
  download: Download,
  offset: number,
  key?: string,
): Promise<Buffer> {
  const { id } = download.record;
  for (let silences = 0; silences < MOST_SILENCES;) {
    const piece = await requestPiece(connection, { id, key, offset });
    if (piece) {
      const now = piece.length === 0 ? await requireRecord(connection, id) : download.record;
      if (now.state === 'finished') return piece;
      throw new Error(`${titleOf(now)} is now ${now.state}. ${now.reason}`.trim());
    }
    if (await download.checkAggregator()) silences++;
  }
  throw new Error('The aggregator does not send the result. See its log');
}

type File = readonly [key: string | undefined, bytes: number];

/** Several pieces are on their way at once, also across files. `name` is that of a file without a key. */
async function copy(
  connection: Connection,
  download: Download,
  files: readonly File[],
  [store, name]: [Store, string?],
): Promise<void> {
  function* requests(): Generator<Promise<Buffer>> {
    for (const [key, bytes] of files)
      for (let offset = 0; offset < bytes; offset += PIECE_BYTES)
        yield pieceAt(connection, download, offset, key);
  }
  const [asked, coming] = [requests(), [] as Promise<Buffer>[]];
  let received = 0;
  async function* piecesOf(bytes: number): AsyncGenerator<Buffer> {
    for (let left = bytes; left > 0; left -= PIECE_BYTES) {
      for (let next; coming.length < PIECES_IN_FLIGHT && !(next = asked.next()).done;) {
        // Its failure is met when its turn comes.
        next.value.catch(() => {});
        coming.push(next.value);
      }
      const piece = await coming.shift()!;
      if (piece.length !== Math.min(left, PIECE_BYTES)) throw damage(download.record);
      download.onProgress((received += piece.length));
      yield piece;
    }
  }
  for (const [key, bytes] of files) await store.put(key ?? name!, piecesOf(bytes), { isDurable: true });
}

/** Whether what has reached the disk has the aggregator's checksum. */
async function downloadFile(connection: Connection, download: Download): Promise<boolean> {
  const { record, path } = download;
  await copy(connection, download, [[undefined, record.resultBytes]], storeAround(path));
  return (await sha256Of(...storeAround(path))).sha256 === record.resultSha256;
}

/** Whether it has the files that the aggregator listed, each with the checksum that it was written with. */
async function downloadZarr(connection: Connection, download: Download): Promise<boolean> {
  const pieces: Buffer[] = [];
  do pieces.push(await pieceAt(connection, download, pieces.length * PIECE_BYTES));
  while (pieces.at(-1)!.length === PIECE_BYTES);
  const line = Buffer.concat(pieces);
  if (createHash('sha256').update(line).digest('hex') !== download.record.resultSha256) return false;
  const store = openStore(download.path);
  await store.make();
  await copy(connection, download, listing.parse(parsedJson(line)), [store]);
  const own = await ownStore(store);
  return own !== undefined && (await own.findDamage()) === undefined;
}

/** Copies a result into a new local file or store. */
export async function downloadResult(connection: Connection, download: Download): Promise<void> {
  const isWhole = await (download.record.output === 'zarr' ? downloadZarr : downloadFile)(
    connection,
    download,
  );
  if (!isWhole) throw damage(download.record);
}
