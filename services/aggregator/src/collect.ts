import { DamagedDataError, messageOf } from '@dropspec/common';
import {
  isTransient,
  jobName,
  type Limiter,
  pause,
  readInbox,
  readPartial,
  restoreSource,
  sendReport,
  type Service,
  STORED,
  type SweepRecord,
} from '@dropspec/queue';
import type { BlockStore, Pool } from '@dropspec/runner';
import type { Job } from '@dropspec/sweep';
import { pendingJobs } from './pending.ts';
import { RateMeter } from './rate-meter.ts';

const POLL_MS = [40, 320] as const;
/** Of the time that a job takes. */
const POLL_SHARE = 0.5;

/** A report is repeated this often even if nothing has changed, in case Redis has lost the last. */
const REPORT_MS = 1000;

/** Jobs to ask for beyond twice the scheduler's window, and before there is one. */
const SPARE_JOBS = 32;

/** A job whose partial arrives damaged this often will not get better. */
const MOST_DAMAGED = 5;

export interface Collection {
  /** The sweep's id in Redis. */
  readonly id: string;
  readonly store: BlockStore;
  readonly pool: Pool;
  /** Bounds the partials that are in memory at once, over all sweeps. */
  readonly inTurn: Limiter;
  /** The jobs that are on disk already. */
  readonly done: number;
  readonly onJobDone?: () => void;
}

/** The sweep no longer runs, or Redis no longer has its record. */
export class SweepStopped extends Error {
  readonly record: SweepRecord | undefined;

  constructor(record: SweepRecord | undefined) {
    super(record?.state === 'failed' ? record.reason : `The sweep was ${record ? 'cancelled' : 'lost'}`);
    this.record = record;
  }
}

/** Asks for each job that the store lacks, and stores what the workers deliver, until there is none left. */
export async function collect(service: Service, collection: Collection): Promise<void> {
  const { connection, warn, count, signal } = service;
  const { id, store, pool, inTurn, onJobDone } = collection;
  const pending = pendingJobs(store);
  const wanted = new Map<string, Job>();
  const taking = new Map<string, Promise<void>>();
  const damaged = new Map<string, number>();
  const taken: string[] = [];
  const ended = new AbortController();
  const meter = new RateMeter();
  let { done } = collection;
  let pollMs: number = POLL_MS[0];
  let reported = { time: -Infinity, done, wanted: 0 };

  /** A partial that nobody wants is a repeat, and is dropped unread. */
  async function take(name: string): Promise<void> {
    const job = wanted.get(name);
    const partial = job && (await readPartial(connection, id, job));
    if (!partial) return;
    try {
      if (!partial.equals(STORED)) await pool.accept(store, job, partial);
      else if (!store.hasJob(job))
        throw new DamagedDataError(
          "A worker has stored it where the aggregator cannot see it. Check the workers' --results",
        );
    } catch (error) {
      if (!(error instanceof DamagedDataError)) throw error;
      const times = (damaged.get(name) ?? 0) + 1;
      if (times === MOST_DAMAGED) throw new DamagedDataError(`Job ${name}, ${times} times: ${error.message}`);
      damaged.set(name, times);
      return warn(`Job ${name} of sweep ${id} is done again: ${error.message}`);
    }
    wanted.delete(name);
    done++;
    count('jobs_stored', 1);
    count('stored_bytes', partial.length);
    onJobDone?.();
  }

  /** What is not taken stays in the inbox, for the next attempt. */
  async function takeUnlessEnded(name: string): Promise<void> {
    if (ended.signal.aborted) return;
    await take(name).then(
      () => taken.push(name),
      (error: unknown) => (isTransient(error) ? taking.delete(name) : ended.abort(error)),
    );
  }

  async function report(): Promise<void> {
    const time = performance.now();
    if (taken.length === 0 && wanted.size === reported.wanted && time - reported.time < REPORT_MS) return;
    const names = taken.slice();
    // With nothing to store, only a worker can show whether a full disk has room again, so one must be asked for.
    const isUnhindered = done > reported.done || (taking.size === 0 && wanted.size > 0);
    reported = { time, done, wanted: wanted.size };
    const rate = meter.rateAt(time / 1000, done);
    await sendReport(connection, id, {
      wanted: [...wanted.values()],
      taken: names,
      done,
      rate,
      isUnhindered,
    });
    for (const name of taken.splice(0, names.length)) taking.delete(name);
  }

  /** Whether the store has all its jobs. */
  async function pass(): Promise<boolean> {
    const { record, delivered, hasSource } = await readInbox(connection, id);
    if (record?.state !== 'running') throw new SweepStopped(record);
    if (!hasSource) await restoreSource(connection, id, store.sweep.bytes);

    while (wanted.size < 2 * record.window + SPARE_JOBS) {
      const { value: job } = await pending.next();
      if (!job) break;
      wanted.set(jobName(job), job);
    }
    for (const name of delivered.filter((one) => !taking.has(one)))
      taking.set(
        name,
        inTurn(() => takeUnlessEnded(name)),
      );
    const isComplete = wanted.size === 0;
    // Long jobs need no quick answer, and each look costs Redis and this process some time.
    const busyMs = Math.min(Math.max(1000 * (record.jobSeconds ?? 0) * POLL_SHARE, POLL_MS[0]), POLL_MS[1]);
    pollMs = taking.size > 0 ? busyMs : Math.min(1.2 * pollMs, POLL_MS[1]);
    await report();
    return isComplete;
  }

  try {
    for (; ; await pause(pollMs, signal)) {
      signal.throwIfAborted();
      ended.signal.throwIfAborted();
      try {
        if (await pass()) return;
      } catch (error) {
        if (!isTransient(error)) throw error;
        warn(`Sweep ${id} waits for Redis: ${messageOf(error)}`);
        pollMs = REPORT_MS;
      }
    }
  } finally {
    ended.abort();
    await Promise.all(taking.values());
  }
}
