import { DamagedDataError, messageOf } from '@dropspec/common';
import {
  deliver,
  limiter,
  liveMembers,
  noteFailure,
  pause,
  repeat,
  runningRecords,
  type Service,
  serving,
  STORED,
  sweepInNeedOf,
  type SweepRecord,
  takeJobs,
  type Ticket,
} from '@dropspec/queue';
import { isPrepared, type PackedSweep, placeIn, Pool } from '@dropspec/runner';
import { type Job, NUMERICS_VERSION } from '@dropspec/sweep';
import { Fitness } from './fitness.ts';
import { sweepLoader } from './sweep-loader.ts';

const SOURCE_WAIT_MS = 500;
const REFUSAL_CHECK_MS = 5000;

export interface WorkerOptions {
  readonly threads: number;
  /** A job that takes longer is ended, and has failed. */
  readonly jobSeconds: number;
  /** The aggregator's folder, where this machine has it. */
  readonly results?: string;
  /** It ends once it has had no job for this long. */
  readonly idleSeconds?: number;
}

/** Such a sweep's jobs are in another queue, so this is the only sign of it that the worker's log gets. */
function reportRefusals({ connection, warn, signal }: Service): Promise<void> {
  return repeat(signal, warn, async () => {
    for (const { id, numerics } of await runningRecords(connection)) {
      if (numerics === NUMERICS_VERSION) continue;
      warn(
        `Refusing the jobs of sweep ${id}: it needs numerics ${numerics}, and this worker has ${NUMERICS_VERSION}. ` +
          'Run the same version of dropspec everywhere',
      );
    }
    return REFUSAL_CHECK_MS;
  });
}

/** A job is to blame once it has failed on two workers, or on the only one. */
async function isJobToBlame({ connection, self }: Service, { sweep, job }: Ticket): Promise<boolean> {
  const failedOn = await noteFailure(connection, sweep, job, self.id);
  const others = serving(await liveMembers(connection), 'worker').filter(({ id }) => !failedOn.includes(id));
  return failedOn.length > 1 || (failedOn.length === 1 && others.length === 0);
}

/** Computes the jobs of any sweep. It keeps nothing that it could not get again. */
export async function runWorker(service: Service, options: WorkerOptions): Promise<void> {
  const { connection, warn, count, signal } = service;
  const { threads, jobSeconds, results, idleSeconds = Infinity } = options;
  const pool = new Pool(threads);
  const fitness = new Fitness(service, pool);
  const onFreeThread = limiter(threads);
  const load = sweepLoader(service);

  /** Gives what is to be delivered. With the aggregator's folder at hand, that is only word that the job is stored. */
  async function compute(
    record: SweepRecord,
    sweep: PackedSweep,
    job: Job,
    limit: AbortSignal,
  ): Promise<Uint8Array> {
    const place =
      results !== undefined &&
      record.kind === 'detached' &&
      placeIn(results, sweep, record.output === 'zarr');
    try {
      if (place && isPrepared(place)) return await pool.computeAndStore(place, job, limit).then(() => STORED);
      if (place)
        warn(
          `${results} does not have sweep ${record.id}, so its partials go through Redis. Is that the aggregator's folder?`,
        );
    } catch (error) {
      if (limit.aborted) throw error;
      warn(
        `Sweep ${record.id} cannot be stored in ${results}, so a job goes through Redis: ${messageOf(error)}`,
      );
    }
    return pool.compute(sweep, job, limit);
  }

  async function timed(work: (limit: AbortSignal) => Promise<Uint8Array>): Promise<[Uint8Array, number]> {
    const started = performance.now();
    const limit = new AbortController();
    const timer = setTimeout(() => limit.abort(), 1000 * jobSeconds);
    try {
      return [await work(limit.signal), (performance.now() - started) / 1000];
    } catch (error) {
      throw limit.signal.aborted
        ? new Error(`It ran past the worker's --job-timeout of ${jobSeconds} s`)
        : error;
    } finally {
      clearTimeout(timer);
    }
  }

  /** Throws only what the job is to blame for. One that is passed over is queued again for as long as it is wanted. */
  async function perform(ticket: Ticket): Promise<void> {
    let isComputing = false;
    try {
      const record = await sweepInNeedOf(connection, ticket.sweep, ticket.job);
      if (record?.numerics !== NUMERICS_VERSION) return;
      const sweep = await load(record);
      if (!sweep) return await pause(SOURCE_WAIT_MS);
      isComputing = true;
      const [partial, seconds] = await onFreeThread(() =>
        timed((limit) => compute(record, sweep, ticket.job, limit)),
      );
      isComputing = false;
      await deliver(connection, record, ticket.job, partial, seconds);
      fitness.succeeded();
      count('jobs_computed', 1);
      count('compute_seconds', seconds);
    } catch (error) {
      const isAboutJob = isComputing ? await fitness.passesTrial() : error instanceof DamagedDataError;
      if (isAboutJob && (await isJobToBlame(service, ticket).catch(() => false))) throw error;
      warn(`A job of sweep ${ticket.sweep} is left to be done again: ${messageOf(error)}`);
      fitness.backOff(`Its last job failed: ${messageOf(error)}`);
    }
  }

  const ended = new AbortController();
  const refusing = reportRefusals({ ...service, signal: ended.signal });
  // Two for each thread, so that none waits on Redis for its next job.
  await takeJobs(connection, {
    slots: 2 * threads,
    perform,
    whenFit: () => fitness.whenFit(),
    mostIdleMs: 1000 * idleSeconds,
    warn,
    signal,
  });
  ended.abort();
  await Promise.all([refusing, pool.close()]);
}
