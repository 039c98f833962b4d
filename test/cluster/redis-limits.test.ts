// A Redis that is limited, slow or full.
import { join } from 'node:path';
import { TIMINGS } from '@dropspec/queue';
import { keyOf } from '@dropspec/queue';
import { waitFor } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { startRedisServer } from '../support/redis.ts';
import { ENDLESS, localDigest, tableOf, tinyJobs, withCluster } from './cluster.ts';
import { relayTo } from './relay.ts';

test("partials and inputs that are over Redis's limits on a value and on a reply travel in pieces", async () => {
  const limits = ['--proto-max-bulk-len', '1mb', '--client-output-buffer-limit', 'normal', '4mb', '0', '0'];
  const wind = Array.from({ length: 200_000 }, (_, t) => `${t / 20},${Math.sin(t / 9).toFixed(3)}`);
  const file = join(
    scratchFolder({ 'wind.csv': ['time_s,updraft_m_s', ...wind, ''].join('\n') }),
    'wind.csv',
  );
  const sweep = { ...tableOf(5000), turbulence: { file } };
  await withCluster(await startRedisServer(() => limits), async (cluster) => {
    cluster.here.services();
    const id = await cluster.submit(sweep);
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(sweep));
  });
});

test('a worker on a link of 1 MB/s delivers a partial that takes longer than Redis may be silent', async () => {
  const server = await startRedisServer();
  const slow = await relayTo(server.port, 1_000_000);
  await withCluster(server, async (cluster) => {
    cluster.here.scheduler();
    cluster.here.aggregator();
    cluster.here.worker({ url: slow.url, timings: { ...TIMINGS, silence: 4000 } });
    const id = await cluster.submit(tableOf(4200));
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(tableOf(4200)));
  });
});

test('with maxclients reached, the services say so and manage with one connection each', async () => {
  await withCluster(await startRedisServer(), async (cluster) => {
    const id = await cluster.submit(tinyJobs(6));
    await cluster.redis.config('SET', 'maxclients', '4');
    // These two must have their places before the aggregator asks for a second one.
    cluster.here.scheduler();
    cluster.here.worker();
    await waitFor('two services', async () =>
      /connected_clients:3\b/.test(await cluster.redis.info('clients')),
    );
    const aggregator = cluster.here.aggregator();
    await aggregator.says(/maxclients|max number of clients/);
    await cluster.reaches(id, 'finished');
    await cluster.redis.config('SET', 'maxclients', '100');
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(tinyJobs(6)));
  });
});

test('a full Redis takes a cancel, and is drained', async () => {
  await withCluster(await startRedisServer(), async (cluster) => {
    cluster.here.scheduler();
    const aggregator = cluster.here.aggregator();
    const [id, endless] = [await cluster.submit(tableOf(3000)), await cluster.submit(ENDLESS)];
    await cluster.until(id, 'a report', ({ done }) => done === '0');
    await cluster.until(endless, 'a report', ({ done }) => done === '0');
    await aggregator.stop('SIGKILL');
    const worker = cluster.here.worker();
    await waitFor('a partial', () => cluster.redis.hexists(keyOf(id, 'inbox'), '0-0'));
    await worker.stop('SIGKILL');
    const used = Number(/used_memory:(\d+)/.exec(await cluster.redis.info('memory'))[1]);
    await cluster.redis.config('SET', 'maxmemory', `${used - 2e6}`);
    await expect(cluster.redis.set('probe', '1')).rejects.toThrow(/OOM/);

    expect((await cluster.command('cancel', endless)).stderr).toMatch(/Cancelled/);
    cluster.here.aggregator();
    await cluster.reaches(id, 'finished');
    expect(await cluster.redis.set('probe', '1')).toBe('OK');
    await cluster.redis.config('SET', 'maxmemory', '0');
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(tableOf(3000)));
  });
});
