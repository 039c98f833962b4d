// How many jobs of each sweep may be in flight: queued, being computed, or waiting to be stored.
import type { WorkRecord } from '@dropspec/queue';

/** One on the thread, one fetched ahead, and one on its way to the disk. */
const JOBS_PER_THREAD = 3;

/** Beyond those, each sweep queues this much work. The queue is first come, first served, so all get equal time. */
const QUEUED_SECONDS = 2;

const MOST_JOBS_PER_THREAD = 256;
/** Of all sweeps together. */
const MOST_JOBS = 8192;
const BYTES_PER_THREAD = 64e6;
const MOST_BYTES = 2e9;

/** Redis needs as much again to receive and send partials, and some for itself. */
const SHARE_OF_REDIS = 1 / 3;

export interface Capacity {
  /** Of all live workers. */
  readonly threads: number;
  /** Redis's `maxmemory`, or Infinity. */
  readonly limitBytes: number;
  /** Whether every worker stores its jobs itself, so that no partial of a submitted sweep passes through Redis. */
  readonly isStoreShared?: boolean;
}

type Load = Pick<WorkRecord, 'id' | 'jobs' | 'done' | 'partialBytes' | 'jobSeconds' | 'kind'>;

/** A pure function of what Redis says, so every scheduler comes to the same windows. */
export function windowsOf(sweeps: readonly Load[], capacity: Capacity): Map<string, number> {
  const threads = Math.max(1, capacity.threads);
  let bytesLeft = Math.min(MOST_BYTES, SHARE_OF_REDIS * capacity.limitBytes);
  const bytesEach = Math.min(bytesLeft, threads * BYTES_PER_THREAD) / sweeps.length;
  const windows = new Map<string, number>();
  // Where memory does not suffice for one job of every sweep, those nearest their end go first.
  for (const sweep of sweeps.toSorted((a, b) => a.jobs - a.done - (b.jobs - b.done))) {
    const { id, jobSeconds = 1 } = sweep;
    const partialBytes = capacity.isStoreShared && sweep.kind === 'detached' ? 1 : sweep.partialBytes;
    const perThread = Math.min(MOST_JOBS_PER_THREAD, JOBS_PER_THREAD + QUEUED_SECONDS / jobSeconds);
    const fair = Math.max(
      1,
      Math.min(threads * perThread, MOST_JOBS / sweeps.length, bytesEach / partialBytes),
    );
    const window = Math.max(windows.size === 0 ? 1 : 0, Math.floor(Math.min(fair, bytesLeft / partialBytes)));
    windows.set(id, window);
    bytesLeft -= window * partialBytes;
  }
  return windows;
}
