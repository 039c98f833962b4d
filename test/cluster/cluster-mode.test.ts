// Redis in cluster mode, and the keys that earlier releases had without a hash tag.
import { join } from 'node:path';
import { keyOf, KEYS, PREFIX } from '@dropspec/queue';
import { SLOT } from '../../packages/queue/src/keys.ts';
import { dropspec, waitFor } from '../support/command.ts';
import { clientOf, startRedisServer } from '../support/redis.ts';
import { resultDigest } from '../support/results.ts';
import { localDigest, onCluster, sweepFile, tinyJobs, withCluster } from './cluster.ts';

async function startNode() {
  const server = await startRedisServer((port) =>
    `--cluster-enabled yes --cluster-port ${port + 10_000} --cluster-node-timeout 2000 --repl-diskless-sync-delay 0`.split(
      ' ',
    ),
  );
  const client: any = clientOf(server.url);
  return Object.assign(server, { client, id: await client.cluster('MYID') });
}

/** The second node has our slot, and the third is its replica. */
async function startCluster() {
  const nodes = await Promise.all([startNode(), startNode(), startNode()]);
  const [other, owner, replica] = nodes;
  await owner.client.cluster('ADDSLOTSRANGE', 0, SLOT + 1);
  await other.client.cluster('ADDSLOTSRANGE', SLOT + 2, 16_383);
  for (const { client } of [other, replica])
    await client.cluster('MEET', '127.0.0.1', owner.port, owner.port + 10_000);
  await waitFor('the replica', () => replica.client.cluster('REPLICATE', owner.id).catch(() => false));
  for (const { client } of nodes) {
    await waitFor('the cluster', async () => /cluster_state:ok/.test(await client.cluster('INFO')));
    await waitFor('the replica to be known', async () => /slave/.test(await client.cluster('NODES')));
  }
  await waitFor('its copy', async () => /state=online/.test(await owner.client.info('replication')));
  return { other, owner, replica };
}

test.concurrent(
  'a sweep outlasts the death of its node and a move of its slot, through any address',
  async () => {
    const { other, owner, replica } = await startCluster();
    expect(await owner.client.cluster('KEYSLOT', KEYS.open)).toBe(SLOT);
    const sweep = tinyJobs(30);
    await withCluster(other, async (cluster) => {
      // It is told of the node that will die, and must have learnt of the others.
      cluster.scheduler(['--redis', owner.url]);
      cluster.aggregator();
      const worker = cluster.worker({ signal: 'SIGSTOP', deliver: ['9-0', '19-0'] });
      const id = await cluster.submit(sweep);
      const fetching = cluster.start(['fetch', id, '-o', 'out.nc', '--wait']);
      await worker.says(/tripped/);
      await waitFor('the replica', () => replica.client.dbsize());
      await waitFor(
        'fetch',
        async () => /blpop|hgetall|eval/.test(await owner.client.client('LIST')) && fetching.output.stderr,
      );
      await owner.kill();
      await replica.client.cluster('FAILOVER', 'TAKEOVER');
      worker.thaw();
      await worker.says(/tripped[^]*tripped/);

      await other.client.cluster('SETSLOT', SLOT, 'IMPORTING', replica.id);
      await replica.client.cluster('SETSLOT', SLOT, 'MIGRATING', other.id);
      worker.thaw();
      for (let keys; (keys = await replica.client.cluster('GETKEYSINSLOT', SLOT, 3)).length > 0;)
        await replica.client.migrate('127.0.0.1', other.port, '', 0, 5000, 'REPLACE', 'KEYS', ...keys);
      for (const { client } of [other, replica]) await client.cluster('SETSLOT', SLOT, 'NODE', other.id);

      expect(await fetching.finished).toMatchObject({ code: 0 });
      expect(await resultDigest(join(cluster.folder, 'out.nc'))).toBe(await localDigest(sweep));
      const run = await cluster.command(
        'run',
        sweepFile(tinyJobs(3)),
        '-o',
        'run.nc',
        '--redis',
        replica.url,
      );
      expect([run.code, await resultDigest(join(cluster.folder, 'run.nc'))]).toEqual([
        0,
        await localDigest(tinyJobs(3)),
      ]);
      expect((await other.client.keys('*')).filter((key) => !key.startsWith(`${PREFIX}:`))).toEqual([]);
    });
  },
);

test.concurrent('a cluster without slots, and a database in one, are named', async () => {
  const { url } = await startNode();
  const [down, numbered] = await Promise.all(
    [url, `${url}/2`].map((one) => dropspec(['status', '--redis', one])),
  );
  expect(down).toMatchObject({ code: 1, stderr: expect.stringMatching(/CLUSTERDOWN.*state of the cluster/) });
  expect(numbered).toMatchObject({ code: 1, stderr: expect.stringMatching(/only the database 0/) });
});

test.concurrent(
  "work under the keys without a tag is taken over once that release's services have stopped",
  onCluster(async (cluster) => {
    const { redis } = cluster;
    const id = await cluster.submit(tinyJobs(3));
    for (const key of await redis.keys('*')) await redis.rename(key, key.replace(PREFIX, 'dropspec'));
    await redis.lpush('dropspec:jobs-2-2:wait', `${id}-0-0`);
    const beat = () => redis.set('dropspec:members', '', 'PX', 3000);
    await beat();
    const heartbeat = setInterval(() => void beat(), 100);
    try {
      expect((await cluster.command('status')).stderr).toMatch(/Services of an earlier dropspec still run/);
      expect([await redis.exists(`dropspec:sweep:${id}`), await redis.exists(keyOf(id))]).toEqual([1, 0]);
    } finally {
      clearInterval(heartbeat);
    }
    expect(await cluster.status(id)).toMatchObject({ state: 'running', name: 'sweep.json' });
    cluster.services();
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(tinyJobs(3)));
    expect((await redis.keys('*')).filter((key) => !key.startsWith(`${PREFIX}:`))).toEqual([]);
  }),
);
