import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { keyOf, KEYS } from '@dropspec/queue';
import { waitFor } from '../support/command.ts';
import {
  ENDLESS,
  localDigest,
  METRICS,
  monitorOf,
  onCluster,
  QUEUE,
  SWEEP,
  sweepFile,
  tinyJobs,
} from './cluster.ts';

const failure = (code, pattern) => ({ code, stdout: '', stderr: expect.stringMatching(pattern) });

test(
  'a sweep is submitted, watched, fetched and deleted',
  onCluster(async (cluster) => {
    const { command, folder } = cluster;
    // It has an input file, which no service can see.
    const path = sweepFile({
      ...tinyJobs(3),
      model: 'inertial',
      turbulence: { file: 'wind.csv', spin_up: 1 },
    });
    const samples = Array.from({ length: 100_000 }, (_, i) => `${i / 20},${Math.sin(i / 7) / 2}\n`);
    writeFileSync(join(path, '../wind.csv'), `time_s,updraft_m_s\n${samples.join('')}`);
    const submitted = await command('submit', path);
    expect(submitted.stdout).toMatch(/^[0-9a-f]{16}\n$/);
    expect(submitted.stderr).toMatch(/No workers[^]*No scheduler[^]*No aggregator/);
    const id = submitted.stdout.trim();
    expect((await command('status')).stdout).toMatch(
      /running +sweep.json +0\/\d+ jobs[^]*Connected: no workers/,
    );
    expect(await command('fetch', id, '-o', 'out.nc')).toMatchObject(failure(1, /not finished.*--wait/));
    expect(readdirSync(folder)).toEqual([]);

    const waiting = cluster.start(['fetch', id, '-o', 'out.csv', '--wait']);
    await waiting.says(/No aggregator/);
    await cluster.here.services().aggregator.says(/In charge/);
    await command('run', path, '-o', 'local.csv');
    expect((await waiting.finished).code).toBe(0);
    expect(readFileSync(join(folder, 'out.csv'), 'utf8')).toBe(
      readFileSync(join(folder, 'local.csv'), 'utf8'),
    );
    const status = await cluster.status(id);
    expect(status).toMatchObject({
      id,
      state: 'finished',
      done: status.jobs,
      workers: 1,
      eta: null,
      reason: '',
    });
    await waitFor('only the record to be left', async () => (await cluster.keysOf(id)).length === 1);
    expect(await cluster.redis.memory('USAGE', keyOf(id))).toBeLessThan(2000);

    expect((await command('delete', id)).stderr).toMatch(/Deleted/);
    expect(await cluster.keysOf(id)).toEqual([]);
    expect(await cluster.here.store.list()).toEqual([]);
  }),
);

test(
  'a result of many pieces is checked, and made again when it is gone',
  onCluster(async (cluster) => {
    const table = {
      ...tinyJobs(2),
      radar: { bins: 512 },
      dsd: { N0: 8000, Lambda: { from: 1, to: 6, count: 2501 } },
    };
    cluster.here.services();
    const id = await cluster.submit(table);
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(table));

    const folder = cluster.here.store.at(id);
    const kept = (await folder.list()).find((name) => name.endsWith('.nc'))!;
    const bytes = (await folder.get(kept))!;
    expect(bytes.length).toBeGreaterThan(10e6);
    bytes[5e6] ^= 1;
    await folder.put(kept, bytes);
    writeFileSync(join(cluster.folder, 'out.nc'), 'earlier');
    expect(await cluster.command('fetch', id, '-o', 'out.nc')).toMatchObject(failure(1, /arrived damaged/));
    expect(readFileSync(join(cluster.folder, 'out.nc'), 'utf8')).toBe('earlier');
    expect(readdirSync(cluster.folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);

    await folder.delete(kept);
    expect(await cluster.command('fetch', id)).toMatchObject(failure(1, /result cannot be read/));
    await cluster.command('retry', id);
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(table));
  }),
);

test(
  'a large sweep has a small window that widens with the workers, lets a small one pass, and is cancelled',
  onCluster(async (cluster) => {
    const { metrics } = await monitorOf(cluster.scheduler(METRICS));
    await cluster.here.aggregator().says(/In charge/);
    const large = await cluster.submit(ENDLESS);
    const queued = () => cluster.redis.llen(`${QUEUE}:wait`);
    const narrow = await waitFor('a window', queued);
    expect(narrow).toBeLessThan(10);
    expect((await metrics()).dropspec_backlog_jobs).toBe(Number((await cluster.record(large)).jobs));
    expect((await metrics()).dropspec_backlog_jobs).toBeGreaterThan(90_000);

    cluster.here.worker({ threads: 2 });
    await cluster.until(large, 'a wider window', ({ window }) => window >= 1.5 * narrow);
    const small = await cluster.submit(tinyJobs(2));
    await cluster.reaches(small, 'finished');
    const [joined, status] = await Promise.all([
      cluster.command('submit', sweepFile(ENDLESS)),
      // On a busy machine, the rate may fall back to 0 between two looks.
      waitFor('a rate', () => cluster.status(large).then((now) => now.rate > 0 && now)),
    ]);
    expect(joined).toMatchObject({ stdout: `${large}\n`, stderr: expect.stringMatching(/Joined/) });
    expect(status).toMatchObject({ state: 'running', workers: 1, threads: 2 });
    expect(status.eta).toBe(Math.round((status.jobs - status.done) / status.rate));
    expect((await cluster.keysOf(large)).length).toBeLessThan(200);

    expect((await cluster.command('cancel', large)).code).toBe(0);
    await waitFor('only the record to be left', async () => (await cluster.keysOf(large)).length === 1);
    expect((await metrics()).dropspec_backlog_jobs).toBe(0);
    expect(await cluster.command('fetch', large, '--wait')).toMatchObject(failure(1, /was cancelled/));
  }),
);

test(
  'a job that has killed too many workers fails its sweep',
  onCluster(async (cluster) => {
    const { worker } = cluster.here.services({ hold: ['0-0'] });
    const id = await cluster.submit(tinyJobs(2));
    await worker.says(/tripped/);
    await worker.stop('SIGKILL');
    // BullMQ's count of stalls. Ten real ones would take two minutes.
    await cluster.redis.hset(`${QUEUE}:${id}-0-0`, 'stc', 10);
    cluster.here.worker();
    await cluster.reaches(id, 'failed');
    expect((await cluster.record(id)).reason).toMatch(/^Job 0-0 .* workers died or froze on it/);
  }),
);

test(
  'a sweep from before an upgrade is computed again, once the old workers are gone',
  onCluster(async (cluster) => {
    const id = await cluster.submit(tinyJobs(3));
    await cluster.redis.hset(keyOf(id), { numerics: 1, jobs: 77 });
    await cluster.here.store.put(`${id}/manifest.json`, `{"format":1,"numerics":1,"sweep":"${id}"}\n`);
    await cluster.here.store.put(`${id}/0.block`, 'of the old numerics');
    const oldWorker = JSON.stringify({ id: 'old', role: 'worker', numerics: 1, threads: 1 });
    await cluster.redis.zadd(KEYS.members, 9e15, oldWorker);
    const { aggregator } = cluster.here.services();
    await cluster.until(id, 'a wait', ({ reason }) =>
      /once the workers with numerics 1 have stopped/.test(reason),
    );
    await cluster.redis.zrem(KEYS.members, oldWorker);
    await aggregator.says(/submitted with numerics 1, so it is computed again/);
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(tinyJobs(3)));
    expect(await cluster.status(id)).toMatchObject({ done: 3, jobs: 3 });
  }),
);

test(
  'services refuse a sweep with later numerics, and say so',
  onCluster(async (cluster) => {
    const id = await cluster.submit(SWEEP);
    await cluster.redis.hset(keyOf(id), 'numerics', 9999);
    await cluster.here.worker().says(new RegExp(`Refusing the jobs of sweep ${id}: it needs numerics 9999`));
    expect(await cluster.status(id)).toMatchObject({
      workers: 0,
      reason: expect.stringMatching(/No worker has the sweep's numerics \(9999\)/),
    });
    cluster.here.aggregator();
    await cluster.until(id, 'a refusal', ({ reason }) => /submitted with numerics 9999/.test(reason));
    expect(await cluster.here.files(id)).toEqual([]);
  }),
);
