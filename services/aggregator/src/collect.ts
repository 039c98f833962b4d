import type { LimitFunction } from 'p-limit';
import { type Batch, type Job, jobName, type Pool } from '@dropspec/batch';
import { DamagedDataError, messageOf } from '@dropspec/common';
import {
  isTransient,
  pause,
  readBoxes,
  receive,
  restoreSource,
  sendReport,
  type Service,
  STORED,
  titleOf,
  type WorkRecord,
} from '@dropspec/queue';
import { type InputOf, INPUTS_AWAITED, openInputs } from './inputs.ts';
import { RateMeter } from './rate-meter.ts';

/** The shortest wait between two looks, as a share of an idle one. */
const SHORTEST_POLL = 1 / 8;

/** Jobs to ask for beyond twice the scheduler's window, and before there is one. */
const SPARE_JOBS = 32;

/** A job whose part arrives damaged this often will not get better. */
const MOST_DAMAGED = 5;

export interface Collection {
  /** The id in Redis. */
  readonly id: string;
  readonly batch: Batch;
  readonly pool: Pool;
  /** Bounds the parts that are in memory at once, over all work. */
  readonly inTurn: LimitFunction;
  /** Without it, any inputs are uploaded by the submission. */
  readonly inputOf?: InputOf;
  readonly onBegin?: (done: number) => void;
  readonly onJobDone?: (job: Job) => void;
}

/** The work no longer runs, or Redis no longer has its record. */
export class Stopped extends Error {
  readonly record: WorkRecord | undefined;

  constructor(record: WorkRecord | undefined) {
    super(record?.state === 'failed' ? record.reason : `The ${record?.work} was cancelled`);
    this.record = record;
  }
}

/** Asks for each job that the store lacks, and stores what the workers deliver, until there is none left. */
export async function collect(service: Service, collection: Collection): Promise<void> {
  const { connection, warn, count, signal } = service;
  const { id, batch, pool, inTurn, onJobDone } = collection;
  const { poll, slowPoll, retry } = connection.timings;
  const title = titleOf({ id, work: batch.work.source.kind as WorkRecord['work'] });
  let done = await batch.countDone();
  collection.onBegin?.(done);
  const pending = batch.pending();
  const inputs = batch.work.inputBytes ? await openInputs(connection, collection) : undefined;
  const wanted = new Map<string, Job>();
  const taking = new Map<string, Promise<void>>();
  const damaged = new Map<string, number>();
  const taken: string[] = [];
  const ended = new AbortController();
  const meter = new RateMeter();
  let next = (await pending.next()).value;
  let areReports = false;
  let pollMs = SHORTEST_POLL * poll;
  let reported = { time: -Infinity, done, wanted: 0 };

  /** A part that nobody wants is a repeat, and is dropped unread. */
  async function take(name: string): Promise<void> {
    const job = wanted.get(name);
    const part = job && (await receive(connection, [id, 'inbox'], job));
    if (!part) return;
    try {
      areReports = part.equals(STORED);
      if (!areReports) await pool.run('accept', batch.place, [job, part]);
      else if (!(await batch.isStored(job)))
        throw new DamagedDataError(
          "A worker has stored it where the aggregator cannot see it. Check the workers' --results",
        );
    } catch (error) {
      if (!(error instanceof DamagedDataError) || !(await batch.isPrepared())) throw error;
      const times = (damaged.get(name) ?? 0) + 1;
      if (times === MOST_DAMAGED) throw new DamagedDataError(`Job ${name}, ${times} times: ${error.message}`);
      damaged.set(name, times);
      return warn(`Job ${name} of ${title.toLowerCase()} is done again: ${error.message}`);
    }
    wanted.delete(name);
    done++;
    count('jobs_stored', 1);
    count('stored_bytes', part.length);
    onJobDone?.(job);
  }

  /** What is not taken stays in the inbox, for the next attempt. */
  async function takeUnlessEnded(name: string): Promise<void> {
    if (ended.signal.aborted) return;
    await take(name).then(
      () => taken.push(name),
      (error: unknown) => (isTransient(error) ? taking.delete(name) : ended.abort(error)),
    );
  }

  async function report(uploaded: readonly string[]): Promise<void> {
    const time = performance.now();
    const isNews = taken.length + uploaded.length > 0 || wanted.size !== reported.wanted;
    // It is repeated even so, in case Redis has lost the last.
    if (!isNews && time - reported.time < slowPoll) return;
    const names = taken.slice();
    // With nothing to store, only a worker can show whether a full disk has room again, so one must be asked for.
    const isUnhindered = done > reported.done || (taking.size === 0 && wanted.size > 0);
    const reason = isUnhindered ? '' : next && wanted.size === 0 ? INPUTS_AWAITED : undefined;
    reported = { time, done, wanted: wanted.size };
    const rate = meter.rateAt(time / 1000, done);
    await sendReport(connection, id, {
      wanted: [...wanted.values()],
      taken: names,
      uploaded,
      done,
      rate,
      reason,
    });
    for (const name of taken.splice(0, names.length)) taking.delete(name);
  }

  /** Whether the store has all its jobs. */
  async function pass(): Promise<boolean> {
    const boxes = await readBoxes(connection, id);
    const { record, inbox, uploads } = boxes;
    if (record?.state !== 'running') throw new Stopped(record);
    if (!boxes.hasSource) await restoreSource(connection, id, batch.work.source);

    await inputs?.store(uploads);
    while (next && wanted.size < 2 * record.window + SPARE_JOBS && (inputs?.has(next) ?? true)) {
      wanted.set(jobName(next), next);
      next = (await pending.next()).value;
    }
    for (const name of inbox.filter((one) => !taking.has(one)))
      taking.set(name, inTurn(takeUnlessEnded, name));
    const isComplete = wanted.size === 0 && !next;
    // The jobs that a thread does meanwhile. Parts take room in Redis, but mere reports can wait, except at the end.
    const jobsPerPoll = areReports && wanted.size > record.window ? 2 : 0.5;
    const jobMs = uploads.length > 0 ? 0 : Math.min(1000 * jobsPerPoll * (record.jobSeconds ?? 0), slowPoll);
    const isBusy = taking.size + uploads.length > 0;
    pollMs = Math.max(jobMs, isBusy ? SHORTEST_POLL * poll : Math.min(1.2 * pollMs, poll));
    try {
      await inputs?.lend([...wanted.values()].slice(0, Math.max(1, 2 * record.window)), boxes);
    } finally {
      // A full Redis refuses the inputs, and only a report makes room in it.
      await report(uploads);
    }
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
        warn(`${title} waits for Redis: ${messageOf(error)}`);
        pollMs = retry / 2;
      }
    }
  } finally {
    ended.abort();
    await Promise.all(taking.values());
  }
}
