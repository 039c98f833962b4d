// Where `run` keeps its work: `OUT.partial/ID/`. The id is the hash of the sweep, so a changed one gets a new folder.
import { existsSync, readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Warn } from '@dropspec/common';
import { formatOf, temporaryPath } from '@dropspec/formats';
import { formerSweepId, type Sweep, SWEEP_ID } from '@dropspec/sweep';
import { BlockStore } from './block-store.ts';
import { checkFreeDisk } from './output.ts';
import { packSweep } from './packed-sweep.ts';
import { countJobs, WHOLE } from './shard.ts';
import { ageOf, prepareDirectory } from './work-directory.ts';

function parentOf(output: string): string {
  return `${output}.partial`;
}

/** Whatever else a user keeps in the folder is left alone. */
function attemptsIn(parent: string): string[] {
  return existsSync(parent) ? readdirSync(parent).filter((name) => SWEEP_ID.test(name)) : [];
}

/** The store of this sweep and output, with what earlier attempts have left in it. */
export function openAttempt(sweep: Sweep, output: string, warn: Warn): BlockStore {
  const parent = parentOf(output);
  const earlier = attemptsIn(parent);
  const packed = packSweep(sweep);
  const formerId = earlier.length > 0 ? formerSweepId(packed.bytes) : packed.id;
  const id = earlier.includes(formerId) ? formerId : packed.id;
  const store = new BlockStore(join(parent, id), { ...packed, id }, formatOf(output) === 'zarr');
  if (!earlier.includes(id)) checkFreeDisk(store.plan, output, 0);
  if (!earlier.includes(id) && earlier.length > 0)
    warn(`${parent} holds the work of a different sweep, so this one starts afresh`);
  prepareDirectory(store, warn);
  if (earlier.includes(id)) checkFreeDisk(store.plan, output, countJobs(store, WHOLE).done / store.plan.jobs);
  return store;
}

/** Once the output exists, its work goes, and so does that of other sweeps which has not changed since this run began. */
export function removeAttempts(output: string, { directory }: BlockStore, runMs: number): void {
  const parent = parentOf(output);
  try {
    for (const name of attemptsIn(parent).filter(
      (one) => one === basename(directory) || ageOf(join(parent, one)) > runMs,
    )) {
      // It goes at once, so that another run on it finds either all of it or nothing.
      const discarded = temporaryPath(parent);
      renameSync(join(parent, name), discarded);
      rmSync(discarded, { recursive: true, force: true, maxRetries: 3 });
    }
    if (readdirSync(parent).length === 0) rmdirSync(parent);
  } catch (error) {
    // Another run has tidied up, or has just begun.
    if (!['ENOENT', 'ENOTEMPTY'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}
