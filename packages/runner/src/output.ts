import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  statfsSync,
  statSync,
} from 'node:fs';
import { dirname, extname } from 'node:path';
import { csvBytesOf, writeCsv, writeNetcdf } from '@dropspec/formats';
import { formatBytes, InputError, type Plan } from '@dropspec/sweep';
import { temporaryPath } from './atomic-file.ts';
import type { BlockStore } from './block-store.ts';

function isCsv(output: string): boolean {
  return extname(output).toLowerCase() === '.csv';
}

function resultBytesOf(plan: Plan, output: string): number {
  return isCsv(output) ? csvBytesOf(plan) : plan.outputBytes;
}

export function freeBytesAt(directory: string): number {
  const { bavail, bsize } = statfsSync(directory);
  return bavail * bsize;
}

/** Makes the folder of a file that is to be written, and refuses a name that could not be. */
export function prepareOutput(output: string, extensions: readonly string[]): void {
  if (existsSync(output) && statSync(output).isDirectory()) {
    throw new InputError(`${output}: is a folder. Name a file in it, ending in ${extensions[0]}`);
  }
  if (!extensions.includes(extname(output).toLowerCase())) {
    throw new InputError(`${output}: the ending chooses the format. Use ${extensions.join(' or ')}`);
  }
  try {
    mkdirSync(dirname(output), { recursive: true });
    accessSync(dirname(output), constants.W_OK);
  } catch (error) {
    throw new InputError(
      `${output}: its folder cannot be written (${(error as Error).message}). Choose another`,
    );
  }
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

/** Writes a finished store's result. It replaces `output`, which is on the store's disk, only once it is whole. */
export async function writeResult(store: BlockStore, output: string): Promise<void> {
  const temporary = temporaryPath(store.directory);
  try {
    if (isCsv(output)) writeCsv(temporary, store.plan, store.slabs());
    else await writeNetcdf(temporary, store.plan, store.slabs());
    const file = openSync(temporary, 'r+');
    try {
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(temporary, output);
  } catch (error) {
    // HDF5 reports a full disk as a stack of its own functions.
    const isFull = /No space left|ENOSPC|quota/i.test(String(error));
    throw isFull ? new Error(`ENOSPC: no space left on the disk of ${output}`, { cause: error }) : error;
  } finally {
    rmSync(temporary, { force: true });
  }
}
