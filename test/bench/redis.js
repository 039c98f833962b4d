import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { redisServer } from '../support/server-process.js';
import { cpuSoFar, measured, megabytes, round, startMeasured, writeSweep } from './measure.js';
import { tableSweep } from './table.js';
import { STUDY } from './threads.js';

/** Jobs that cost next to nothing, so that what is left is the cost of a job as such. */
export const TINY = {
  model: 'convolution',
  radar: { bins: 64 },
  turbulence: { sigma: { from: 0.1, to: 0.5, count: 10_000 } },
  drops: { max_diameter: 1 },
  dsd: { N0: 8000, Lambda: 2 },
};

const WORKER = ['worker', '--threads', '1'];

const PREFIX = 'dropspec:{dropspec}';

export async function untilFinished(client, id) {
  for (; ; await sleep(250)) {
    const [state, reason] = await client.hmget(`${PREFIX}:sweep:${id}`, 'state', 'reason');
    if (state === 'finished') return;
    if (state !== 'running') throw new Error(`${id} is ${state}. ${reason}`);
  }
}

/** Runs `work` with a new append-only Redis and these services. Gives its value, and what each process used. */
export async function withServices(folder, commands, work) {
  const server = await redisServer(mkdtempSync(join(folder, 'redis-')), () => ['--appendonly', 'yes']);
  const flags = ['--redis', server.url];
  const services = commands.map((command) => startMeasured(folder, [...command, ...flags]));
  const client = new Redis(server.url);
  try {
    while ((await client.zcard(`${PREFIX}:members`)) < commands.length) {
      await Promise.race([sleep(50), ...services.map(({ finished }) => finished)]);
    }
    // They announce themselves before their threads have started.
    await sleep(2000);
    const [ofRedis, ...starts] = [server, ...services].map(({ child }) => cpuSoFar(child));
    const value = await work(flags, client);
    const info = await client.info();
    const field = (name) => Number(new RegExp(`^${name}:(\\S+)`, 'm').exec(info)[1]);
    for (const { child } of services) child.kill();
    return {
      value,
      redis: {
        start: ofRedis,
        cpu: field('used_cpu_sys') + field('used_cpu_user'),
        peakBytes: field('used_memory_peak'),
      },
      services: await Promise.all(
        services.map(async ({ finished }, i) => ({ ...(await finished), start: starts[i] })),
      ),
    };
  } finally {
    for (const { child } of services) child.kill('SIGKILL');
    client.disconnect();
    await server.kill();
  }
}

/** The two take turns, so that other programs disturb both alike. */
async function againstThreads(folder) {
  const command = ['run', writeSweep(folder, 'study', STUDY), '-o', join(folder, 'study.nc')];
  const [local, remote] = [[], []];
  const { redis, services } = await withServices(folder, [WORKER, WORKER], async (flags) => {
    for (let turn = 0; turn < 2; turn++) {
      local.push(await measured(folder, [...command, '--threads', '2']));
      remote.push(await measured(folder, [...command, ...flags]));
    }
  });
  const fastest = (runs) => Math.min(...runs.map(({ wall }) => wall));
  const cpuOf = (usages) => usages.reduce((sum, { cpu }) => sum + cpu, 0) / local.length;
  return {
    wall: [fastest(local), fastest(remote)],
    cpu: [cpuOf(local), cpuOf([...remote, ...services, redis])],
  };
}

const share = ([local, remote]) =>
  `${Math.round((100 * local) / remote)} % (${round(remote)} s, ${round(local)} s)`;

/** Submits and fetches a sweep. Gives its number of jobs, and the use of each process by name. */
async function detached(folder, sweep) {
  const [path, results, output] = [
    writeSweep(folder, 'sweep', sweep),
    join(folder, 'results'),
    join(folder, 'out.nc'),
  ];
  const commands = [['scheduler'], ['aggregator', '--results', results], ['worker', '--threads', '2']];
  const { value, redis, services } = await withServices(folder, commands, async (flags) => {
    const id = (await measured(folder, ['submit', path, ...flags])).stdout.trim();
    return measured(folder, ['fetch', id, '-o', output, '--wait', ...flags]);
  });
  for (const leftover of [results, output]) rmSync(leftover, { recursive: true });
  const { jobs } = JSON.parse((await measured(folder, ['plan', path, '--json'])).stdout);
  const [scheduler, aggregator, worker] = services;
  return { jobs, used: { scheduler, aggregator, worker, Redis: redis, fetch: value } };
}

const listed = (used, show) =>
  Object.entries(used)
    .map(([name, usage]) => `${name} ${show(usage)}`)
    .join(', ');

const perJob = ({ jobs, used }) =>
  `${jobs} jobs: ${listed(used, ({ cpu }) => `${round((1000 * cpu) / jobs)} ms`)}`;

export default async function* ({ folder }) {
  const { wall, cpu } = await againstThreads(folder);
  yield ['Two Redis workers against two local threads, wall time of the whole process', share(wall), '85 %'];
  yield ["The same in CPU time, with Redis's and the workers' start-up and idling", share(cpu)];
  const table = await detached(folder, tableSweep(1000));
  yield [
    '1,000,000 spectra, submitted and fetched: peak memory',
    listed(table.used, ({ peakBytes }) => megabytes(peakBytes)),
    '500 MB each',
  ];
  yield ['The same, CPU time for each job', perJob(table)];
  yield ['The smallest jobs, CPU time for each', perJob(await detached(folder, TINY))];
}
