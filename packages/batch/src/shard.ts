import { parsedJson } from '@dropspec/common';
import type { Store } from '@dropspec/store';
import type { Job, Work } from './work.ts';

/** Share `index`, from 0, of `count`. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export const WHOLE: Shard = { index: 0, count: 1 };

/**
 * Groups of blocks are dealt out in turn, so that what they share is computed once and every shard gets cheap and costly
 * ones. Where there are fewer groups than shards, single jobs are.
 */
export function* jobsOf(work: Work, { index, count }: Shard = WHOLE): Generator<Job> {
  const byGroup = work.blocks / work.blocksPerGroup >= count;
  for (let block = 0, jobs = 0; block < work.blocks; block++) {
    if (byGroup && Math.floor(block / work.blocksPerGroup) % count !== index) continue;
    for (let part = 0, parts = work.partsOf(block); part < parts; part++)
      if (byGroup || jobs++ % count === index) yield { block, part };
  }
}

/** The tasks of a job array have the numbers from `first` to `last`, `step` apart. */
interface JobArray {
  readonly first: number;
  readonly last: number;
  readonly step: number;
}

export interface ArrayTask extends JobArray {
  readonly number: number;
}

const ARRAY_KEY = 'array.json';

/** An array that repeats some tasks of an earlier one repeats their shards, so the store remembers the whole array. */
export async function shardOfTask({ number, ...own }: ArrayTask, store: Store): Promise<Shard> {
  const earlier = parsedJson(await store.get(ARRAY_KEY)) as JobArray | undefined;
  const isWithin = ({ first, last, step }: JobArray): boolean =>
    [own.first, number, own.last].every((one) => one >= first && one <= last && (one - first) % step === 0);
  const array = earlier && isWithin(earlier) ? earlier : own;
  if (array === own) await store.put(ARRAY_KEY, JSON.stringify(own));
  const { first, last, step } = array;
  return { index: (number - first) / step, count: (last - first) / step + 1 };
}
