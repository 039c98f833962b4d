// Workers that share the aggregator's folder, results in Zarr, and results that outlast Redis.
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parsedJson } from '@dropspec/common';
import { loadSweep } from '@dropspec/results';
import { connect, openRecord, parseRedisUrl, TIMINGS } from '@dropspec/queue';
import { keyOf, KEYS } from '@dropspec/queue';
import { openStore } from '@dropspec/store';
import { formerSweepId } from '@dropspec/sweep';
import { NUMERICS, openWork, sourceOfSweep } from '@dropspec/work';
import { waitFor } from '../support/command.ts';
import { REFERENCE } from '../support/files.ts';
import { resultDigest } from '../support/results.ts';
import { withNfs } from '../support/nfs.ts';
import {
  localDigest,
  QUICK,
  METRICS,
  monitorOf,
  onCluster,
  IN_PARTS,
  sweepFile,
  tinyJobs,
} from './cluster.ts';

const submitZarr = (cluster, sweep) => cluster.submit(sweep, '--format', 'zarr');

test(
  'workers that store, killed as they do, beside one that does not, give a store that fetch delivers in any format',
  onCluster(async (cluster) => {
    cluster.scheduler();
    const aggregator = cluster.aggregator();
    const id = await submitZarr(cluster, IN_PARTS);
    await aggregator.says(/of its \d+ jobs/);
    for (const rename of ['0-1\\.part$', '\\.block$', '1-\\d\\.part$']) {
      const storing = cluster.worker({ signal: 'SIGKILL', rename }, ['--results', cluster.results]);
      expect((await storing.finished).stderr).toMatch(/tripped/);
    }
    cluster.worker(undefined, ['--results', cluster.results]);
    cluster.worker();
    const expected = await localDigest(IN_PARTS);
    expect(await cluster.fetchDigest(id)).toBe(expected);
    expect(await resultDigest((await cluster.status(id)).path)).toBe(expected);
    expect(cluster.files(id).toSorted()).toEqual(['result.zarr', 'sweep.bin']);
    await cluster.command('fetch', id, '-o', 'fetched.zarr');
    expect(await resultDigest(join(cluster.folder, 'fetched.zarr'))).toBe(expected);
  }),
);

test(
  'with a shared store no partial passes through Redis, and an idle worker leaves',
  onCluster(async (cluster) => {
    cluster.here.scheduler();
    const aggregator = cluster.here.aggregator();
    const id = await cluster.submit(tinyJobs(20));
    await aggregator.says(/of its 20 jobs/);
    const worker = cluster.here.worker({ results: cluster.here.store, idleSeconds: 3 });
    await cluster.reaches(id, 'finished');
    await cluster.command('fetch', id, '-o', 'converted.zarr');
    expect(await resultDigest(join(cluster.folder, 'converted.zarr'))).toBe(await localDigest(tinyJobs(20)));
    expect(aggregator.counts.stored_bytes).toBeLessThan(20 * 10);
    await worker.finished;
  }),
);

test(
  'a result outlasts an emptied receipt, a failed read, and the loss of all that Redis knew',
  onCluster(async (cluster) => {
    const { aggregator, worker } = cluster.here.services();
    const [id, zarrId] = [await cluster.submit(tinyJobs(3)), await submitZarr(cluster, tinyJobs(4))];
    await Promise.all([id, zarrId].map((one) => cluster.reaches(one, 'finished')));
    await worker.stop('SIGKILL');
    const { path } = await cluster.status(id);

    const { store } = cluster.here;
    const key = path.slice(store.location.length + 1);
    const bytes = (await store.get(key))!;
    await store.delete(key);
    const fetching = cluster.command('fetch', id);
    await aggregator.says(/cannot be read/);
    await store.put(key, bytes);
    expect(await fetching).toMatchObject({ code: 0 });

    await store.put(`${id}/receipt.json`, '');
    await cluster.redis.flushall();
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(tinyJobs(3)));
    expect(await cluster.fetchDigest(zarrId)).toBe(await localDigest(tinyJobs(4)));
    expect(parsedJson(await store.get(`${id}/receipt.json`))).toMatchObject({
      format: 1,
      numerics: NUMERICS.sweep,
    });
  }),
);

test(
  'without an aggregator there is no backlog, and a sweep that is cancelled meanwhile can be retried',
  onCluster(async (cluster) => {
    const { metrics } = await monitorOf(cluster.scheduler(METRICS));
    const id = await cluster.submit(tinyJobs(5));
    expect(await metrics()).toMatchObject({ dropspec_running_sweeps: 1, dropspec_backlog_jobs: 0 });
    await cluster.command('cancel', id);
    await cluster.command('retry', id);
    cluster.here.aggregator({ results: openStore(cluster.folder) });
    await waitFor('a backlog', async () => (await metrics()).dropspec_backlog_jobs === 5);
    cluster.here.worker();
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(tinyJobs(5)));

    const huge = {
      dsd: { N0: { from: 1, to: 2, count: 100_000 }, Lambda: { from: 1, to: 2, count: 100_000 } },
    };
    await waitFor('the free space', async () =>
      (await cluster.redis.zrange(KEYS.members, 0, -1)).join().includes('freeBytes'),
    );
    expect(await cluster.command('submit', sweepFile(huge))).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/the aggregator's disk has about/),
    });
  }),
);

test(
  "a file's path is no part of an id, and a sweep under the id that counted it is still found",
  onCluster(async (cluster) => {
    const storm = join(REFERENCE, 'cases/measured-storm');
    const sweep = join(storm, 'sweep.yaml');
    cpSync(join(storm, 'dsd.csv'), join(cluster.folder, 'moved.csv'));
    const id = await cluster.submit(sweep);
    expect((await cluster.command('submit', sweep, '--set', 'dsd.file=moved.csv')).stdout.trim()).toBe(id);

    await cluster.redis.flushall();
    const source = sourceOfSweep(await loadSweep(sweep, { warn: () => {} }));
    const connection = await connect(parseRedisUrl(cluster.url), 'always', () => {}, TIMINGS);
    const former = formerSweepId(source.bytes);
    const work = await openWork({ ...source, id: former });
    await openRecord(connection, work, { id: former, kind: 'detached', name: 'old', output: 'netcdf' });
    connection.close();
    // That release kept the source as one string.
    await cluster.redis.set(keyOf(former, 'source'), Buffer.from(source.bytes));
    expect([former === id, await cluster.submit(sweep)]).toEqual([false, former]);
    cluster.here.services();
    expect(await cluster.fetchDigest(former)).toBe(await localDigest(sweep));
  }),
);

test(
  'a miss that fetch has given up on does not count against a later one',
  onCluster(async (cluster) => {
    const { aggregator } = cluster.here.services();
    const id = await cluster.submit(tinyJobs(3));
    await cluster.reaches(id, 'finished');
    const folder = cluster.here.store.at(id);
    const key = (await folder.list()).find((name) => name.endsWith('.nc'))!;
    const bytes = (await folder.get(key))!;
    const request = JSON.stringify({ id, offset: 0, token: crypto.randomUUID() });
    await folder.delete(key);
    await cluster.redis.rpush(KEYS.requests, request);
    await aggregator.says(/cannot be read/);
    const missedAt = Date.now();
    await waitFor('the miss to be old', () => Date.now() > missedAt + 2 * QUICK.answer + 100);

    const fetching = cluster.command('fetch', id);
    await aggregator.says(/cannot be read[^]*cannot be read/);
    await folder.put(key, bytes);
    expect(await fetching).toMatchObject({ code: 0 });
  }),
);

test.each(['spectrum/0.0', 'reflectivity/.zarray', '.zmetadata'])(
  'fetch notices a changed byte in %s of a store',
  (key) =>
    onCluster(async (cluster) => {
      cluster.here.services({ results: cluster.here.store });
      const id = await submitZarr(cluster, tinyJobs(3));
      await cluster.reaches(id, 'finished');
      const zarr = cluster.here.store.at(id).at('result.zarr');
      const bytes = Buffer.from((await zarr.get(key))!);
      // A digit of a shape, which leaves the JSON sound.
      bytes[key.includes('.z') ? bytes.indexOf('"shape":[') + 9 : 100] ^= 1;
      await zarr.put(key, bytes);
      for (const output of ['out.zarr', 'out.nc'])
        expect(await cluster.command('fetch', id, '-o', output)).toMatchObject({
          code: 1,
          stderr: expect.stringMatching(/arrived damaged/),
        });
      expect(readdirSync(cluster.folder)).toEqual([]);
    })(),
);

test(
  'on a file server that remembers absent names and answers ESTALE, no job is done twice',
  onCluster(async (cluster) => {
    const nfs = (args) =>
      cluster.start(
        [...args, '--threads', '1', '--results', cluster.results, ...METRICS],
        undefined,
        withNfs(cluster.results),
      );
    cluster.here.scheduler();
    const aggregator = nfs(['aggregator']);
    const id = await submitZarr(cluster, IN_PARTS);
    await aggregator.says(/of its \d+ jobs/);
    const workers = await Promise.all([nfs(['worker']), nfs(['worker'])].map(monitorOf));
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(IN_PARTS));
    const computed = await Promise.all(
      workers.map(async ({ metrics }) => (await metrics()).dropspec_jobs_computed_total),
    );
    expect(computed[0] + computed[1]).toBe(Number((await cluster.record(id)).jobs));
    expect(cluster.started.map(({ output }) => output.stderr).join()).not.toMatch(/"warn"/);
  }),
);
