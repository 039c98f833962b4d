import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync, statfsSync } from 'node:fs';
import { dirname } from 'node:path';
import { formatBytes, InputError } from '@dropspec/common';
import {
  csvBytesOf,
  formatOf,
  openResult,
  temporaryPath,
  writeCsv,
  writeNetcdf,
  writeZarr,
} from '@dropspec/formats';
import type { Plan, Slab } from '@dropspec/sweep';
import type { BlockStore } from './block-store.ts';

/** Beside its blocks. Those of a Zarr store are the result. */
function resultBytesOf(plan: Plan, output: string): number {
  return { csv: () => csvBytesOf(plan), netcdf: () => plan.outputBytes, zarr: () => zarrLeftoverBytes(plan) }[
    formatOf(output)
  ]();
}

/** About what a Zarr store's work files take: the moments and the chunks between blocks, or all where rows lie apart. */
export function zarrLeftoverBytes(plan: Plan): number {
  return plan.isInRowOrder
    ? Math.min(plan.outputBytes, 8 * plan.variables.length * plan.rows + 2e6 * plan.blocks)
    : plan.outputBytes;
}

export function freeBytesAt(directory: string): number {
  const { bavail, bsize } = statfsSync(directory);
  return bavail * bsize;
}

/** Until the result is whole, the blocks are on the same disk too. `doneShare` of them are there already. */
export function checkFreeDisk(plan: Plan, output: string, doneShare: number): void {
  const needed = resultBytesOf(plan, output) + (1 - doneShare) * plan.outputBytes;
  const free = freeBytesAt(dirname(output));
  if (needed <= free) return;
  throw new InputError(
    `${output}: the result and its work files need ${formatBytes(needed)}, and the disk has ${formatBytes(free)} free. ` +
      'Free some space, write to another disk, or sweep fewer values',
  );
}

/** Gives a whole file or store the output's name. */
export function replaceOutput(made: string, output: string): void {
  if (formatOf(output) !== 'zarr' || !existsSync(output)) return renameSync(made, output);
  // A folder cannot be renamed over another, and the earlier store must never be seen half deleted.
  const earlier = temporaryPath(dirname(output));
  renameSync(output, earlier);
  try {
    renameSync(made, output);
  } catch (error) {
    renameSync(earlier, output);
    throw error;
  }
  rmSync(earlier, { recursive: true, force: true });
}

/** Writes every row of a plan to `path`, in the format that `output` asks for. */
export async function writeRows(
  path: string,
  output: string,
  plan: Plan,
  slabs: Iterable<Slab>,
): Promise<void> {
  if (formatOf(output) === 'zarr') return writeZarr(path, plan, slabs);
  if (formatOf(output) === 'csv') writeCsv(path, plan, slabs);
  else await writeNetcdf(path, plan, slabs);
  const file = openSync(path, 'r+');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** Writes a finished store's result. It replaces `output`, which is on the store's disk, only once it is whole. */
export async function writeResult(store: BlockStore, output: string): Promise<void> {
  const temporary = temporaryPath(store.directory);
  try {
    if (store.isZarr) return replaceOutput(store.assemble(), output);
    await writeRows(temporary, output, store.plan, store.slabs());
    replaceOutput(temporary, output);
  } catch (error) {
    // HDF5 reports a full disk as a stack of its own functions.
    const isFull = /No space left|ENOSPC|quota/i.test(String(error));
    throw isFull ? new Error(`ENOSPC: no space left on the disk of ${output}`, { cause: error }) : error;
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Of the result at this path. Undefined if it does not open. */
export function numericsOf(path: string): Promise<number | undefined> {
  return openResult(path).then(
    (result) => {
      result.close();
      return result.numerics;
    },
    () => undefined,
  );
}
