// Blocks that go straight into a Zarr store. A chunk whose spectra all lie in one block is written by whoever merges
// that block. The block's file keeps its checksum and the rest, which is the moments and the spectra of chunks that it
// shares with others, until the store is completed.
import { blockKey, soundBlocks } from '@dropspec/batch';
import { bytesOf, DamagedDataError, type Opened, seal, unseal } from '@dropspec/common';
import { crc32 } from '@dropspec/kernel';
import {
  type Checksums,
  ChunkWriter,
  completeZarr,
  contentsOf,
  incomplete,
  type Stamp,
} from '@dropspec/results';
import { chunkBytes, type Chunking, chunkingOf, chunkPath, pageAt } from '@dropspec/datasets';
import type { Store, StoredFile } from '@dropspec/store';
import { type Plan, resultRowsOf, type Slab } from '@dropspec/sweep';

/** Consecutive rows of the result, within one chunk of spectra. */
interface Run {
  readonly first: number;
  readonly count: number;
  /** Whether its spectra are in the store already. */
  readonly isStored: boolean;
  /** Of the chunks that it has completed. Earlier releases kept none. */
  readonly checksums?: Checksums;
}

/** A block's file is read in pieces of up to this size. */
const READ_BYTES = 4e6;

/** One for each of the plan's variables. */
function chunkingsOf({ axes, bins, variables }: Plan): Chunking[] {
  const shape = axes.map(({ values }) => values.length);
  return variables.map(({ name, spectral }) =>
    spectral ? chunkingOf(name, [...shape, bins], 4) : chunkingOf(name, shape, 8),
  );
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

/** Gives the run that starts at a row of the block, and has up to `most` rows. */
function runFinder(plan: Plan, block: number, chunking: Chunking): (from: number, most: number) => Run {
  const chunkOf = chunkFinder(chunking, plan.bins);
  if (plan.isInRowOrder) {
    const [start] = resultRowsOf(plan, plan.block(block));
    const end = start + plan.block(block).rows;
    return (from, most) => {
      const chunk = chunkOf(start + from);
      const count = Math.min(most, chunk.first + chunk.count - start - from);
      return {
        first: start + from,
        count,
        isStored: chunk.first >= start && chunk.first + chunk.count <= end,
      };
    };
  }
  const rows = Float64Array.from(resultRowsOf(plan, plan.block(block)));
  const held = new Map<number, number>();
  for (const row of rows) held.set(chunkOf(row).first, (held.get(chunkOf(row).first) ?? 0) + 1);
  return (from, most) => {
    const first = rows[from];
    const chunk = chunkOf(first);
    let count = 1;
    while (count < Math.min(most, chunk.first + chunk.count - first) && rows[from + count] === first + count)
      count++;
    return { first, count, isStored: held.get(chunk.first) === chunk.count };
  };
}

/** The content of a block's file: for each run, its length in bytes and then its sealed values. */
export async function* storeSpectra(
  zarr: Store,
  plan: Plan,
  block: number,
  slabs: AsyncIterable<Slab>,
): AsyncGenerator<Uint8Array> {
  const chunkings = chunkingsOf(plan);
  const runFrom = runFinder(plan, block, chunkings[0]);
  const writers = chunkings.map((chunking) => new ChunkWriter(zarr, chunking));
  try {
    let done = 0;
    for await (const slab of slabs) {
      for (let at = 0; at < slab.rows;) {
        const run = runFrom(done + at, slab.rows - at);
        const [kept, checksums] = [[...slab.values], {}];
        for (const [i, values] of slab.values.entries()) {
          const length = values.length / slab.rows;
          kept[i] = values.subarray(at * length, (at + run.count) * length);
          if (!(run.isStored && plan.variables[i].spectral)) continue;
          await writers[i].write(run.first * length, kept[i], checksums);
          kept[i] = new Float32Array();
        }
        const sealed = seal('rows', { ...run, checksums }, kept);
        yield bytesOf(Uint32Array.of(sealed.length));
        yield sealed;
        at += run.count;
      }
      done += slab.rows;
    }
    for (const writer of writers) await writer.settle();
  } finally {
    for (const writer of writers) await writer.close();
  }
}

/** Each is valid until the next is taken. No run is larger than a slab and its header, so one always fits into `buffer`. */
async function* runsIn(store: Store, block: number, rows: number, buffer: Buffer): AsyncGenerator<Opened> {
  let held = buffer.subarray(0, 0);
  const holdsRun = (): boolean => held.length >= 4 && held.length >= 4 + held.readUInt32LE();
  for (let left = rows, offset = 0; left > 0;) {
    if (!holdsRun()) held = buffer.subarray(0, await store.read(blockKey(block), offset, buffer));
    if (!holdsRun()) throw new DamagedDataError(`${store.location}/${blockKey(block)} is cut off or damaged`);
    const end = 4 + held.readUInt32LE();
    const opened = unseal('rows', held.subarray(4, end));
    [held, offset, left] = [held.subarray(end), offset + end, left - (opened.content as Run).count];
    yield opened;
  }
}

/** Checks the chunks that the blocks have stored, adds what their files hold, and completes the store. */
export async function assembleStore(
  store: Store,
  zarr: Store,
  plan: Plan,
  stamp: Stamp,
  isTrusted: boolean,
): Promise<void> {
  const chunkings = chunkingsOf(plan);
  const writers = chunkings.map((chunking) => new ChunkWriter(zarr, chunking));
  const [buffer, chunk] = [Buffer.alloc(READ_BYTES), Buffer.alloc(chunkBytes(chunkings[0]) + 1)];
  const spectral = chunkings.filter((_, i) => plan.variables[i].spectral);
  const found: Checksums = {};

  const filesIn = async (one: Store): Promise<Map<string, StoredFile>> =>
    new Map((isTrusted ? await one.files() : []).map((file) => [file.key, file]));
  const [blocks, chunks] = [await filesIn(store), await filesIn(zarr)];

  /** Undefined if it is missing or cut off. */
  async function checksumOf(key: string, block: number, written?: number): Promise<number | undefined> {
    const { bytes, modified = NaN } = chunks.get(key) ?? {};
    const isUnchanged =
      bytes === chunk.length - 1 && modified <= (blocks.get(blockKey(block))?.modified ?? NaN);
    if (written !== undefined && isUnchanged) return written;
    return (await zarr.read(key, 0, chunk)) === chunk.length - 1 ? crc32(chunk.subarray(0, -1)) : undefined;
  }
  async function* soundRuns(block: number): AsyncGenerator<Opened> {
    const stored = new Map<string, number | undefined>();
    for await (const opened of runsIn(store, block, plan.block(block).rows, buffer)) {
      const { first, isStored, checksums } = opened.content as Run;
      for (const chunking of isStored ? spectral : []) {
        const key = chunkPath(chunking, pageAt(chunking.shape, chunking.chunks, first * plan.bins));
        stored.set(key, checksums?.[key]);
      }
      yield opened;
    }
    for (const [key, written] of stored) {
      const checksum = await checksumOf(key, block, written);
      if (checksum === undefined || checksum !== (written ?? checksum))
        throw new DamagedDataError(`${zarr.location}/${key} is missing or damaged`);
      found[key] = checksum;
    }
  }
  try {
    for await (const opened of soundBlocks(store, plan.blocks, soundRuns)) {
      const { first, isStored } = opened.content as Run;
      for (const [i, chunking] of chunkings.entries()) {
        if (!spectral.includes(chunking)) await writers[i].write(first, opened.doubles(i), found);
        else if (!isStored) await writers[i].write(first * plan.bins, opened.floats(i), found);
      }
    }
    for (const writer of writers) if (!(await writer.settle())) throw incomplete();
  } finally {
    for (const writer of writers) await writer.close();
  }
  await completeZarr(zarr, contentsOf(plan, stamp), found);
}
