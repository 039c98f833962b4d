import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { spawnSync } from 'node:child_process';
import { BUCKET, minioServer, s3Relay } from '../support/s3-server.js';
import { cpuSoFar, measured, round, writeSweep } from './measure.js';
import { TINY } from './redis.js';
import { againstWorkers, clusterTable, withSharedResults } from './scale-out.js';

async function withMinio(folder, work) {
  const own = mkdtempSync(join(folder, 'minio-'));
  const server = await minioServer(own);
  try {
    Object.assign(process.env, server.env);
    return await work(server);
  } finally {
    await server.kill();
    rmSync(own, { recursive: true });
  }
}

const kindOf = ({ method, path }) =>
  path.includes('list-type') ? 'LIST' : path.includes('?delete') ? 'DELETE' : method;

/** The requests that `work` makes, beside the objects that it stores, those of unfinished work included. */
function requestsOf(folder, work) {
  return withMinio(folder, async (server) => {
    const relay = await s3Relay(server);
    Object.assign(process.env, relay.env);
    await work().finally(relay.close);
    const { requests } = relay;
    const objects = new Set(requests.filter(({ method }) => method === 'PUT').map(({ path }) => path)).size;
    const kinds = ['PUT', 'GET', 'LIST', 'DELETE'].map(
      (kind) => `${requests.filter((one) => kindOf(one) === kind).length} ${kind}`,
    );
    return `${round(requests.length / objects)} (${requests.length} for ${objects} objects: ${kinds.join(', ')})`;
  });
}

export default async function* ({ folder }) {
  if (spawnSync('minio', ['--version']).error)
    return yield ['Into a bucket', 'skipped, as minio is not on the PATH'];
  const results = `s3://${BUCKET}/results`;
  const path = writeSweep(folder, 'cluster-table', clusterTable(40));
  const [used, ofServer] = await withMinio(folder, async ({ child }) => [
    await withSharedResults(folder, path, results),
    cpuSoFar(child),
  ]);
  yield [
    "800,000 spectra into Zarr in MinIO: the workers' CPU time over that of the other services and Redis",
    `${againstWorkers(used)}; MinIO ${round(ofServer)} s`,
    '20×',
  ];
  const tiny = writeSweep(folder, 'tiny', TINY);
  const ofTiny = await withMinio(folder, () => withSharedResults(folder, tiny, results));
  const perJob = Object.entries(ofTiny).map(
    ([name, { cpu }]) => `${name} ${round((1000 * cpu) / TINY.turbulence.sigma.count)} ms`,
  );
  yield ['The smallest jobs into MinIO, CPU time for each', perJob.join(', ')];
  for (const sigmas of [10, 40]) {
    const table = writeSweep(folder, 'table', clusterTable(sigmas));
    const what = `${(20_000 * sigmas).toLocaleString('en')} spectra`;
    yield [
      `${what} through the services: requests for each stored object`,
      await requestsOf(folder, () => withSharedResults(folder, table, results)),
      'a few, and no more for a larger table',
    ];
    const run = (...flags) =>
      measured(folder, ['run', table, '-o', `${results}.zarr`, '--threads', '1', ...flags]);
    let last;
    async function inShards() {
      await Promise.all([0, 1].map((index) => run('--shard', `${index}/2`)));
      last = await run();
    }
    yield ['The same in two shards and their completion', await requestsOf(folder, inShards)];
    yield ['That completion, CPU time', `${round(last.cpu)} s`];
  }
}
