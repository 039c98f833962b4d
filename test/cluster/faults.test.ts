// Each fault strikes in mid-sweep, and the sweep must still end with the local run's bits.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { waitFor } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { startRedisServer } from '../support/redis.ts';
import { localDigest, METRICS, monitorOf, onCluster, QUEUE, SWEEP, withCluster } from './cluster.ts';

async function expectLocalResult(cluster, id) {
  expect(await cluster.fetchDigest(id)).toBe(await localDigest(SWEEP));
  expect(cluster.files(id).filter((name) => /\.(tmp|part|block)$/.test(name))).toEqual([]);
}

/** Starts everything, and returns with the worker frozen just before it hands in the first of `jobs`. */
async function frozenAt(cluster, ...jobs) {
  const services = cluster.services({ signal: 'SIGSTOP', deliver: jobs });
  const id = await cluster.submit(SWEEP);
  await services.worker.says(/tripped/);
  await waitFor('a block', () => cluster.files(id).includes('0.block'));
  return { ...services, id, thaw: () => services.worker.child.kill('SIGCONT') };
}

test.concurrent(
  'a worker is killed three times on the same job, which is taken over within 20 s each time',
  onCluster(async (cluster) => {
    // All are started beforehand, so that the time is the take-over's alone. Whichever of three gets the job dies.
    const doomed = [1, 2, 3].map(() => cluster.worker({ signal: 'SIGKILL', deliver: ['2-0'] }));
    const reserve = cluster.worker();
    for (const { says } of [...doomed, reserve, cluster.scheduler(), cluster.aggregator()])
      await says(/Started/);
    reserve.child.kill('SIGSTOP');
    const id = await cluster.submit(SWEEP);
    for (let kills = 1; kills <= 3; kills++) {
      await waitFor(
        'a kill',
        () => doomed.filter(({ child }) => child.signalCode === 'SIGKILL').length >= kills,
        150,
      );
      const killedAt = Date.now();
      if (kills === 3) reserve.child.kill('SIGCONT');
      await waitFor('the take-over', async () => {
        const starts = await cluster.redis.hget(`${QUEUE}:${id}-2-0`, 'ats');
        return starts === null || Number(starts) > kills;
      });
      expect(Date.now() - killedAt).toBeLessThan(20_000);
    }
    await expectLocalResult(cluster, id);
  }),
);

test.concurrent(
  'a worker is frozen past its lock, and then delivers late',
  onCluster(async (cluster) => {
    const { worker, id, thaw } = await frozenAt(cluster, '2-0');
    // The second worker takes the job over, and is frozen on it in its turn.
    const second = cluster.worker({ signal: 'SIGSTOP', deliver: ['2-0'] });
    await second.says(/tripped/);
    expect((await cluster.record(id)).state).toBe('running');
    thaw();
    await worker.says(new RegExp(`${id}-2-0 was no longer this worker's`));
    await expectLocalResult(cluster, id);

    // Now the second is late, for a sweep that has ended.
    second.child.kill('SIGCONT');
    await second.stop('SIGTERM');
    await waitFor('only the record to be left', async () => (await cluster.keysOf(id)).length === 1);
    expect((await cluster.record(id)).state).toBe('finished');
  }),
);

test.concurrent('Redis is killed, is down for 10 s, and has lost its last writes', async () => {
  const server = await startRedisServer(() => ['--appendonly', 'yes', '--appendfsync', 'always']);
  await withCluster(server, async (cluster) => {
    const { worker, id, thaw } = await frozenAt(cluster, '1-0', '4-0');
    const earlier = scratchFolder();
    cpSync(server.folder, earlier, { recursive: true });
    const doneEarlier = Number((await cluster.record(id)).done);
    thaw();
    await worker.says(/tripped[^]*tripped/);
    await cluster.until(id, 'writes to lose', ({ done }) => done > doneEarlier + 1);

    await server.kill();
    thaw();
    rmSync(server.folder, { recursive: true });
    cpSync(earlier, server.folder, { recursive: true });
    await sleep(10_000);
    await server.start();
    await expectLocalResult(cluster, id);
  });
});

test.concurrent(
  'the aggregator is killed as it writes a block, and again as it writes the result',
  onCluster(async (cluster) => {
    cluster.scheduler();
    cluster.worker();
    const id = await cluster.submit(SWEEP);
    for (const moment of [{ rename: '2\\.block$' }, { result: true }]) {
      const { stderr } = await cluster.aggregator({ signal: 'SIGKILL', ...moment }).finished;
      expect(stderr).toMatch(/tripped/);
      const left = cluster.files(id).filter((name) => /\.tmp$|^result/.test(name));
      expect(new Set(left.map((name) => name.split('.').pop()))).toEqual(new Set(['tmp']));
      expect((await cluster.record(id)).state).toBe('running');
    }
    cluster.aggregator();
    await expectLocalResult(cluster, id);
  }),
);

test.concurrent('Redis returns empty, and a new submission computes no finished block again', async () => {
  const server = await startRedisServer();
  await withCluster(server, async (cluster) => {
    const { worker, id } = await frozenAt(cluster, '3-0');
    await waitFor(
      'the inbox to be stored',
      async () => !(await cluster.redis.exists(`dropspec:sweep:${id}:inbox`)),
    );
    const { done, jobs } = await cluster.record(id);
    await worker.stop('SIGKILL');
    await server.kill();
    await server.start();
    expect(await cluster.command('status', id)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/submit the sweep again/),
    });

    const { metrics } = await monitorOf(cluster.worker(undefined, METRICS));
    expect(await cluster.submit(SWEEP)).toBe(id);
    await expectLocalResult(cluster, id);
    expect(Number(done)).toBeGreaterThan(1);
    expect((await metrics()).dropspec_jobs_computed_total).toBe(Number(jobs) - Number(done));
  });
});

test.concurrent(
  'the results disk is full, which is reported, and space is then freed',
  onCluster(async (cluster) => {
    const filler = join(cluster.results, 'filler');
    mkdirSync(cluster.results);
    const isMounted =
      spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=2m', 'tmpfs', cluster.results]).status === 0;
    try {
      cluster.scheduler();
      cluster.aggregator(isMounted ? undefined : { full: filler });
      const worker = cluster.worker({ signal: 'SIGSTOP', deliver: ['2-0'] });
      const id = await cluster.submit(SWEEP);
      await worker.says(/tripped/);
      await waitFor(
        'the inbox to be stored',
        async () => !(await cluster.redis.exists(`dropspec:sweep:${id}:inbox`)),
      );
      try {
        writeFileSync(filler, Buffer.alloc(3e6));
      } catch {}
      worker.child.kill('SIGCONT');

      await cluster.until(id, 'a report', ({ reason }) => reason);
      expect(await cluster.status(id)).toMatchObject({
        state: 'running',
        reason: expect.stringMatching(/disk is full/),
      });
      rmSync(filler);
      await expectLocalResult(cluster, id);
      expect((await cluster.status(id)).reason).toBe('');
    } finally {
      if (isMounted) spawnSync('umount', ['--lazy', cluster.results]);
    }
  }),
);

test.concurrent(
  'the scheduler is killed',
  onCluster(async (cluster) => {
    const { scheduler, id, thaw } = await frozenAt(cluster, '1-0');
    await waitFor('jobs to wait', () => cluster.redis.llen(`${QUEUE}:wait`));
    await scheduler.stop('SIGKILL');
    // Whatever it had queued is lost too, though BullMQ keeps the jobs' own keys.
    expect(await cluster.redis.del(`${QUEUE}:wait`)).toBe(1);
    thaw();
    cluster.scheduler();
    await expectLocalResult(cluster, id);
  }),
);

test.concurrent(
  'a rolling update runs two of each service, and ends the old ones with SIGTERM',
  onCluster(async (cluster) => {
    const old = await frozenAt(cluster, '1-0', '4-0');
    const successor = cluster.aggregator();
    await successor.says(/Standing by/);
    await cluster.scheduler().says(/Started/);
    old.thaw();
    await old.worker.says(/tripped[^]*tripped/);
    cluster.worker();
    const endings = [old.worker, old.scheduler, old.aggregator].map(({ stop }) => stop('SIGTERM'));
    old.thaw();
    for (const { code, stderr } of await Promise.all(endings)) {
      expect(code).toBe(0);
      expect(stderr).toMatch(/Stopped/);
    }
    await successor.says(/In charge/);
    await expectLocalResult(cluster, old.id);
  }),
);

test.concurrent(
  'a partial is damaged on its way, a block on the disk, and the inputs vanish from Redis',
  onCluster(async (cluster) => {
    const { aggregator, worker } = cluster.services({
      signal: 'SIGSTOP',
      deliver: ['2-0'],
      corrupt: ['3-0'],
    });
    const id = await cluster.submit(SWEEP);
    await worker.says(/tripped/);
    await waitFor('a block', () => cluster.files(id).includes('0.block'));
    writeFileSync(join(cluster.results, id, '0.block'), 'spoilt');
    await cluster.redis.del(`dropspec:sweep:${id}:source`);
    await waitFor('the inputs to be back', () => cluster.redis.exists(`dropspec:sweep:${id}:source`));
    worker.child.kill('SIGCONT');
    await expectLocalResult(cluster, id);
    expect(aggregator.output.stderr).toMatch(/3-0 .* is done again[^]*0\.block is cut off or damaged/);
  }),
);
