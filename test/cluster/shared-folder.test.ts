// Workers that share the aggregator's folder, results in Zarr, and results that outlast Redis.
import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { loadSweep } from '@dropspec/formats';
import { seededRandom } from '@dropspec/physics';
import { connect, openSweep, parseRedisUrl } from '@dropspec/queue';
import { encodeSweep, formerSweepId, Plan } from '@dropspec/sweep';
import { waitFor } from '../support/command.ts';
import { REFERENCE } from '../support/files.ts';
import { resultDigest } from '../support/results.ts';
import { localDigest, METRICS, monitorOf, onCluster, SWEEP, sweepFile, tinyJobs } from './cluster.ts';

const submitZarr = async (cluster, sweep) =>
  (await cluster.command('submit', sweepFile(sweep), '--format', 'zarr')).stdout.trim();

test.concurrent(
  'workers that store, killed at random beside one that does not, give a store that fetch delivers in any format',
  onCluster(async (cluster) => {
    const random = seededRandom(15, 2);
    cluster.scheduler();
    cluster.aggregator();
    const id = await submitZarr(cluster, SWEEP);
    for (let round = 0; round < 3; round++) {
      const storing = cluster.worker(undefined, ['--results', cluster.results]);
      await storing.says(/Started/);
      await sleep(800 + 1200 * random());
      await storing.stop('SIGKILL');
    }
    cluster.worker(undefined, ['--results', cluster.results]);
    cluster.worker();
    const expected = await localDigest(SWEEP);
    expect(await cluster.fetchDigest(id)).toBe(expected);
    expect(await resultDigest((await cluster.status(id)).path)).toBe(expected);
    expect(cluster.files(id).toSorted()).toEqual(['result.zarr', 'sweep.bin']);
    await cluster.command('fetch', id, '-o', 'fetched.zarr');
    expect(await resultDigest(join(cluster.folder, 'fetched.zarr'))).toBe(expected);
  }),
);

test.concurrent(
  'with a shared folder no partial passes through Redis, and an idle worker leaves',
  onCluster(async (cluster) => {
    cluster.scheduler();
    const aggregator = cluster.aggregator(undefined, METRICS);
    const id = await cluster.submit(tinyJobs(20));
    await aggregator.says(/of its 20 jobs/);
    const worker = cluster.worker(undefined, ['--results', cluster.results, '--exit-when-idle', '5']);
    await cluster.reaches(id, 'finished');
    await cluster.command('fetch', id, '-o', 'converted.zarr');
    expect(await resultDigest(join(cluster.folder, 'converted.zarr'))).toBe(await localDigest(tinyJobs(20)));
    expect((await (await monitorOf(aggregator)).metrics()).dropspec_stored_bytes_total).toBeLessThan(20 * 10);
    expect(await worker.finished).toMatchObject({ code: 0 });
  }),
);

test.concurrent(
  'a result outlasts an emptied receipt, a failed read, and the loss of all that Redis knew',
  onCluster(async (cluster) => {
    const { aggregator, worker } = cluster.services();
    const [id, zarrId] = [await cluster.submit(tinyJobs(3)), await submitZarr(cluster, tinyJobs(4))];
    await Promise.all([id, zarrId].map((one) => cluster.reaches(one, 'finished')));
    await worker.stop('SIGKILL');
    const { path } = await cluster.status(id);

    renameSync(path, `${path}.away`);
    const fetching = cluster.command('fetch', id);
    await aggregator.says(/cannot be read/);
    renameSync(`${path}.away`, path);
    expect(await fetching).toMatchObject({ code: 0 });

    writeFileSync(join(cluster.results, id, 'receipt.json'), '');
    await cluster.redis.flushall();
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(tinyJobs(3)));
    expect(await cluster.fetchDigest(zarrId)).toBe(await localDigest(tinyJobs(4)));
    expect(JSON.parse(readFileSync(join(cluster.results, id, 'receipt.json'), 'utf8'))).toMatchObject({
      format: 1,
    });
  }),
);

test.concurrent(
  'without an aggregator there is no backlog, and a sweep that is cancelled meanwhile can be retried',
  onCluster(async (cluster) => {
    const { metrics } = await monitorOf(cluster.scheduler(METRICS));
    const id = await cluster.submit(tinyJobs(5));
    expect(await metrics()).toMatchObject({ dropspec_running_sweeps: 1, dropspec_backlog_jobs: 0 });
    await cluster.command('cancel', id);
    await cluster.command('retry', id);
    cluster.aggregator();
    await waitFor('a backlog', async () => (await metrics()).dropspec_backlog_jobs === 5);
    cluster.worker();
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(tinyJobs(5)));

    const huge = {
      dsd: { N0: { from: 1, to: 2, count: 100_000 }, Lambda: { from: 1, to: 2, count: 100_000 } },
    };
    await waitFor('the free space', async () =>
      (await cluster.redis.zrange('dropspec:members', 0, -1)).join().includes('freeBytes'),
    );
    expect(await cluster.command('submit', sweepFile(huge))).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/the aggregator's disk has about/),
    });
  }),
);

test.concurrent(
  "a file's path is no part of an id, and a sweep under the id that counted it is still found",
  onCluster(async (cluster) => {
    const storm = join(REFERENCE, 'cases/measured-storm');
    const sweep = join(storm, 'sweep.yaml');
    cpSync(join(storm, 'dsd.csv'), join(cluster.folder, 'moved.csv'));
    const id = await cluster.submit(sweep);
    expect((await cluster.command('submit', sweep, '--set', 'dsd.file=moved.csv')).stdout.trim()).toBe(id);

    await cluster.redis.flushall();
    const loaded = await loadSweep(sweep, { warn: () => {} });
    const [bytes, connection] = [
      encodeSweep(loaded),
      await connect(parseRedisUrl(cluster.url), 'always', () => {}),
    ];
    const former = formerSweepId(bytes);
    await openSweep(connection, {
      id: former,
      content: former,
      kind: 'detached',
      name: 'old',
      bytes,
      plan: new Plan(loaded),
    });
    connection.close();
    expect([former === id, await cluster.submit(sweep)]).toEqual([false, former]);
    cluster.services();
    expect(await cluster.fetchDigest(former)).toBe(await localDigest(sweep));
  }),
);
