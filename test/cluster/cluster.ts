// A cluster for one test, on a real Redis. Its services are real processes, or run in the test's own on a store in memory.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { loadHdf5 } from '@dropspec/datasets';
import { keyOf, PREFIX, QUEUE_NAME, TIMINGS } from '@dropspec/queue';
import { MemoryStore } from '@dropspec/store';
import { dropspec, dropspecOk, startDropspec, tripwire, waitFor } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { clientOf, startRedis } from '../support/redis.ts';
import { resultDigest } from '../support/results.ts';
import { startInProcess } from './in-process.ts';
import { sweepFile } from './sweeps.ts';

export * from './sweeps.ts';

// Many processes share the cores, so on a busy machine a step can take many times as long as usual.
const PATIENCE_SECONDS = 150;
jest.setTimeout(2000 * PATIENCE_SECONDS);

// Jest refuses an import once one of several concurrent tests has ended.
beforeAll(loadHdf5);

/** The start of the names of BullMQ's keys. */
export const QUEUE = `${PREFIX}:${QUEUE_NAME}`;

/** Short, but not so short that a busy machine looks like a dead one. */
export const QUICK = {
  lock: 3000,
  member: 4000,
  lease: 2000,
  attached: 4000,
  poll: 80,
  slowPoll: 200,
  retry: 300,
  answer: 1500,
  gone: 2500,
};

function clusterOn(url, { env = {}, tls, timings = QUICK }: any) {
  const folder = scratchFolder();
  const results = join(folder, 'results');
  const redis = clientOf(url, { tls });
  const timingsText = Object.entries(timings)
    .map((entry) => entry.join('='))
    .join();
  const options = { cwd: folder, env: { DROPSPEC_REDIS_URL: url, DROPSPEC_TIMINGS: timingsText, ...env } };
  const started: any[] = [];

  /** `trip` sets a tripwire. */
  function start(args, trip?, preload = trip && tripwire(trip)) {
    const program = startDropspec(args, { ...options, env: { ...options.env, ...preload } });
    const stop = (signal) => (program.child.kill(signal), program.finished);
    return tracked(args, { ...program, stop, thaw: () => program.child.kill('SIGCONT') });
  }

  function tracked(args, service) {
    started.push({ args, ...service });
    const says = (pattern) =>
      waitFor(`${args[0]} to say ${pattern}`, () => service.output.stderr.match(pattern), PATIENCE_SECONDS);
    return { ...service, says };
  }

  const store = new MemoryStore();
  const startHere = (role, own) =>
    tracked([role], startInProcess(role, { url, timings: { ...TIMINGS, ...timings }, ...own }));
  /** Jest refuses an import once one of several concurrent tests has ended, so tests with these take turns. */
  const here = {
    store,
    scheduler: (own = {}) => startHere('scheduler', own),
    aggregator: (own = {}) => startHere('aggregator', { results: store, ...own }),
    worker: (own = {}) => startHere('worker', own),
    services: (ofWorker = {}) => ({
      scheduler: here.scheduler(),
      aggregator: here.aggregator(),
      worker: here.worker(ofWorker),
    }),
    files: (id) => store.at(id).list(),
    hasFile: (id, key) => waitFor(key, () => store.at(id).has(key)),
  };

  const record = (id) => redis.hgetall(keyOf(id));
  const cluster = {
    url,
    folder,
    results,
    redis,
    start,
    started,
    here,
    options,
    record,
    command: (...args) => dropspec(args, options),
    scheduler: (flags: string[] = []) => start(['scheduler', ...flags]),
    worker: (trip?, flags: string[] = []) => start(['worker', '--threads', '1', ...flags], trip),
    aggregator: (trip?, flags: string[] = []) =>
      start(['aggregator', '--results', results, '--threads', '1', ...flags], trip),
    services: (workerTrip?) => ({
      scheduler: cluster.scheduler(),
      aggregator: cluster.aggregator(),
      worker: cluster.worker(workerTrip),
    }),
    async submit(sweep, ...flags) {
      const path = typeof sweep === 'string' ? sweep : sweepFile(sweep);
      return (await dropspecOk(['submit', path, ...flags], options)).stdout.trim();
    },
    status: async (id) => JSON.parse((await dropspecOk(['status', id, '--json'], options)).stdout)[0],
    until: (id, what, holds) => waitFor(what, async () => holds(await record(id)), PATIENCE_SECONDS),
    reaches: (id, state) => cluster.until(id, `the state ${state}`, (now) => now.state === state),
    files: (id) => (existsSync(join(results, id)) ? readdirSync(join(results, id)) : []),
    inboxIsStored: (id) =>
      waitFor('the inbox to be stored', async () => !(await redis.exists(keyOf(id, 'inbox')))),
    /** The keys that a sweep has in Redis, its jobs included. */
    keysOf: (id) => redis.keys(`*${id}*`),
    async fetchDigest(id) {
      await cluster.reaches(id, 'finished');
      await dropspecOk(['fetch', id, '-o', `${id}.nc`, '--wait'], options);
      return resultDigest(join(folder, `${id}.nc`));
    },
  };
  return cluster;
}

export type Cluster = ReturnType<typeof clusterOn>;

/** Runs `body` on a cluster, ends its processes, and adds their logs to a failure. */
export async function withCluster(server, body: (cluster: Cluster) => Promise<void>, options = {}) {
  const cluster = clusterOn(server.url, options);
  try {
    await body(cluster);
  } catch (error) {
    const logs = cluster.started.map(
      ({ args, output }) => `--- ${args.join(' ')}\n${output.stderr.slice(-1500)}`,
    );
    throw new Error(`${(error as Error).stack}\n${logs.join('\n')}`);
  } finally {
    await Promise.all(cluster.started.map(({ stop }) => stop('SIGKILL')));
  }
}

/** A test's body, on a cluster with an empty Redis of its own. */
export function onCluster(body: (cluster: Cluster) => Promise<void>, options = {}) {
  return async () => withCluster(await startRedis(), body, options);
}

/** The metrics of a service that was started with `--metrics-port 0`, and its other pages. */
export async function monitorOf({ output }) {
  const [, address] = await waitFor('the metrics', () => output.stderr.match(/served on ([\d.:]+)/));
  const get = (path) => fetch(`http://${address}${path}`);
  async function metrics() {
    const lines = (await (await get('/metrics')).text()).matchAll(/^(\w+) (\S+)$/gm);
    return Object.fromEntries([...lines].map(([, name, value]) => [name, Number(value)]));
  }
  return { address, get, metrics };
}

export const METRICS = ['--metrics-port', '0'];
