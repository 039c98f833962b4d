// What a store lacks. A scan of millions of blocks gives way now and then, so that heartbeats go on.
import { setImmediate as giveWay } from 'node:timers/promises';
import type { BlockStore } from '@dropspec/runner';
import type { Job } from '@dropspec/sweep';

const BLOCKS_AT_ONCE = 64;

export async function* pendingJobs(store: BlockStore): AsyncGenerator<Job, void> {
  for (let block = 0; block < store.plan.blocks; block++) {
    if (block % BLOCKS_AT_ONCE === 0) await giveWay();
    for (const part of store.pendingParts(block)) yield { block, part };
  }
}

export async function countPending(store: BlockStore): Promise<number> {
  let count = 0;
  for await (const _ of pendingJobs(store)) count++;
  return count;
}
