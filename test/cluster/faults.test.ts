// Real processes are killed, frozen or stopped in mid-sweep, and the sweep must still end with the local run's bits.
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { waitFor } from '../support/command.ts';
import { localDigest, onCluster, QUEUE, SWEEP } from './cluster.ts';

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
  'a worker is killed three times on the same job, which is taken over each time',
  onCluster(async (cluster) => {
    // Whichever of three gets the job dies.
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
      if (kills === 3) reserve.child.kill('SIGCONT');
      await waitFor('the take-over', async () => {
        const starts = await cluster.redis.hget(`${QUEUE}:${id}-2-0`, 'ats');
        return starts === null || Number(starts) > kills;
      });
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
      await cluster.inboxIsStored(id);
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
  'a job that fails for good fails its sweep, which keeps its blocks and can be retried',
  onCluster(async (cluster) => {
    const { worker } = cluster.services({ signal: 'SIGSTOP', deliver: ['2-0'] });
    const id = await cluster.submit(SWEEP);
    await worker.says(/tripped/);
    await waitFor('a block', () => cluster.files(id).includes('0.block'));
    const impatient = cluster.worker(undefined, ['--job-timeout', '0.001']);
    await cluster.reaches(id, 'failed');
    await Promise.all([impatient.stop('SIGTERM'), worker.stop('SIGKILL')]);
    expect((await cluster.status(id)).reason).toMatch(
      /^Job \d+-\d+ \(model=\w+, sigma=0\.\d\) failed: .*timeout/,
    );
    expect(cluster.files(id)).toContain('0.block');

    cluster.worker();
    expect((await cluster.command('retry', id)).code).toBe(0);
    expect(await cluster.fetchDigest(id)).toBe(await localDigest(SWEEP));
  }),
);
