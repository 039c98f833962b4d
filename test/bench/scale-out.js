import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measured, megabytes, round, writeSweep } from './measure.js';
import { untilFinished, withServices } from './redis.js';

/** With 40 values of σ, 800,000 spectra in 1.7 GB. */
export const clusterTable = (count) => ({
  turbulence: { sigma: { from: 0.05, to: 1, count }, seeds: 128 },
  dsd: { N0: 8000, Lambda: { from: 1, to: 6, count: 200 }, mu: { from: -1, to: 8, count: 100 } },
});
const SHARDS = 8;

/** Submits a sweep into Zarr for one worker that shares the results. Gives what each process used. */
export async function withSharedResults(folder, path, results = join(folder, 'shared')) {
  const commands = [
    ['scheduler'],
    ['aggregator', '--results', results],
    ['worker', '--threads', '2', '--results', results],
  ];
  const { redis, services } = await withServices(folder, commands, async (flags, client) => {
    const id = (await measured(folder, ['submit', path, '--format', 'zarr', ...flags])).stdout.trim();
    await untilFinished(client, id);
  });
  rmSync(join(folder, 'shared'), { recursive: true, force: true });
  const [scheduler, aggregator, worker] = services;
  return { scheduler, aggregator, worker, redis };
}

export function againstWorkers({ scheduler, aggregator, worker, redis }) {
  const ratio = (of) => round(of(worker) / (of(scheduler) + of(aggregator) + of(redis)));
  return (
    `${ratio(({ cpu }) => cpu)}× (worker ${round(worker.cpu)} s, aggregator ${round(aggregator.cpu)} s, scheduler ${round(scheduler.cpu)} s, ` +
    `Redis ${round(redis.cpu)} s), or ${ratio(({ cpu, start }) => cpu - start)}× without their starts`
  );
}

export async function* yearOfRecords({ folder }) {
  const titles = Array.from(
    { length: 32 },
    (_, i) => `${(0.2 + 0.1 * i).toFixed(1)}-${(0.3 + 0.1 * i).toFixed(1)}`,
  );
  const cells = titles.map((_, i) => 32 - i).join();
  const lines = Array.from({ length: 525_600 }, (_, minute) => `${1.7e9 + 60 * minute},${cells}\n`);
  writeFileSync(join(folder, 'year.csv'), `time_s,${titles.join()}\n${lines.join('')}`);
  const { worker, aggregator } = await withSharedResults(
    folder,
    writeSweep(folder, 'year', { radar: { bins: 64 }, dsd: { file: 'year.csv' } }),
  );
  yield [
    'A year of disdrometer minutes through the services: peak memory',
    `worker ${megabytes(worker.peakBytes)}, aggregator ${megabytes(aggregator.peakBytes)}`,
    '1000 MB each',
  ];
}

export default async function* ({ folder }) {
  const path = writeSweep(folder, 'cluster-table', clusterTable(40));
  yield [
    "800,000 spectra into Zarr on a shared folder: the workers' CPU time over that of all else",
    againstWorkers(await withSharedResults(folder, path)),
    '20×; aim for 100×',
  ];

  yield await shardsAgainstOneRun(folder, 'The same', ['run', path]);
}

export async function shardsAgainstOneRun(folder, what, command) {
  const output = join(folder, 'sharded.zarr');
  const run = (...flags) => measured(folder, [...command, '-o', output, ...flags]);
  const local = await run();
  rmSync(output, { recursive: true });
  const steps = [];
  for (let index = 0; index < SHARDS; index += 2)
    steps.push(
      ...(await Promise.all(
        [index, index + 1].map((one) => run('--threads', '1', '--shard', `${one}/${SHARDS}`)),
      )),
    );
  steps.push(await run());
  rmSync(output, { recursive: true });
  const sharded = steps.reduce((sum, { cpu }) => sum + cpu, 0);
  return [
    `${what} in ${SHARDS} shards and their completion, against one local run`,
    `${round(sharded / local.cpu)}× the CPU time (${round(sharded)} s, ${round(local.cpu)} s)`,
    '1.25×',
  ];
}
