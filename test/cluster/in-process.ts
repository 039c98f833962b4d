// A service inside the test's own process, where it can share a store in memory. It has no threads.
import { randomUUID } from 'node:crypto';
import { runAggregator } from '@dropspec/aggregator';
import { connect, parseRedisUrl } from '@dropspec/queue';
import { runScheduler } from '@dropspec/scheduler';
import { NUMERICS } from '@dropspec/work';
import { runWorker } from '@dropspec/worker';
import { serve } from '../../packages/cli/src/cluster/run-service.ts';

const RUNS = {
  scheduler: (service) => runScheduler(service, ({ kind }) => kind === 'detached'),
  aggregator: (service, { results }) => runAggregator(service, { results, threads: 0 }),
  worker: (service, options) => runWorker(service, { threads: 0, jobSeconds: 1800, ...options }),
};

/** Lets `look` see, change and delay each piece that is about to be put into an inbox. */
function watching(connection, look) {
  function multiOf(client) {
    const transaction = client.multi();
    const { hset, exec } = transaction;
    let delay;
    transaction.hset = (key, name, piece) => {
      if (key.endsWith(':inbox')) delay = look(name, piece);
      return hset.call(transaction, key, name, piece);
    };
    transaction.exec = async () => (await delay, exec.call(transaction));
    return transaction;
  }
  // Methods must act on the client itself, or a connection that they open would never be closed.
  const watched = (client) =>
    new Proxy(client, {
      get: (_, name) => (name === 'multi' ? () => multiOf(client) : client[name].bind(client)),
    });
  return { ...connection, inBulk: (send) => connection.inBulk((client) => send(watched(client))) };
}

const takeFrom = (jobs, job) => jobs.includes(job) && jobs.splice(jobs.indexOf(job), 1);

/** A worker waits for `thaw` before it hands in a job of `hold`, and flips a bit in each of `corrupt`. */
export function startInProcess(
  role,
  { url, timings, hold = [], corrupt = [], threads = 1, ...options }: any,
) {
  const output = { stderr: '' };
  const say = (message) => void (output.stderr += `${message}\n`);
  const [stopping, counts] = [new AbortController(), {} as Record<string, number>];
  let release = () => {};
  function look(job, piece) {
    if (takeFrom(corrupt, job)) piece[piece.length >> 1] ^= 1;
    if (!takeFrom(hold, job)) return undefined;
    say('tripped');
    return new Promise<void>((resolve) => (release = resolve));
  }
  const connecting = connect(parseRedisUrl(url), 'never', say, timings);
  const finished = connecting.then(async (connection) => {
    const service = {
      connection: watching(connection, look),
      inform: say,
      warn: say,
      count: (name, amount) => void (counts[name] = (counts[name] ?? 0) + amount),
      self: { id: randomUUID(), role, numerics: NUMERICS, threads, stores: Boolean(options.results) },
      signal: stopping.signal,
    };
    await serve(service, (own) => RUNS[role](own, options)).catch((error) => say(error.message));
    connection.close();
  });
  /** A kill cuts it off from Redis at once, and does not wait for what it holds. */
  async function stop(signal) {
    if (signal === 'SIGKILL') (await connecting).close();
    stopping.abort();
    release();
    if (signal !== 'SIGKILL') await finished;
  }
  return { output, counts, finished, stop, thaw: () => release() };
}
