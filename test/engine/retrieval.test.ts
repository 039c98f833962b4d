// A retrieval has the same bits however it is run.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openObservations } from '@dropspec/instruments';
import { openRetrieved } from '@dropspec/results';
import { keyOf } from '@dropspec/queue';
import { loadRetrievals } from '@dropspec/work';
import { onCluster, withCluster } from '../cluster/cluster.ts';
import { dropspec, dropspecOk, startDropspec, startProgram, tripwire, waitFor } from '../support/command.ts';
import { ROOT, scratchFolder } from '../support/files.ts';
import { startRedisServer } from '../support/redis.ts';
import { anyDigest } from '../support/results.ts';
import { pythonWithXarray, testWith } from '../support/tools.ts';

const RADAR = { model: 'convolution', radar: { bins: 64, nyquist: 8 } };
/** Columns of 12 gates, two to a block. Only the lowest two are warm enough to be fitted, which keeps it quick. */
const RAIN = {
  ...RADAR,
  radar: { ...RADAR.radar, noise: -20, averages: 100 },
  air: { temperature: 15 },
  turbulence: { sigma: 0.3 },
  cases: { time: Array.from({ length: 8 }, (_, i) => ({ time: `2024-05-01 10:0${i}`, Lambda: 2 + i / 8 })) },
  profile: { height: [100, 200, ...Array.from({ length: 10 }, (_, i) => 1600 + 10 * i)], attenuation: false },
};
const cwd = scratchFolder({
  'rain.json': JSON.stringify(RAIN),
  'radar.json': JSON.stringify({ ...RADAR, air: { temperature: 12 }, profile: { lapse_rate: 35 } }),
});
const RETRIEVE = [
  'retrieve',
  join(cwd, 'rain.nc'),
  '--sweep',
  join(cwd, 'radar.json'),
  '--attenuation',
  'column',
];
const retrieve = (...flags) => dropspecOk([...RETRIEVE, ...flags], { cwd });
const digestOf = (name) => anyDigest(join(cwd, name));
const workOf = (output) => join(cwd, `${output}.partial`, readdirSync(join(cwd, `${output}.partial`))[0]);

let expected;
beforeAll(async () => {
  await dropspecOk(['run', 'rain.json'], { cwd });
  expect((await retrieve('-o', 'lone.nc')).stderr).toMatch(/96 spectra: .*80 too_cold/);
  await retrieve('-o', 'lone.csv');
  expected = await digestOf('lone.nc');
});

test('a block holds whole columns, also of a file that goes gate by gate', async () => {
  const { withRetrieval } = await loadRetrievals();
  const velocity = Array.from({ length: 32 }, (_, bin) => bin / 4);
  const observed = Array.from({ length: 50 }, (_, i) => ({
    time: 1e9 - (i % 5),
    height: 100 + i - (i % 5),
    velocity,
    spectrum: velocity,
  }));
  const times = await withRetrieval(
    observed,
    { sweep: RADAR, history: '', warn() {} },
    async ({ blocks, rowsOf }) =>
      Array.from({ length: blocks }, (_, block) =>
        rowsOf({ block })
          .map((row) => 1e9 - observed[row].time)
          .join(''),
      ),
  );
  expect(times).toEqual(['4'.repeat(10) + '3'.repeat(10), '2'.repeat(10) + '1'.repeat(10), '0'.repeat(10)]);
});

test('a lazy series holds only the spectra that it is asked for, and notices a file that has changed', async () => {
  const path = join(cwd, 'changing.nc');
  cpSync(join(cwd, 'rain.nc'), path);
  const [whole, lazy] = [
    await openObservations(path, {}, () => {}),
    await openObservations(path, {}, () => {}, true),
  ];
  await lazy.hold([3]);
  expect([lazy.digest, lazy.at(3)]).toEqual([whole.digest, whole.at(3)]);
  expect(() => lazy.at(4)).toThrow(/has not been read/);
  await dropspecOk(['run', 'rain.json', '--set', 'noise_seed=7', '-o', path], { cwd });
  await expect(lazy.hold([4])).rejects.toThrow(/changed while it was being read/);
  for (const series of [whole, lazy]) series.close();
});

test('shards that are killed, repeated and damaged are completed into Zarr', async () => {
  const shard = (share) => [...RETRIEVE, '-o', 'shards.zarr', '--shard', share, '--threads', '1'];
  const killed = await dropspec(shard('0/2'), {
    cwd,
    env: tripwire({ signal: 'SIGKILL', rename: '2\\.block$' }),
  });
  expect(killed.stderr).toMatch(/tripped/);
  const [repeated] = await Promise.all([
    dropspecOk(shard('0/2'), { cwd }),
    dropspecOk(shard('1/3'), { cwd }),
  ]);
  expect(repeated.stderr).toMatch(/Resuming: 24 of 48 spectra[^]*Shard 0\/2 is done/);
  expect(existsSync(join(cwd, 'shards.zarr'))).toBe(false);
  cpSync(join(workOf('shards.zarr'), '0.block'), join(workOf('shards.zarr'), '1.block'));

  expect((await retrieve('-o', 'shards.zarr')).stderr).toMatch(
    /Resuming: 72 of 96[^]*another job's.*done again/,
  );
  expect(await digestOf('shards.zarr')).toBe(expected);
  expect(existsSync(join(cwd, 'shards.zarr.partial'))).toBe(false);
});

const python = pythonWithXarray('zarr');
testWith(python)('xarray finds that store identical to the NetCDF file', () => {
  const script = `import xarray as xr
for group in [None, "fits"]:
    both = xr.open_zarr("shards.zarr", group=group, chunks=None), xr.open_dataset("lone.nc", group=group)
    xr.testing.assert_identical(*(one.assign_attrs(history="") for one in both))
    print(len(both[0]) > 4)`;
  expect(execFileSync(python, ['-c', script], { cwd, encoding: 'utf8' })).toBe('True\nTrue\n');
});

/** Starts a run, and freezes it as it is about to store its second block. */
async function frozen(...args) {
  const run = startDropspec([...args, '--threads', '1'], {
    cwd,
    env: tripwire({ signal: 'SIGSTOP', rename: '1\\.block$', once: true }),
  });
  await waitFor('the run to freeze', () => run.output.stderr.includes('tripped'));
  return () => (run.child.kill('SIGCONT'), run.finished);
}

test.each(['twice.nc', 'twice.csv'])('two runs at once on %s both deliver it', async (output) => {
  const thaw = await frozen(...RETRIEVE, '-o', output);
  await retrieve('-o', output);
  expect(await thaw()).toMatchObject({ code: 0, stderr: expect.stringMatching(/96 spectra/) });
  const contentOf = (name) => (name.endsWith('.nc') ? digestOf(name) : readFileSync(join(cwd, name), 'utf8'));
  expect(await contentOf(output)).toBe(await contentOf(output.replace('twice', 'lone')));
  expect(existsSync(join(cwd, `${output}.partial`))).toBe(false);
});

test("a run does not take another retrieval's result for its own", async () => {
  const thaw = await frozen(...RETRIEVE, '-o', 'contested.nc');
  expect((await retrieve('-o', 'contested.nc', '--min-height', '1000')).stderr).toMatch(
    /different retrieval/,
  );
  expect((await thaw()).code).toBe(0);
  expect(await digestOf('contested.nc')).toBe(expected);
});

test('--no-fits leaves out the spectra and nothing else', async () => {
  await retrieve('-o', 'light.nc', '--no-fits');
  const [light, lone] = [
    (await openRetrieved(join(cwd, 'light.nc')))!,
    (await openRetrieved(join(cwd, 'lone.nc')))!,
  ];
  for (const cell of lone.cells())
    expect(light.wholeRowAt(cell)).toEqual({ ...lone.wholeRowAt(cell), spectra: undefined });
  for (const file of [light, lone]) file.close();
});

test.each([
  [['--shard', '0/2'], /needs -o/],
  [['--submit'], /no Redis is named/],
  [['--submit', '-o', 'x.nc'], /cannot be used with/],
  [['--format', 'zarr'], /goes with --submit/],
  [['--no-fits', '--plot', 'x.svg'], /--no-fits leaves out/],
])('%j is refused', async (flags, message) => {
  const env = { DROPSPEC_REDIS_URL: undefined };
  expect(await dropspec([...RETRIEVE, ...flags], { cwd, env })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test('workers alone do it for --redis, and its password is not recorded', async () => {
  const { port } = await startRedisServer(() => ['--requirepass', 's3cret']);
  await withCluster({ url: `redis://:s3cret@127.0.0.1:${port}` }, async (cluster) => {
    cluster.worker({ corrupt: ['1-0'] });
    expect((await retrieve('-o', 'redis.nc', '--redis', cluster.url)).stderr).toMatch(/1-0 .* is done again/);
    expect(await digestOf('redis.nc')).toBe(expected);
    expect(readFileSync(join(cwd, 'redis.nc')).includes('s3cret')).toBe(false);
    expect(await cluster.redis.keys(keyOf('*'))).toEqual([]);
  });
});

const submit = async (cluster, ...flags) =>
  (await dropspecOk([...RETRIEVE, '--submit', ...flags], cluster.options)).stdout.trim();

test(
  'the services do it, through a cancel before any was there, and fetch gives it in any format',
  onCluster(async (cluster) => {
    const id = await submit(cluster);
    await cluster.command('cancel', id);
    await cluster.command('retry', id);
    cluster.here.services();
    for (const name of ['out.nc', 'out.zarr', 'out.csv'])
      expect((await cluster.command('fetch', id, '-o', name, '--wait')).stderr).toMatch(
        /Retrieved 96 spectra/,
      );
    for (const name of ['out.nc', 'out.zarr'])
      expect(await anyDigest(join(cluster.folder, name))).toBe(expected);
    expect(readFileSync(join(cluster.folder, 'out.csv'), 'utf8')).toBe(
      readFileSync(join(cwd, 'lone.csv'), 'utf8'),
    );
    expect((await cluster.here.files(id)).filter((name) => /input|block/.test(name))).toEqual([]);

    await cluster.redis.flushall();
    await cluster.reaches(id, 'finished');
    expect(await cluster.status(id)).toMatchObject({ work: 'retrieval', done: 4, jobs: 4 });
    expect(await submit(cluster)).toBe(id);
  }),
);

test(
  'workers that share the store read the spectra there, and damaged ones are asked for again',
  onCluster(async (cluster) => {
    const { here } = cluster;
    here.scheduler();
    here.aggregator();
    const id = await submit(cluster, '--format', 'zarr');
    await here.hasFile(id, 'zarr.partial/3-0.input');
    await here.store.put(`${id}/zarr.partial/3-0.input`, 'spoilt');
    const { output } = here.worker({ results: here.store });
    await cluster.until(id, 'a request', ({ reason }) => /submit it again/.test(reason));
    expect(output.stderr).toMatch(/goes through Redis: The stored input is/);
    expect(await submit(cluster)).toBe(id);
    await cluster.command('fetch', id, '-o', 'out.nc', '--wait');
    expect(await anyDigest(join(cluster.folder, 'out.nc'))).toBe(expected);
  }),
);

testWith(python)(
  'Python uses workers, submits and fetches',
  onCluster(async (cluster) => {
    cluster.here.services();
    const script = `import sys, dropspec, xarray as xr
lone, url = xr.open_dataset("lone.nc"), sys.argv[1]
flags = {"redis": url, "attenuation": "column"}
xr.testing.assert_equal(dropspec.retrieve("rain.nc", "radar.json", **flags), lone)
xr.testing.assert_equal(dropspec.fetch(dropspec.retrieve("rain.nc", "radar.json", **flags, submit=True), redis=url), lone)
print("equal")`;
    const env = {
      PYTHONPATH: join(ROOT, 'packages/python'),
      DROPSPEC_COMMAND: join(ROOT, 'bin/dropspec.js'),
    };
    expect(await startProgram(python, ['-c', script, cluster.url], { cwd, env }).finished).toMatchObject({
      stdout: 'equal\n',
    });
  }),
);

test('a Redis that is too full to lend spectra is still drained', async () => {
  await withCluster(await startRedisServer(), async (cluster) => {
    const { aggregator, worker } = cluster.here.services({ hold: ['0-0', '1-0'] });
    const id = await submit(cluster);
    await worker.says(/tripped/);
    await aggregator.stop('SIGKILL');
    worker.thaw();
    await waitFor('a part', () => cluster.redis.hexists(keyOf(id, 'inbox'), '0-0'));
    await cluster.redis.del(keyOf(id, 'inputs'));
    await cluster.redis.config('SET', 'maxmemory', '1');
    await cluster.here.aggregator().says(/waits for Redis: OOM/);
    await cluster.inboxIsStored(id);
    await cluster.redis.config('SET', 'maxmemory', '0');
    await worker.stop('SIGKILL');
    cluster.here.worker();
    await cluster.command('fetch', id, '-o', 'out.nc', '--wait');
    expect(await anyDigest(join(cluster.folder, 'out.nc'))).toBe(expected);
  });
});

test('spectra that exceed their share of Redis wait for the aggregator', async () => {
  await dropspecOk(['run', 'rain.json', '--set', 'bins=4096', '-o', 'wide.nc'], { cwd });
  await withCluster(await startRedisServer(() => ['--maxmemory', '8mb']), async (cluster) => {
    const flags = ['--sweep', join(cwd, 'radar.json'), '--min-height', '1000', '--submit'];
    const submitting = cluster.start(['retrieve', join(cwd, 'wide.nc'), ...flags]);
    await submitting.says(/sent once an aggregator takes them/);
    cluster.here.services();
    const id = (await submitting.finished).stdout.trim();
    expect((await cluster.command('fetch', id, '--wait')).stderr).toMatch(/80 spectra: 80 too_cold/);
  });
});
