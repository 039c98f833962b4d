import {
  deliver,
  limiter,
  readSource,
  pause,
  repeat,
  runningRecords,
  type Service,
  sweepInNeedOf,
  type SweepRecord,
  takeJobs,
  type Ticket,
} from '@dropspec/queue';
import { type PackedSweep, packSweep, Pool } from '@dropspec/runner';
import { NUMERICS_VERSION } from '@dropspec/sweep';

const SWEEPS_KEPT = 8;
const SOURCE_WAIT_MS = 500;
const REFUSAL_CHECK_MS = 5000;

export interface WorkerOptions {
  readonly threads: number;
  /** A job that takes longer is ended, and has failed. */
  readonly jobSeconds: number;
}

/** Downloads a sweep once, however many of its jobs come. */
function sweepLoader({ connection }: Service): (record: SweepRecord) => Promise<PackedSweep | undefined> {
  const kept = new Map<string, Promise<PackedSweep | undefined>>();
  return async (record) => {
    const { content } = record;
    const loading =
      kept.get(content) ?? readSource(connection, record).then((bytes) => bytes && packSweep(bytes));
    kept.delete(content);
    kept.set(content, loading);
    for (const oldest of kept.keys()) if (kept.size > SWEEPS_KEPT) kept.delete(oldest);
    if (!(await loading.catch(() => undefined))) kept.delete(content);
    return loading;
  };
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

/** Computes the jobs of any sweep. It keeps nothing that it could not get again. */
export async function runWorker(service: Service, { threads, jobSeconds }: WorkerOptions): Promise<void> {
  const { connection, warn, count, signal } = service;
  const pool = new Pool(threads);
  const onFreeThread = limiter(threads);
  const load = sweepLoader(service);

  async function compute(sweep: PackedSweep, { job }: Ticket): Promise<[Uint8Array, number]> {
    const started = performance.now();
    const limit = new AbortController();
    const timer = setTimeout(() => limit.abort(), 1000 * jobSeconds);
    try {
      return [await pool.compute(sweep, job, limit.signal), (performance.now() - started) / 1000];
    } catch (error) {
      throw limit.signal.aborted
        ? new Error(`It ran past the worker's --job-timeout of ${jobSeconds} s`)
        : error;
    } finally {
      clearTimeout(timer);
    }
  }

  // A job that is passed over here is queued again for as long as it is wanted.
  async function perform(ticket: Ticket): Promise<void> {
    const record = await sweepInNeedOf(connection, ticket.sweep, ticket.job);
    if (record?.numerics !== NUMERICS_VERSION) return;
    const sweep = await load(record);
    if (!sweep) return pause(SOURCE_WAIT_MS);
    const [partial, seconds] = await onFreeThread(() => compute(sweep, ticket));
    await deliver(connection, ticket.sweep, ticket.job, partial, seconds);
    count('jobs_computed', 1);
    count('compute_seconds', seconds);
  }

  // Two for each thread, so that none waits on Redis for its next job.
  await Promise.all([
    takeJobs(connection, { slots: 2 * threads, perform, warn, signal }),
    reportRefusals(service),
  ]);
  await pool.close();
}
