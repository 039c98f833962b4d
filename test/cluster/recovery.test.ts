// Each fault strikes in mid-sweep, and the sweep must still end with the local run's bits.
import { cpSync, rmSync } from 'node:fs';
import { keyOf } from '@dropspec/queue';
import { waitFor } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { startRedisServer } from '../support/redis.ts';
import { localDigest, onCluster, QUEUE, QUICK, SWEEP, withCluster } from './cluster.ts';

async function expectLocalResult(cluster, id) {
  expect(await cluster.fetchDigest(id)).toBe(await localDigest(SWEEP));
  expect((await cluster.here.files(id)).filter((name) => /\.(part|block)$/.test(name))).toEqual([]);
}

/** Starts everything, and returns with the worker held just before it hands in the first of `jobs`. */
async function heldAt(cluster, ...jobs) {
  const services = cluster.here.services({ hold: jobs });
  const id = await cluster.submit(SWEEP);
  await services.worker.says(/tripped/);
  await cluster.here.hasFile(id, '0.block');
  return { ...services, id, thaw: services.worker.thaw };
}

test('Redis is killed, is down for longer than any lock, and has lost its last writes', async () => {
  const server = await startRedisServer(() => ['--appendonly', 'yes', '--appendfsync', 'always']);
  await withCluster(server, async (cluster) => {
    const { worker, id, thaw } = await heldAt(cluster, '1-0', '4-0');
    const earlier = scratchFolder();
    cpSync(server.folder, earlier, { recursive: true });
    const doneEarlier = Number((await cluster.record(id)).done);
    thaw();
    await worker.says(/tripped[^]*tripped/);
    await cluster.until(id, 'writes to lose', ({ done }) => done > doneEarlier + 1);

    await server.kill();
    const killedAt = Date.now();
    thaw();
    rmSync(server.folder, { recursive: true });
    cpSync(earlier, server.folder, { recursive: true });
    await waitFor('every lock to lapse', () => Date.now() > killedAt + QUICK.member);
    await server.start();
    await expectLocalResult(cluster, id);
  });
});

test('Redis returns empty, and a new submission computes no finished block again', async () => {
  const server = await startRedisServer();
  await withCluster(server, async (cluster) => {
    const { worker, id } = await heldAt(cluster, '3-0');
    await cluster.inboxIsStored(id);
    const { done, jobs } = await cluster.record(id);
    await worker.stop('SIGKILL');
    await server.kill();
    await server.start();
    expect(await cluster.command('status', id)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/submit the sweep again/),
    });

    const { counts } = cluster.here.worker();
    expect(await cluster.submit(SWEEP)).toBe(id);
    await expectLocalResult(cluster, id);
    expect(Number(done)).toBeGreaterThan(1);
    expect(counts.jobs_computed).toBe(Number(jobs) - Number(done));
  });
});

test(
  'the scheduler is killed',
  onCluster(async (cluster) => {
    const { scheduler, id, thaw } = await heldAt(cluster, '1-0');
    await waitFor('jobs to wait', () => cluster.redis.llen(`${QUEUE}:wait`));
    await scheduler.stop('SIGKILL');
    // Whatever it had queued is lost too, though BullMQ keeps the jobs' own keys.
    expect(await cluster.redis.del(`${QUEUE}:wait`)).toBe(1);
    thaw();
    cluster.here.scheduler();
    await expectLocalResult(cluster, id);
  }),
);

test(
  'a partial is damaged on its way, a block on the disk, and the inputs vanish from Redis',
  onCluster(async (cluster) => {
    const { aggregator, worker } = cluster.here.services({
      hold: ['2-0'],
      corrupt: ['3-0'],
    });
    const id = await cluster.submit(SWEEP);
    await worker.says(/tripped/);
    await cluster.here.hasFile(id, '0.block');
    await cluster.here.store.put(`${id}/0.block`, 'spoilt');
    await cluster.redis.del(keyOf(id, 'source'));
    await waitFor('the inputs to be back', () => cluster.redis.exists(keyOf(id, 'source')));
    worker.thaw();
    await expectLocalResult(cluster, id);
    expect(aggregator.output.stderr).toMatch(/3-0 .* is done again[^]*0\.block is cut off or damaged/);
  }),
);
