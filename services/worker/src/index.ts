import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import { type Job, Pool, type Source } from '@dropspec/batch';
import { DamagedDataError, messageOf, UnavailableError } from '@dropspec/common';
import {
  hasOurNumerics,
  isLastJob,
  isTransient,
  liveMembers,
  noteFailure,
  pause,
  placeAmongResults,
  readSource,
  receive,
  recordInNeedOf,
  repeat,
  runningRecords,
  send,
  type Service,
  serving,
  STORED,
  takeJobs,
  type Ticket,
  titleOf,
  type WorkRecord,
} from '@dropspec/queue';
import type { Store } from '@dropspec/store';
import { NUMERICS, openWork } from '@dropspec/work';
import { Fitness } from './fitness.ts';

export interface WorkerOptions {
  readonly threads: number;
  /** A job that takes longer is ended, and has failed. */
  readonly jobSeconds: number;
  /** The aggregator's store, where this machine reaches it. */
  readonly results?: Store;
  /** It ends once it has had no job for this long. */
  readonly idleSeconds?: number;
}

class JobTimeout extends Error {}

/** Such jobs are in another queue, so this is the only sign of them that the worker's log gets. */
function reportRefusals(service: Service): Promise<void> {
  return repeat(service, async () => {
    for (const record of (await runningRecords(service.connection)).filter((one) => !hasOurNumerics(one)))
      service.warn(
        `Refusing the jobs of ${record.work} ${record.id}: it needs numerics ${record.numerics}, and this worker has ${NUMERICS[record.work]}. ` +
          'Run the same version of dropspec everywhere',
      );
    return service.connection.timings.member;
  });
}

/** A job is to blame once it has failed on two workers, or on the only one. */
async function isJobToBlame({ connection, self }: Service, { id, job }: Ticket): Promise<boolean> {
  const failedOn = await noteFailure(connection, id, job, self.id);
  const others = serving(await liveMembers(connection), 'worker').filter((one) => !failedOn.includes(one.id));
  return failedOn.length > 1 || (failedOn.length === 1 && others.length === 0);
}

/** Computes the jobs of any work. It keeps nothing that it could not get again. */
export async function runWorker(service: Service, options: WorkerOptions): Promise<void> {
  const { connection, self, warn, count, signal } = service;
  const { threads, jobSeconds, results, idleSeconds = Infinity } = options;
  const pool = new Pool(threads, openWork);
  const fitness = new Fitness(service, pool);
  const onFreeThread = pLimit(Math.max(1, threads));
  const sources = new LRUCache<string, Source, WorkRecord>({
    max: 8,
    ignoreFetchAbort: true,
    fetchMethod: (_key, _stale, { context }) => readSource(connection, context),
  });

  /** Gives what `task` gives, and the seconds that it took on a free thread. */
  function timed<T>(task: (limit: AbortSignal) => Promise<T>): Promise<[T, number]> {
    return onFreeThread(async () => {
      const [started, limit] = [performance.now(), new AbortController()];
      const timer = setTimeout(() => limit.abort(), 1000 * jobSeconds);
      try {
        return [await task(limit.signal), (performance.now() - started) / 1000];
      } catch (error) {
        throw limit.signal.aborted
          ? new JobTimeout(`It ran past the worker's --job-timeout of ${jobSeconds} s`)
          : error;
      } finally {
        clearTimeout(timer);
      }
    });
  }

  /** Undefined if the job must go through Redis. */
  async function store(
    record: WorkRecord,
    source: Source,
    job: Job,
  ): Promise<[Uint8Array, number] | undefined> {
    if (!results || record.kind === 'attached') return undefined;
    const place = placeAmongResults(results, source, record);
    try {
      const [, seconds] = await timed((limit) => pool.run('perform', place, [job], limit));
      // This spares the aggregator the work. It finds out by itself if it is not done.
      if (place.zarr && (await isLastJob(connection, record)))
        await pool.run('finish', place, ['zarr']).catch(() => {});
      self.stores = true;
      return [STORED, seconds];
    } catch (error) {
      // The aggregator could not store it either.
      if (error instanceof JobTimeout || error instanceof UnavailableError) throw error;
      self.stores = false;
      warn(
        `${titleOf(record)} cannot be stored in ${results.location}, so a job goes through Redis: ${messageOf(error)}. ` +
          "Is that the aggregator's --results?",
      );
      return undefined;
    }
  }

  /** Undefined if the job's input is not there yet. */
  async function compute(
    { id, hasInputs }: WorkRecord,
    source: Source,
    job: Job,
  ): Promise<[Uint8Array, number] | undefined> {
    const input = hasInputs ? await receive(connection, [id, 'inputs'], job) : undefined;
    if (hasInputs && !input) return undefined;
    return timed((limit) => pool.run('compute', { source }, [job, input], limit));
  }

  /** Throws only what the job is to blame for. One that is passed over is queued again for as long as it is wanted. */
  async function perform(ticket: Ticket): Promise<void> {
    const { id, job } = ticket;
    let isComputing = false;
    try {
      const record = await recordInNeedOf(connection, id, job);
      if (!record || !hasOurNumerics(record)) return;
      const source = await sources.fetch(`${id} ${record.submitted}`, { context: record });
      isComputing = true;
      const outcome = source && ((await store(record, source, job)) ?? (await compute(record, source, job)));
      isComputing = false;
      if (!outcome) return await pause(connection.timings.poll);
      await send(connection, [id, 'inbox'], job, ...outcome);
      fitness.succeeded();
      count('jobs_computed', 1);
      count('compute_seconds', outcome[1]);
    } catch (error) {
      const isAboutJob =
        isComputing && !isTransient(error) && !(error instanceof UnavailableError)
          ? await fitness.passesTrial()
          : error instanceof DamagedDataError;
      if (isAboutJob && (await isJobToBlame(service, ticket).catch(() => false))) throw error;
      warn(`A job of ${id} is left to be done again: ${messageOf(error)}`);
      fitness.backOff(`Its last job failed: ${messageOf(error)}`);
    }
  }

  const ended = new AbortController();
  const refusing = reportRefusals({ ...service, signal: ended.signal });
  // Two for each thread, so that none waits on Redis for its next job.
  await takeJobs(connection, {
    slots: Math.max(1, 2 * threads),
    perform,
    whenFit: () => fitness.whenFit(),
    mostIdleMs: 1000 * idleSeconds,
    warn,
    signal,
  });
  ended.abort();
  await Promise.all([refusing, pool.close()]);
}
