// Shards and services on a real MinIO, which is killed at random as they are. KILL_SEED and KILL_ROUNDS try more.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { choicesOf } from '../support/choices.ts';
import { dropspecOk, waitFor } from '../support/command.ts';
import { REFERENCE, scratchFolder } from '../support/files.ts';
import { anyDigest } from '../support/results.ts';
import {
  describeWithMinio,
  digestAt,
  keysBelow,
  scratchPrefix,
  startMinio,
  startRelay,
} from '../support/s3.ts';
import { localDigest, onCluster, SWEEP, sweepFile, tinyJobs } from './cluster.ts';

const ROUNDS = Number(process.env.KILL_ROUNDS ?? 1);
const { below } = choicesOf(process.env.KILL_SEED ?? 22);

const WORK = {
  /** Twelve blocks. Half of them have several parts, and each has a chunk of its own. */
  sweep: [
    sweepFile({
      ...SWEEP,
      radar: { bins: 1024 },
      turbulence: { sigma: { from: 0.1, to: 0.5, count: 6 }, seeds: 256 },
      dsd: { Lambda: { from: 2, to: 5, count: 300 } },
    }),
  ],
  retrieval: [join(REFERENCE, 'rain/wavy-W.csv.gz'), '--sweep', join(REFERENCE, 'rain/sweep.yaml')],
};
const COMMANDS = { sweep: ['run', ...WORK.sweep], retrieval: ['retrieve', ...WORK.retrieval] };
const SUBMISSIONS = { sweep: ['submit', ...WORK.sweep], retrieval: [...COMMANDS.retrieval, '--submit'] };

describeWithMinio('with a bucket', () => {
  let minio;
  const expected = {};
  beforeAll(async () => {
    minio = await startMinio();
    await Promise.all(
      Object.entries(COMMANDS).map(async ([kind, command]) => {
        const output = join(scratchFolder(), 'local.zarr');
        await dropspecOk([...command, '-o', output]);
        expected[kind] = await anyDigest(output);
      }),
    );
  });

  /** A relay that can hold writes back, so that the work cannot end before a kill that is due. */
  async function startKiller() {
    let hold = { after: Infinity, released: Promise.resolve() };
    const writes = () => relay.requests.filter(({ method }) => method === 'PUT').length;
    const relay = await startRelay(minio, () => (writes() > hold.after ? hold.released : undefined));

    /** Each victim is killed once, in a random order, at a random one of the next few writes. Gives how many were. */
    async function killAtRandom(victims: (() => Promise<unknown>)[], isDone: () => unknown) {
      const left = [...victims, () => minio.kill().then(minio.start)];
      let [killed, release] = [Promise.resolve<unknown>(undefined), () => {}];
      while (left.length > 0) {
        const due = writes() + 1 + below(3);
        release();
        hold = { after: due, released: new Promise((resolve) => (release = resolve)) };
        await killed;
        if (
          (await waitFor('a write', async () => ((await isDone()) && 'done') || writes() >= due)) === 'done'
        )
          break;
        await sleep(below(20));
        killed = left.splice(below(left.length), 1)[0]();
      }
      release();
      await killed;
      return victims.length + 1 - left.length;
    }
    return { env: relay.env, killAtRandom };
  }

  describe.each(Array.from({ length: ROUNDS }, () => ['sweep', 'retrieval']).flat())('a %s', (kind) => {
    test(
      "in shards ends with the local run's bits",
      onCluster(async (cluster) => {
        const [output, relay] = [`${scratchPrefix()}/out.zarr`, await startKiller()];
        const start = (...flags) =>
          cluster.start([...COMMANDS[kind], '--threads', '1', '-o', output, ...flags], undefined, relay.env);
        async function killed(steps: string[][]) {
          const running = steps.map((flags) => start(...flags));
          const victims = steps.map(
            (flags, i) => () => running[i].stop('SIGKILL').then(() => (running[i] = start(...flags))),
          );
          const kills = await relay.killAtRandom(victims, () =>
            running.every(({ child }) => child.exitCode !== null),
          );
          for (const { finished } of running) expect(await finished).toMatchObject({ code: 0 });
          return kills;
        }
        expect(await killed([0, 1].map((index) => ['--shard', `${index}/3`]))).toBeGreaterThan(1);
        expect(await killed([[]])).toBe(2);
        expect(await digestAt(output)).toBe(expected[kind]);
      }),
    );

    test(
      "through the services ends with the local run's bits",
      onCluster(async (cluster) => {
        const [results, relay] = [scratchPrefix(), await startKiller()];
        // They share no disk, and have none.
        const env = { ...relay.env, TMPDIR: '/nonexistent' };
        const start = (role) => cluster.start([role, '--threads', '1', '--results', results], undefined, env);
        const roles = ['aggregator', 'worker', 'worker'];
        const running = roles.map(start);
        cluster.scheduler();
        const id = (await cluster.command(...SUBMISSIONS[kind], '--format', 'zarr')).stdout.trim();
        await waitFor('the first job', async () => Number((await cluster.record(id)).done) > 0);
        const victims = roles.map(
          (role, i) => () => running[i].stop('SIGKILL').then(() => (running[i] = start(role))),
        );
        const kills = await relay.killAtRandom(
          victims,
          async () => (await cluster.record(id)).state !== 'running',
        );
        await cluster.reaches(id, 'finished');
        const { path } = await cluster.status(id);
        expect([kills, path, await digestAt(path)]).toEqual([
          4,
          `${results}/${id}/result.zarr`,
          expected[kind],
        ]);

        const copy = `${scratchPrefix()}/copy.zarr`;
        expect(await cluster.command('fetch', id, '-o', copy, '--wait')).toMatchObject({ code: 0 });
        expect(await digestAt(copy)).toBe(expected[kind]);
        const keys = await cluster.redis.keys('*');
        const held = Buffer.concat(
          await Promise.all(keys.map(async (key) => (await cluster.redis.dumpBuffer(key)) ?? Buffer.of())),
        );
        expect([held, ...cluster.started.map(({ output }) => output.stderr)].join()).not.toContain('s3cret');
      }),
    );
  });

  test(
    'the services wait for a server that is down, keep NetCDF there, list it again and delete it',
    onCluster(async (cluster) => {
      const results = scratchPrefix();
      await minio.kill();
      cluster.start(['aggregator', '--results', results], undefined, { AWS_MAX_ATTEMPTS: '2' });
      cluster.scheduler();
      cluster.worker();
      const id = await cluster.submit(tinyJobs(3));
      await cluster.until(id, 'the cause', ({ reason }) =>
        /S3 server .* is unavailable .* goes on once it answers/.test(reason),
      );
      await minio.start();
      await cluster.reaches(id, 'finished');
      await cluster.redis.flushall();
      expect(await cluster.fetchDigest(id)).toBe(await localDigest(tinyJobs(3)));
      expect(await cluster.command('show', (await cluster.status(id)).path)).toMatchObject({ code: 0 });
      await cluster.command('delete', id);
      expect(await keysBelow(results)).toEqual([]);
    }),
  );
});
