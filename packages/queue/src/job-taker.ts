// The worker's side of the queue. It asks for jobs itself, because BullMQ's own loop waits on a blocking
// connection that may never resume after an outage, and cannot be closed during one.
import { randomUUID } from 'node:crypto';
import type { Job as QueuedJob } from 'bullmq';
import { messageOf, type Warn } from '@dropspec/common';
import type { Connection } from './connection.ts';
import { pause } from './loops.ts';
import { parseTicketId, QUEUE_NAME, queueOptions, type Ticket } from './tickets.ts';
import type { Timings } from './timings.ts';

/** Evictions and outages are no fault of the job. One that takes down this many workers is. */
const MOST_STALLS = 10;

const SHORTEST_POLL_MS = 10;

export interface TakerOptions {
  /** The most jobs to hold at once. */
  readonly slots: number;
  readonly perform: (ticket: Ticket) => Promise<void>;
  /** Awaited before each job is asked for. A worker that is not fit for one waits here. */
  readonly whenFit: () => Promise<void>;
  /** It ends once it has had no job for this long. */
  readonly mostIdleMs: number;
  readonly warn: Warn;
  readonly signal: AbortSignal;
}

/** Does a job, and gives the cause if it fails. */
async function attempt(
  job: QueuedJob,
  { perform, warn }: TakerOptions,
  { retry }: Timings,
): Promise<string | undefined> {
  if (job.deferredFailure) {
    job.opts.attempts = 0;
    return `More than ${MOST_STALLS} workers died or froze on it. They may lack memory`;
  }
  try {
    const ticket = parseTicketId(job.id ?? '');
    if (ticket) await perform(ticket);
    return undefined;
  } catch (error) {
    warn(`Job ${job.id} failed: ${messageOf(error)}`);
    // This spreads a job's attempts over time.
    await pause(retry / 4);
    return messageOf(error);
  }
}

async function settle(job: QueuedJob, token: string, options: TakerOptions, timings: Timings): Promise<void> {
  // A lock that has lapsed cannot be renewed. The job is then done twice, which is harmless.
  const renewal = setInterval(
    () => void job.extendLock(token, timings.lock).catch(() => {}),
    timings.lock / 4,
  );
  try {
    const cause = await attempt(job, options, timings);
    if (cause === undefined) await job.moveToCompleted(undefined, token, false);
    else await job.moveToFailed(new Error(cause), token, false);
  } catch (error) {
    options.warn(`Job ${job.id} was no longer this worker's: ${messageOf(error)}`);
  } finally {
    clearInterval(renewal);
  }
}

/** Takes jobs until the signal aborts, and then finishes those that it holds. */
export async function takeJobs(connection: Connection, options: TakerOptions): Promise<void> {
  const { slots, whenFit, mostIdleMs, warn, signal } = options;
  const { timings } = connection;
  const { createRedisBackend, Worker } = await import('./bullmq.ts');
  const worker = new Worker(
    QUEUE_NAME,
    null,
    {
      ...queueOptions(connection),
      lockDuration: timings.lock,
      stalledInterval: Math.ceil(timings.lock / 4),
      maxStalledCount: MOST_STALLS,
      removeOnComplete: { count: 0 },
    },
    // Without the blocking connection, which would take one of Redis's clients and is never used.
    (name, own) => createRedisBackend(name, own),
  );
  // Whatever troubles the stall check also troubles the loop below, which reports it.
  worker.on('error', () => {});
  await worker.startStalledCheckTimer();

  const held = new Set<Promise<void>>();
  let onSettled = (): void => {};
  let idleMs: number = SHORTEST_POLL_MS;
  let lastBusy = performance.now();
  while (held.size > 0 || performance.now() - lastBusy < mostIdleMs) {
    await whenFit();
    if (signal.aborted) break;
    const token = randomUUID();
    const job = await worker.getNextJob(token, { block: false }).catch((error) => warn(messageOf(error)));
    if (!job) {
      await pause(idleMs, signal);
      idleMs = Math.min(2 * idleMs, timings.poll);
      continue;
    }
    idleMs = SHORTEST_POLL_MS;
    const settling = settle(job, token, options, timings).then(() => {
      held.delete(settling);
      lastBusy = performance.now();
      onSettled();
    });
    held.add(settling);
    if (held.size >= slots) await new Promise<void>((resolve) => (onSettled = resolve));
  }
  await Promise.all(held);
  // It ends the checks for stalled jobs, and would wait for a Redis that is down.
  worker.close(true).catch(() => {});
}
