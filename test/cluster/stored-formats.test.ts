// fixtures/ holds what releases leave of submitted work: its record in Redis, and its folder among the results.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { keyOf, KEYS } from '@dropspec/queue';
import { openStore } from '@dropspec/store';
import { waitFor } from '../support/command.ts';
import { ROOT } from '../support/files.ts';
import { localDigest, onCluster, QUEUE, tinyJobs } from './cluster.ts';

const FIXTURES = join(ROOT, 'test/cluster/fixtures');
const RECORD = JSON.parse(readFileSync(join(FIXTURES, 'record-1.json'), 'utf8'));

async function plant({ redis }, id, record) {
  await redis
    .multi()
    .hset(`dropspec:sweep:${id}`, record)
    .sadd('dropspec:submitted', id)
    .sadd('dropspec:open', id)
    .exec();
}

test(
  'a sweep that was finished in format 1 is listed and fetched',
  onCluster(async (cluster) => {
    const id = RECORD.content;
    cpSync(join(FIXTURES, 'results-1'), cluster.results, { recursive: true });
    await plant(cluster, id, RECORD);
    cluster.here.aggregator({ results: openStore(cluster.results) });
    expect(await cluster.status(id)).toMatchObject({
      state: 'finished',
      name: 'sample.json',
      done: 2,
      jobs: 2,
    });
    expect((await cluster.command('fetch', id, '-o', 'out.nc', '--wait')).code).toBe(0);
    expect((await cluster.command('fetch', id, '-o', 'out.csv')).code).toBe(0);
    const kept = cluster.files(id).find((name) => name.endsWith('.nc'))!;
    expect(
      readFileSync(join(cluster.folder, 'out.nc')).equals(readFileSync(join(cluster.results, id, kept))),
    ).toBe(true);
  }),
);

test(
  'a retrieval that was cancelled in format 2, with its spectra stored, is retried and fetched',
  onCluster(async (cluster) => {
    const record = JSON.parse(readFileSync(join(FIXTURES, 'record-2.json'), 'utf8'));
    cpSync(join(FIXTURES, 'results-retrieval'), cluster.results, { recursive: true });
    await plant(cluster, record.content, record);
    cluster.here.aggregator({ results: openStore(cluster.results) });
    cluster.here.scheduler();
    cluster.here.worker();
    await cluster.command('retry', record.content);
    await cluster.command('fetch', record.content, '-o', 'out.json', '--wait');
    // The truth of the first row of test/reference/rain/wavy-truth.csv.
    expect(JSON.parse(readFileSync(join(cluster.folder, 'out.json'), 'utf8'))).toMatchObject([
      { flag: 'ok', sigma: expect.closeTo(0.172, 1), updraft: expect.closeTo(-0.795, 1) },
    ]);
  }),
);

test(
  'what is malformed in Redis, or from a later format, is not acted on',
  onCluster(async (cluster) => {
    const { redis } = cluster;
    const [later, damaged] = ['1111111111111111', '2222222222222222'];
    await plant(cluster, later, { ...RECORD, content: later, state: 'running', format: 3 });
    await plant(cluster, damaged, { ...RECORD, content: damaged, state: 'running', jobs: 'many' });
    await plant(cluster, '..', { ...RECORD, content: '..', state: 'deleting' });
    await redis.rpush(KEYS.requests, 'nonsense', JSON.stringify({ id: '..', offset: 0, token: 'x' }));
    await redis.zadd(KEYS.members, 9e15, '{"role":"worker","threads":-1}');
    await redis.hset(`${QUEUE}:stray`, { name: 'job', data: '{}', opts: '{}' });
    await redis.lpush(`${QUEUE}:wait`, 'stray');
    const id = await cluster.submit(tinyJobs(3));
    await redis.hset(keyOf(id, 'inbox'), { '../0-0': 'x', '0-0': 'not a partial', '99-0': 'x' });

    cluster.here.services();
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(tinyJobs(3)));
    expect(await cluster.here.store.list()).toEqual([id]);
    expect(JSON.parse((await cluster.command('status', '--json')).stdout)).toMatchObject([
      { id: later, state: 'failed', reason: expect.stringMatching(/later dropspec/) },
      { id: damaged, state: 'failed', reason: expect.stringMatching(/damaged/) },
      { id, state: 'finished', workers: 1 },
    ]);
    await cluster.command('delete', damaged);
    await waitFor('the damaged record to go', async () => (await cluster.keysOf(damaged)).length === 0);
  }),
);
