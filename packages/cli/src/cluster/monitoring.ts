// A service's health, readiness and Prometheus metrics, over HTTP.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf } from '@dropspec/common';
import {
  type Connection,
  type Counter,
  hasOurNumerics,
  KEYS,
  liveMembers,
  memoryRules,
  runningRecords,
  type Service,
  serving,
  threadsOf,
  unlessAborted,
} from '@dropspec/queue';

const REDIS_ANSWER_MS = 2000;

const COUNTERS: Readonly<Record<Counter, string>> = {
  jobs_queued: 'Jobs that this scheduler has queued',
  jobs_computed: 'Jobs that this worker has delivered',
  compute_seconds: 'Time that the threads of this worker have spent on them',
  jobs_stored: 'Jobs that this aggregator has put on disk',
  stored_bytes: 'Bytes of their partial spectra',
};

type Metric = readonly [name: string, value: number, about: string];

async function clusterMetrics(connection: Connection): Promise<Metric[]> {
  const [running, members, { warning }] = await Promise.all([
    runningRecords(connection),
    liveMembers(connection),
    memoryRules(connection),
  ]);
  // More workers would not help a sweep that is held up, that needs other numerics, or that has no aggregator.
  const workable = running.filter((record) => record.reason === '' && hasOurNumerics(record));
  const isKept = serving(members, 'aggregator').length > 0;
  const backlog = workable
    .filter(({ kind }) => isKept || kind === 'attached')
    .reduce((sum, { jobs, done }) => sum + Math.max(0, jobs - done), 0);
  const workers = serving(members, 'worker');
  return [
    ['dropspec_backlog_jobs', backlog, 'Jobs that are still to be done, whether or not they are queued yet'],
    ['dropspec_running_sweeps', running.length, 'Sweeps and retrievals that run'],
    [
      'dropspec_held_up_sweeps',
      running.length - workable.length,
      'Sweeps and retrievals that wait for an operator',
    ],
    ['dropspec_workers', workers.length, 'Live workers'],
    ['dropspec_worker_threads', threadsOf(workers), 'Their threads'],
    ['dropspec_redis_evicts', Number(warning !== undefined), 'Whether Redis may evict keys'],
  ];
}

/** What `ask` gets from Redis, if that answers now. */
async function fromRedis<T>(connection: Connection, ask: () => Promise<T>): Promise<T | undefined> {
  if (connection.redis.status !== 'ready') return undefined;
  return unlessAborted(AbortSignal.timeout(REDIS_ANSWER_MS), ask()).catch(() => undefined);
}

/** Without Redis the backlog is left out, since an autoscaler would act on a zero. */
async function metricsText(connection: Connection, counts: ReadonlyMap<Counter, number>): Promise<string> {
  const cluster = await fromRedis(connection, () => clusterMetrics(connection));
  const metrics: Metric[] = [
    ['dropspec_redis_up', Number(cluster !== undefined), 'Whether Redis answers'],
    ...(cluster ?? []),
    ...(Object.keys(COUNTERS) as Counter[]).map((name): Metric => [
      `dropspec_${name}_total`,
      counts.get(name) ?? 0,
      COUNTERS[name],
    ]),
    ['process_resident_memory_bytes', process.memoryUsage.rss(), 'Resident memory'],
  ];
  return metrics
    .map(([name, value, about]) => {
      const type = name.endsWith('_total') ? 'counter' : 'gauge';
      return `# HELP ${name} ${about}.\n# TYPE ${name} ${type}\n${name} ${value}\n`;
    })
    .join('');
}

export async function serveMonitoring(
  { connection, self, inform, signal }: Service,
  counts: ReadonlyMap<Counter, number>,
  host: string,
  port: number,
): Promise<void> {
  async function answer(path: string): Promise<[status: number, text: string]> {
    // Restarting a service does not bring Redis back, so health does not depend on it.
    if (path === '/healthz') return [200, 'ok\n'];
    if (path === '/metrics') return [200, await metricsText(connection, counts)];
    if (path !== '/readyz') return [404, 'There are /healthz, /readyz and /metrics\n'];
    if (signal.aborted) return [503, 'draining\n'];
    if (self.fault) return [503, `${self.fault}\n`];
    // A replica answers every read, so the probe is a write that changes nothing.
    const takesWrites = await fromRedis(connection, () => connection.redis.del(KEYS.transfer('probe')));
    return takesWrites === undefined ? [503, 'Redis does not answer, or is a replica\n'] : [200, 'ok\n'];
  }
  const server = createServer(({ url = '' }, response) => {
    void answer(url.split('?')[0]).then(([status, text]) => {
      response.writeHead(status, { 'content-type': 'text/plain; version=0.0.4; charset=utf-8' }).end(text);
    });
  });
  // Without a host, Node takes all addresses of IPv6 and IPv4, or of IPv4 alone on a machine that has no IPv6.
  await once(server.listen(port, host === '::' ? undefined : host), 'listening').catch((error: unknown) => {
    throw new Error(
      `Metrics cannot be served (${messageOf(error)}). Change --metrics-port or --metrics-host`,
    );
  });
  inform(`Health and metrics are served on ${host}:${(server.address() as AddressInfo).port}`);
}
