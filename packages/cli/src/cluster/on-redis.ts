// `--redis`: the scheduler and the aggregator of one sweep or retrieval, in the user's own process.
import { randomBytes } from 'node:crypto';
import pLimit from 'p-limit';
import { collect, Stopped } from '@dropspec/aggregator';
import type { Execution, Executor, RunOptions } from '@dropspec/batch';
import { messageOf, type Warn } from '@dropspec/common';
import {
  type Connection,
  forgetRecord,
  isTransient,
  liveMembers,
  openRecord,
  pause,
  repeat,
  type Service,
  unlessAborted,
} from '@dropspec/queue';
import { runScheduler } from '@dropspec/scheduler';
import { type Kind, NUMERICS } from '@dropspec/work';
import { withRedis } from './redis-flag.ts';
import { eachWarningOnce, faultsOf, missingServices } from './service-warnings.ts';
import { withoutRepeats } from '../warn.ts';

/** These only merge and write. */
const MERGING_THREADS = 2;

/** If Redis takes longer to let the work go, its keys expire by themselves. */
const TIDY_MS = 2000;

function watchWorkers(service: Service, work: Kind): Promise<void> {
  const tell = eachWarningOnce(service.warn);
  return repeat(service, async () => {
    const members = await liveMembers(service.connection);
    tell([
      ...missingServices({ kind: 'attached', work, numerics: NUMERICS[work] }, members),
      ...faultsOf(members),
    ]);
    return service.connection.timings.member / 8;
  });
}

async function collectAll(service: Service, id: string, name: string, execution: Execution): Promise<void> {
  const { connection, warn, signal } = service;
  const { work } = execution.batch;
  const inTurn = pLimit(execution.pool.threads + 1);
  for (;;) {
    signal.throwIfAborted();
    try {
      await openRecord(connection, work, { id, kind: 'attached', name, output: 'netcdf' });
      return await collect(service, { ...execution, id, inTurn });
    } catch (error) {
      if (isTransient(error)) {
        warn(`The ${work.source.kind} waits for Redis: ${messageOf(error)}`);
        await pause(connection.timings.retry / 2, signal);
        continue;
      }
      if (!(error instanceof Stopped)) throw error;
      if (error.record) throw new Error(`${error.message}. Finished work is kept: the same command resumes`);
      // Redis came back empty, or this machine slept until the record expired.
    }
  }
}

/** Has the jobs computed by the workers of a Redis. `name` is what `status` shows. */
function onWorkers(connection: Connection, name: string, warn: Warn): Executor {
  return async (execution) => {
    // The id is the run's own, so two users with the same work each get every part.
    const id = randomBytes(8).toString('hex');
    const stop = new AbortController();
    const self = { id, role: 'aggregator', numerics: NUMERICS, threads: 0 } as const;
    const service: Service = { connection, self, warn, inform() {}, count() {}, signal: stop.signal };
    const helpers = Promise.allSettled([
      runScheduler(service, (record) => record.id === id),
      watchWorkers(service, execution.batch.work.source.kind as Kind),
    ]);
    try {
      await unlessAborted(execution.signal, collectAll(service, id, name, execution));
    } finally {
      // Redis keeps the order, so the scheduler's last pass finds the record gone, and removes its jobs.
      const forgotten = forgetRecord(connection, id);
      stop.abort();
      await unlessAborted(AbortSignal.timeout(TIDY_MS), Promise.all([forgotten, helpers])).catch(() => {});
    }
  };
}

/** Lends `run` the options with which the workers at this URL compute. */
export function withWorkers<T>(
  redis: string,
  name: string,
  options: RunOptions,
  run: (options: RunOptions) => Promise<T>,
): Promise<T> {
  const { warn, threads = MERGING_THREADS } = options;
  return withRedis({ redis, outlastsOutages: true, warn }, (connection) =>
    run({ ...options, threads, executor: onWorkers(connection, name, withoutRepeats(warn)) }),
  );
}
