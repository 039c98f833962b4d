import type { BlockStore } from './block-store.ts';
import type { Pool } from './pool.ts';
import { pendingJobsOf, type Shard } from './shard.ts';

export interface Execution {
  readonly store: BlockStore;
  readonly pool: Pool;
  readonly shard: Shard;
  /** To be called once for each job that the store has accepted. */
  readonly onJobDone: () => void;
  /** Once it aborts, the pool is closed, and the executor must reject soon. */
  readonly signal: AbortSignal;
}

/** Gets each of the store's pending jobs computed and accepted. Where they are computed is up to it. */
export type Executor = (execution: Execution) => Promise<void>;

export const onLocalThreads: Executor = async ({ store, pool, shard, onJobDone }) => {
  const jobs = pendingJobsOf(store, shard);
  const takeJobs = async (): Promise<void> => {
    for (const job of jobs) {
      await pool.computeAndAccept(store, job);
      onJobDone();
    }
  };
  // Two for each thread, so that none waits for its next job.
  await Promise.all(Array.from({ length: Math.max(1, 2 * pool.threads) }, takeJobs));
};
