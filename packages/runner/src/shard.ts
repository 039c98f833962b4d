import type { Job } from '@dropspec/sweep';
import type { BlockStore } from './block-store.ts';

/** Share `index`, from 0, of `count`. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Shard = { index: 0, count: 1 };

/**
 * A shard's blocks, with its jobs in each. Motions are dealt out in turn, so that each is integrated once and every shard
 * gets cheap and costly ones. Where there are fewer motions than shards, single jobs are.
 */
function* dealt(
  { plan }: BlockStore,
  { index, count }: Shard,
): Generator<[block: number, isOwn: (part: number) => boolean]> {
  const byMotion = plan.blocks / plan.blocksPerMotion >= count;
  for (let block = 0, jobs = 0; block < plan.blocks; block++) {
    const before = jobs;
    if (byMotion && Math.floor(block / plan.blocksPerMotion) % count !== index) continue;
    yield [block, (part): boolean => byMotion || (before + part) % count === index];
    if (!byMotion) jobs += plan.block(block).parts;
  }
}

/** Lazy, and in the plan's order. */
export function* pendingJobsOf(store: BlockStore, shard: Shard): Generator<Job> {
  for (const [block, isOwn] of dealt(store, shard))
    for (const part of store.pendingParts(block).filter(isOwn)) yield { block, part };
}

export function countJobs(store: BlockStore, shard: Shard): { total: number; done: number } {
  let [total, pending] = [0, 0];
  for (const [block, isOwn] of dealt(store, shard)) {
    for (let part = 0; shard !== WHOLE && part < store.plan.block(block).parts; part++)
      total += Number(isOwn(part));
    pending += store.pendingParts(block).filter(isOwn).length;
  }
  if (shard === WHOLE) total = store.plan.jobs;
  return { total, done: total - pending };
}
