// Broken workers, and a Redis that is limited, slow, full or moved.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dropspec, waitFor } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { clientOf, startRedisServer } from '../support/redis.ts';
import {
  ENDLESS,
  localDigest,
  METRICS,
  monitorOf,
  onCluster,
  sweepFile,
  tinyJobs,
  withCluster,
} from './cluster.ts';
import { relayTo } from './relay.ts';

/** One job, whose partial takes about 1.6 kB for each distribution. */
const tableOf = (count) => ({
  model: 'convolution',
  radar: { bins: 1024 },
  turbulence: { sigma: 0.3 },
  drops: { max_diameter: 2 },
  dsd: { Lambda: { from: 2, to: 5, count } },
});

test.concurrent(
  'a broken worker takes no jobs and is named, until it is mended',
  onCluster(async (cluster) => {
    const broken = join(cluster.folder, 'broken');
    writeFileSync(broken, '');
    cluster.scheduler();
    cluster.aggregator();
    const worker = cluster.worker({ broken }, METRICS);
    const id = await cluster.submit(tinyJobs(6));
    await worker.says(/fails its self-test/);
    expect((await (await monitorOf(worker)).get('/readyz')).status).toBe(503);
    await waitFor('its name', async () =>
      (await cluster.status(id)).reason.includes(`:${worker.child.pid} takes no jobs`),
    );
    rmSync(broken);
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(tinyJobs(6)));
  }),
);

test.concurrent(
  'a worker that fails every real job does not fail the sweep beside a healthy one, but two such workers do',
  onCluster(async (cluster) => {
    const sweep = { ...tableOf(2), turbulence: { sigma: { from: 0.1, to: 0.5, count: 12 } } };
    const { worker: healthy } = cluster.services();
    const poisoned = cluster.worker({ poison: true });
    await Promise.all([healthy, poisoned].map(({ says }) => says(/Started/)));
    await waitFor('four members', async () => (await cluster.redis.zcard('dropspec:members')) === 4);
    healthy.child.kill('SIGSTOP');
    const id = await cluster.submit(sweep);
    await poisoned.says(/is left to be done again/);
    healthy.child.kill('SIGCONT');
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(sweep));

    await healthy.stop('SIGTERM');
    cluster.worker({ poison: true });
    const failing = await cluster.submit(tableOf(3));
    await cluster.reaches(failing, 'failed');
    expect((await cluster.status(failing)).reason).toMatch(/Array buffer allocation failed/);
  }),
);

test.concurrent(
  "partials and inputs that are over Redis's limits on a value and on a reply travel in pieces",
  async () => {
    const limits = ['--proto-max-bulk-len', '1mb', '--client-output-buffer-limit', 'normal', '4mb', '0', '0'];
    const wind = Array.from({ length: 200_000 }, (_, t) => `${t / 20},${Math.sin(t / 9).toFixed(3)}`);
    const file = join(
      scratchFolder({ 'wind.csv': ['time_s,updraft_m_s', ...wind, ''].join('\n') }),
      'wind.csv',
    );
    const sweep = { ...tableOf(5000), turbulence: { file } };
    await withCluster(await startRedisServer(() => limits), async (cluster) => {
      cluster.services();
      const id = await cluster.submit(sweep);
      expect(await cluster.fetchDigest(id)).toBe(await localDigest(sweep));
    });
  },
);

test.concurrent(
  'a worker on a link of 200 kB/s delivers a partial that takes longer than Redis may be silent',
  async () => {
    const server = await startRedisServer();
    const slow = await relayTo(server.port, 200_000);
    await withCluster(server, async (cluster) => {
      cluster.scheduler();
      cluster.aggregator();
      cluster.worker(undefined, ['--redis', slow.url]);
      const id = await cluster.submit(tableOf(4200));
      expect(await cluster.fetchDigest(id)).toBe(await localDigest(tableOf(4200)));
    });
  },
);

test.concurrent(
  'with maxclients reached, the services say so and manage with one connection each',
  async () => {
    await withCluster(await startRedisServer(), async (cluster) => {
      const id = await cluster.submit(tinyJobs(6));
      await cluster.redis.config('SET', 'maxclients', '4');
      // These two must have their places before the aggregator asks for a second one.
      cluster.scheduler();
      cluster.worker();
      await waitFor('two services', async () =>
        /connected_clients:3\b/.test(await cluster.redis.info('clients')),
      );
      const aggregator = cluster.aggregator();
      await aggregator.says(/maxclients|max number of clients/);
      await cluster.reaches(id, 'finished');
      await cluster.redis.config('SET', 'maxclients', '100');
      expect(await cluster.fetchDigest(id)).toBe(await localDigest(tinyJobs(6)));
    });
  },
);

test.concurrent(
  'after a failover the services are not ready, until their address leads to the new primary',
  async () => {
    const primary = await startRedisServer(() => ['--repl-diskless-sync-delay', '0']);
    const replica = await startRedisServer(() => ['--replicaof', '127.0.0.1', `${primary.port}`]);
    const [address, old] = [await relayTo(primary.port), clientOf(primary.url)];
    await waitFor('the replica', async () => /state=online/.test(await old.info('replication')));
    await withCluster({ url: replica.url }, async (cluster) => {
      const flags = ['--redis', address.url];
      const { get } = await monitorOf(cluster.scheduler([...flags, ...METRICS]));
      const aggregator = cluster.aggregator(undefined, flags);
      const worker = cluster.worker({ signal: 'SIGSTOP', deliver: ['9-0'] }, flags);
      const id = (await cluster.command('submit', sweepFile(tinyJobs(30)), ...flags)).stdout.trim();
      await worker.says(/tripped/);
      await old.failover();
      await aggregator.says(/it is a replica/);
      expect((await get('/readyz')).status).toBe(503);
      address.port = replica.port;
      worker.child.kill('SIGCONT');
      expect(await cluster.fetchDigest(id)).toBe(await localDigest(tinyJobs(30)));
      expect((await get('/readyz')).status).toBe(200);
    });
  },
);

test.concurrent('a full Redis takes a cancel, and is drained', async () => {
  await withCluster(await startRedisServer(), async (cluster) => {
    cluster.scheduler();
    const aggregator = cluster.aggregator();
    const [id, endless] = [await cluster.submit(tableOf(3000)), await cluster.submit(ENDLESS)];
    await cluster.until(id, 'a report', ({ done }) => done === '0');
    aggregator.child.kill('SIGSTOP');
    const worker = cluster.worker();
    await waitFor('a partial', () => cluster.redis.hexists(`dropspec:sweep:${id}:inbox`, '0-0'));
    await worker.stop('SIGKILL');
    const used = Number(/used_memory:(\d+)/.exec(await cluster.redis.info('memory'))[1]);
    await cluster.redis.config('SET', 'maxmemory', `${used - 2e6}`);
    await expect(cluster.redis.set('probe', '1')).rejects.toThrow(/OOM/);

    expect((await cluster.command('cancel', endless)).stderr).toMatch(/Cancelled/);
    aggregator.child.kill('SIGCONT');
    await cluster.reaches(id, 'finished');
    expect(await cluster.redis.set('probe', '1')).toBe('OK');
    await cluster.redis.config('SET', 'maxmemory', '0');
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(tableOf(3000)));
  });
});

test.concurrent('a Redis Cluster is refused by its name', async () => {
  const { url } = await startRedisServer((port) => [
    '--cluster-enabled',
    'yes',
    '--cluster-port',
    `${port - 5000}`,
  ]);
  for (const command of ['status', 'worker'])
    expect(await dropspec([command, '--redis', url])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/is a Redis Cluster, which dropspec cannot use/),
    });
});
