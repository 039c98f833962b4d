// Where `run` keeps its work: `OUT.partial/ID/`. The id is the hash of the sweep, so a changed one gets a new folder.
import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Sweep, SWEEP_ID, type Warn } from '@dropspec/sweep';
import { TEMPORARY_SUFFIX } from './atomic-file.ts';
import { BlockStore } from './block-store.ts';
import { checkFreeDisk } from './output.ts';
import { packSweep } from './packed-sweep.ts';
import { prepareDirectory } from './work-directory.ts';

function parentOf(output: string): string {
  return `${output}.partial`;
}

/** Whatever else a user keeps in the folder is left alone. */
function attemptsIn(parent: string): string[] {
  return existsSync(parent) ? readdirSync(parent).filter((name) => SWEEP_ID.test(name)) : [];
}

export function countDone(store: BlockStore): number {
  let done = store.plan.jobs;
  for (let block = 0; block < store.plan.blocks; block++) done -= store.pendingParts(block).length;
  return done;
}

/** The store of this sweep and output, with the number of jobs that an earlier attempt left in it. */
export function openAttempt(
  sweep: Sweep,
  output: string,
  warn: Warn,
): { store: BlockStore; resumed: number } {
  const parent = parentOf(output);
  const packed = packSweep(sweep);
  const store = new BlockStore(join(parent, packed.id), packed);
  const earlier = attemptsIn(parent);
  if (!earlier.includes(packed.id)) {
    checkFreeDisk(store.plan, output, 0);
    if (earlier.length > 0) warn(`${parent} holds the work of a different sweep, so this one starts afresh`);
    prepareDirectory(store.directory, packed, warn);
    return { store, resumed: 0 };
  }
  prepareDirectory(store.directory, packed, warn);
  for (const name of readdirSync(store.directory)) {
    if (name.endsWith(TEMPORARY_SUFFIX)) rmSync(join(store.directory, name), { force: true });
  }
  const resumed = countDone(store);
  checkFreeDisk(store.plan, output, resumed / store.plan.jobs);
  return { store, resumed };
}

/** Once the output exists, the work of every attempt at it goes. */
export function removeAttempts(output: string): void {
  const parent = parentOf(output);
  for (const name of attemptsIn(parent)) rmSync(join(parent, name), { recursive: true, force: true });
  if (readdirSync(parent).length === 0) rmdirSync(parent);
}
