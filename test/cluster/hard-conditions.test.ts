// Broken workers, and a Redis that is moved.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KEYS } from '@dropspec/queue';
import { waitFor } from '../support/command.ts';
import { clientOf, startRedisServer } from '../support/redis.ts';
import {
  localDigest,
  METRICS,
  monitorOf,
  onCluster,
  QUICK,
  sweepFile,
  tableOf,
  tinyJobs,
  withCluster,
} from './cluster.ts';
import { relayTo } from './relay.ts';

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
  onCluster(
    async (cluster) => {
      const sweep = { ...tableOf(2), turbulence: { sigma: { from: 0.1, to: 0.5, count: 12 } } };
      const { worker: healthy } = cluster.services();
      const poisoned = cluster.worker({ poison: true });
      await Promise.all([healthy, poisoned].map(({ says }) => says(/Started/)));
      await waitFor('four members', async () => (await cluster.redis.zcard(KEYS.members)) === 4);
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
    },
    { timings: { ...QUICK, member: 60_000 } },
  ),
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
