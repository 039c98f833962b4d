// `run --redis`: the scheduler and the aggregator of one sweep, in the user's own process.
import { randomBytes } from 'node:crypto';
import { collect, countPending, SweepStopped } from '@dropspec/aggregator';
import { messageOf, type Warn } from '@dropspec/common';
import {
  type Connection,
  forgetSweep,
  isTransient,
  limiter,
  liveMembers,
  openSweep,
  pause,
  repeat,
  type Service,
  unlessAborted,
} from '@dropspec/queue';
import { type Execution, runToFile } from '@dropspec/runner';
import { runScheduler } from '@dropspec/scheduler';
import { NUMERICS_VERSION } from '@dropspec/sweep';
import { faultsOf, missingServices, eachWarningOnce } from './service-warnings.ts';
import { withRedis } from './redis-flag.ts';
import { withoutRepeats } from './without-repeats.ts';

/** These only merge and write. */
const MERGING_THREADS = 2;

const WATCH_MS = 1000;

/** If Redis takes longer to let the sweep go, its keys expire by themselves. */
const TIDY_MS = 2000;

function watchWorkers({ connection, warn, signal }: Service): Promise<void> {
  const tell = eachWarningOnce(warn);
  return repeat(signal, warn, async () => {
    const members = await liveMembers(connection);
    tell([
      ...missingServices({ kind: 'attached', numerics: NUMERICS_VERSION }, members),
      ...faultsOf(members),
    ]);
    return WATCH_MS;
  });
}

async function collectAll(service: Service, id: string, name: string, execution: Execution): Promise<void> {
  const { store, pool, onJobDone } = execution;
  const { plan, sweep } = store;
  const inTurn = limiter(pool.threads + 1);
  for (;;) {
    const done = plan.jobs - (await countPending(store));
    service.signal.throwIfAborted();
    try {
      await openSweep(service.connection, {
        id,
        kind: 'attached',
        name,
        content: sweep.id,
        bytes: sweep.bytes,
        plan,
      });
      return await collect(service, { id, store, pool, inTurn, done, onJobDone });
    } catch (error) {
      if (isTransient(error)) {
        service.warn(`The sweep waits for Redis: ${messageOf(error)}`);
        await pause(WATCH_MS, service.signal);
        continue;
      }
      if (!(error instanceof SweepStopped)) throw error;
      if (error.record) throw new Error(`${error.message}. Finished work is kept: the same command resumes`);
      // Redis came back empty, or this machine slept until the sweep expired.
    }
  }
}

async function execute(
  connection: Connection,
  name: string,
  warn: Warn,
  execution: Execution,
): Promise<void> {
  // The id is the run's own, so two users with the same sweep each get every partial.
  const id = randomBytes(8).toString('hex');
  const stop = new AbortController();
  const self = { id, role: 'aggregator', numerics: NUMERICS_VERSION, threads: 0 } as const;
  const service: Service = { connection, self, warn, inform() {}, count() {}, signal: stop.signal };
  const helpers = Promise.allSettled([
    runScheduler(service, (record) => record.id === id),
    watchWorkers(service),
  ]);
  try {
    await unlessAborted(execution.signal, collectAll(service, id, name, execution));
  } finally {
    // Redis keeps the order, so the scheduler's last pass finds the sweep gone, and removes its jobs.
    const forgotten = forgetSweep(connection, id);
    stop.abort();
    await unlessAborted(AbortSignal.timeout(TIDY_MS), Promise.all([forgotten, helpers])).catch(() => {});
  }
}

/** `runToFile`, with the jobs computed by the workers at this URL. `name` is what `status` shows. */
export function runnerOn(redis: string, name: string): typeof runToFile {
  return (request) => {
    const warn = withoutRepeats(request.warn);
    return withRedis({ redis, outlastsOutages: true, warn: request.warn }, (connection) =>
      runToFile({
        ...request,
        threads: request.threads ?? MERGING_THREADS,
        executor: (execution) => execute(connection, name, warn, execution),
      }),
    );
  };
}
