// Blocks that go straight into a Zarr store. A chunk whose spectra all lie in one block is written by whoever merges
// that block. The block's file keeps the rest, which is the moments and the spectra of chunks that it shares with
// others, until the store is completed.
import { closeSync, openSync, readSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DamagedDataError, seal, unseal } from '@dropspec/common';
import {
  chunkBytes,
  type Chunking,
  chunkPath,
  ChunkWriter,
  completeZarr,
  pageAt,
  variableChunkings,
} from '@dropspec/formats';
import { type Plan, resultRowsOf, type Slab } from '@dropspec/sweep';

/** The unfinished store, within the work directory. */
export const STORE_FOLDER = 'store';

/** Consecutive rows of the result, within one chunk of spectra. */
interface Run {
  readonly first: number;
  readonly count: number;
  /** Whether its spectra are in the store already. */
  readonly isStored: boolean;
}

/** Gives the first row and the number of rows of the chunk that holds a row. */
function chunkFinder(
  { shape, chunks }: Chunking,
  bins: number,
): (row: number) => { first: number; count: number } {
  let latest = { first: 0, count: 0 };
  return (row) => {
    if (row >= latest.first && row < latest.first + latest.count) return latest;
    const page = pageAt(shape, chunks, row * bins);
    return (latest = { first: page.first / bins, count: page.count / bins });
  };
}

/** The content of a block's file: for each run, its length in bytes and then its sealed values. */
export function* storeSpectra(
  directory: string,
  plan: Plan,
  block: number,
  slabs: Iterable<Slab>,
): Generator<Uint8Array> {
  const chunkings = variableChunkings(plan);
  const chunkOf = chunkFinder(chunkings[0], plan.bins);
  const rows = Float64Array.from(resultRowsOf(plan, plan.block(block)));
  const held = new Map<number, number>();
  for (const row of rows) held.set(chunkOf(row).first, (held.get(chunkOf(row).first) ?? 0) + 1);
  const writers = chunkings.map(
    (chunking) => new ChunkWriter(join(directory, STORE_FOLDER), directory, chunking),
  );
  try {
    let done = 0;
    for (const slab of slabs) {
      for (let at = 0, count; at < slab.rows; at += count) {
        const first = rows[done + at];
        const chunk = chunkOf(first);
        const most = Math.min(slab.rows - at, chunk.first + chunk.count - first);
        for (count = 1; count < most && rows[done + at + count] === first + count;) count++;
        const run: Run = { first, count, isStored: held.get(chunk.first) === chunk.count };
        const kept = slab.values.map((values, i) => {
          const length = values.length / slab.rows;
          const own = values.subarray(at * length, (at + run.count) * length);
          if (!(run.isStored && plan.variables[i].spectral)) return own;
          writers[i].write(first * length, own);
          return new Float32Array();
        });
        const sealed = seal('rows', run, kept);
        yield new Uint8Array(Uint32Array.of(sealed.length).buffer);
        yield sealed;
      }
      done += slab.rows;
    }
  } finally {
    for (const writer of writers) writer.close();
  }
}

function* runsIn(path: string, rows: number): Generator<ReturnType<typeof unseal>> {
  const [file, { size }] = [openSync(path, 'r'), statSync(path)];
  function next(length: number): Uint8Array {
    const bytes = new Uint8Array(Math.min(length, size));
    if (readSync(file, bytes) < length) throw new DamagedDataError(`${path} is cut off or damaged`);
    return bytes;
  }
  try {
    for (let left = rows; left > 0;) {
      const opened = unseal('rows', next(new Uint32Array(next(4).buffer)[0]));
      left -= (opened.content as Run).count;
      yield opened;
    }
  } finally {
    closeSync(file);
  }
}

/** Writes what the blocks' files hold into the store, and completes it. Damaged blocks become pending again. */
export function assembleStore(directory: string, plan: Plan, pathOf: (block: number) => string): void {
  const store = join(directory, STORE_FOLDER);
  const chunkings = variableChunkings(plan);
  const writers = chunkings.map((chunking) => new ChunkWriter(store, directory, chunking));
  function checkChunk(chunking: Chunking, row: number): void {
    const path = join(store, chunkPath(chunking, pageAt(chunking.shape, chunking.chunks, row * plan.bins)));
    if (statSync(path, { throwIfNoEntry: false })?.size !== chunkBytes(chunking))
      throw new DamagedDataError(`${path} is missing or cut off`);
  }
  function take(opened: ReturnType<typeof unseal>): void {
    const { first, isStored } = opened.content as Run;
    plan.variables.forEach(({ spectral }, i) => {
      if (!spectral) writers[i].write(first, opened.doubles(i));
      else if (isStored) checkChunk(chunkings[i], first);
      else writers[i].write(first * plan.bins, opened.floats(i));
    });
  }
  let damage: DamagedDataError | undefined;
  try {
    for (let block = 0; block < plan.blocks; block++) {
      try {
        for (const opened of runsIn(pathOf(block), plan.block(block).rows)) take(opened);
      } catch (error) {
        if (!(error instanceof DamagedDataError)) throw error;
        rmSync(pathOf(block), { force: true });
        damage ??= error;
      }
    }
    if (damage) throw damage;
    if (!writers.every(({ isSettled }) => isSettled))
      throw new Error('The result is missing some of its spectra');
  } finally {
    for (const writer of writers) writer.close();
  }
  completeZarr(store, directory, plan);
}
