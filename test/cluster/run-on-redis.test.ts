import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { waitFor } from '../support/command.ts';
import { REFERENCE } from '../support/files.ts';
import { startRedisServer } from '../support/redis.ts';
import { resultDigest } from '../support/results.ts';
import { localDigest, onCluster, QUEUE, SWEEP, sweepFile, tinyJobs, withCluster } from './cluster.ts';

function startRun(cluster, path, output = 'out.nc') {
  const run = cluster.start(['run', path, '-o', output, '--redis', cluster.url, '--threads', '1']);
  async function digest() {
    expect(await run.finished).toMatchObject({ code: 0, stdout: '' });
    return resultDigest(join(cluster.folder, output));
  }
  return { ...run, digest };
}

/** Records, inputs, partials and jobs all have an id in their name. */
const traces = async ({ redis }) => (await redis.keys('*')).filter((key) => /[0-9a-f]{16}|:open$/.test(key));

const blocksOf = ({ folder }) =>
  readdirSync(join(folder, 'out.nc.partial'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.block'),
  );

test.concurrent(
  'a killed or interrupted run resumes, and leaves nothing in Redis',
  onCluster(async (cluster) => {
    const path = sweepFile(SWEEP);
    const worker = cluster.worker({ signal: 'SIGSTOP', deliver: ['2-0'] });
    const killed = startRun(cluster, path);
    await worker.says(/tripped/);
    await waitFor('a block', () => blocksOf(cluster).length > 0);
    await killed.stop('SIGKILL');
    worker.child.kill('SIGCONT');
    await waitFor('its keys to expire', async () => (await traces(cluster)).length === 0);
    await worker.stop('SIGTERM');

    const interrupted = startRun(cluster, path);
    await interrupted.says(/No workers are connected/);
    await waitFor('its jobs', () => cluster.redis.llen(`${QUEUE}:wait`));
    const { code, stderr } = await interrupted.stop('SIGINT');
    expect(code).toBe(130);
    expect(stderr).toMatch(/Resuming: [1-9][^]*the same command resumes/);
    expect(await traces(cluster)).toEqual([]);

    cluster.worker();
    expect(await startRun(cluster, path).digest()).toBe(await localDigest(SWEEP));
    expect(existsSync(join(cluster.folder, 'out.nc.partial'))).toBe(false);
  }),
);

test.concurrent(
  "users' sweeps share the workers, and each gets the local run's bits",
  onCluster(async (cluster) => {
    const withInputs = join(REFERENCE, 'cases/measured-storm/sweep.yaml');
    const sweeps = [SWEEP, SWEEP, tinyJobs(150), withInputs, join(REFERENCE, 'beam/windy-dwell/sweep.yaml')];
    const runs = sweeps.map((sweep, i) =>
      startRun(cluster, typeof sweep === 'string' ? sweep : sweepFile(sweep), `${i}.nc`),
    );
    for (const run of runs) await run.says(/No workers are connected/);
    cluster.worker();
    cluster.worker();
    for (const [i, run] of runs.entries()) expect(await run.digest()).toBe(await localDigest(sweeps[i]));
    await waitFor('no trace of them', async () => (await traces(cluster)).length === 0);
  }),
);

test.concurrent('a run goes on after Redis has come back empty', async () => {
  const server = await startRedisServer();
  await withCluster(server, async (cluster) => {
    const worker = cluster.worker({ signal: 'SIGSTOP', deliver: ['2-0'] });
    const run = startRun(cluster, sweepFile(SWEEP));
    await worker.says(/tripped/);
    await server.kill();
    await run.says(/Trying again/);
    await server.start();
    worker.child.kill('SIGCONT');
    expect(await run.digest()).toBe(await localDigest(SWEEP));
  });
});

test.concurrent(
  'a job that fails for good ends the run with its cause and parameters',
  onCluster(async (cluster) => {
    cluster.worker(undefined, ['--job-timeout', '0.001']);
    const { code, stderr } = await startRun(cluster, sweepFile({ ...SWEEP, model: 'inertial' })).finished;
    expect(code).toBe(1);
    expect(stderr).toMatch(/error: Job \d+-\d+ \(model=inertial, sigma=0\.\d\) failed: .*--job-timeout/);
  }),
);

test.concurrent(
  'DROPSPEC_REDIS_URL does not send a plain run to Redis',
  onCluster(async (cluster) => {
    expect((await cluster.command('run', sweepFile(tinyJobs(2)))).code).toBe(0);
    expect(await cluster.redis.keys('*')).toEqual([]);
  }),
);
