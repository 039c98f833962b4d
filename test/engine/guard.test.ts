// No command may damage a user's files.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { dropspec, dropspecOk, startProgram } from '../support/command.ts';
import { REFERENCE, ROOT, scratchFolder } from '../support/files.ts';
import { pythonWithXarray, testWith } from '../support/tools.ts';

const OBSERVED = join(REFERENCE, 'retrieval/observed-1.csv');
const FILES = {
  'rain.csv': 'diameter_min_mm,diameter_max_mm,concentration_m-3_mm-1\n1,2,100\n',
  'cases.csv': 'temperature\n10\n',
  'air.csv': 'height_m,temperature_C\n100,10\n200,9\n',
  'rain.json': '{"model": "convolution", "dsd": {"file": "rain.csv"}}',
  'cases.json': '{"model": "convolution", "dsd": {}, "cases": {"air": "cases.csv"}}',
  'air.json': '{"model": "convolution", "dsd": {}, "profile": {"file": "air.csv"}}',
  'one.json': '{"model": "convolution", "radar": {"bins": 32}, "dsd": {}}',
  'observed.csv': readFileSync(OBSERVED, 'utf8'),
};
const cwd = scratchFolder(FILES);
symlinkSync('.', join(cwd, 'here'));
symlinkSync('rain.csv', join(cwd, 'linked.csv'));
symlinkSync('one.json', join(cwd, 'linked.svg'));
linkSync(join(cwd, 'rain.csv'), join(cwd, 'hard.csv'));

function expectRefusal(ended, pattern) {
  expect(ended).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(pattern) });
  for (const [name, text] of Object.entries(FILES)) expect(readFileSync(join(cwd, name), 'utf8')).toBe(text);
}

test.concurrent.each([
  'compare observed.csv rain.json -o rain.csv',
  'compare observed.csv air.json -o air.csv',
  'compare observed.csv one.json -o here/observed.csv',
  'retrieve observed.csv --sweep rain.json -o rain.csv',
  'retrieve observed.csv --sweep cases.json -o cases.csv',
  'retrieve observed.csv --sweep air.json -o air.csv',
  'retrieve observed.csv --sweep one.json -o one.json',
  'retrieve observed.csv --sweep one.json --set dsd.file=rain.csv -o rain.csv',
  'retrieve obs*.csv --sweep one.json -o observed.csv',
  'run rain.json -o here/rain.csv',
  'run rain.json --set dsd.file=linked.csv -o rain.csv',
  'run rain.json -o hard.csv',
  'run cases.json -o here/cases.csv',
  'trajectories one.json -o linked.svg',
])('%s is refused', async (command) => {
  expectRefusal(await dropspec(command.split(' '), { cwd }), /is an input of this command/);
});

test.each(['run one.json -o az://bucket/out.zarr', 'aggregator --results gs://bucket'])(
  '%s makes no local folder',
  async (command) => {
    expectRefusal(await dropspec(command.split(' '), { cwd }), /:\/\/ is not supported/);
    expect(readdirSync(cwd).filter((name) => name.endsWith(':'))).toEqual([]);
  },
);

test('standard input is an input too', async () => {
  const script = '"$0" "$1" retrieve - --sweep one.json -o observed.csv < observed.csv';
  const args = ['-c', script, process.execPath, join(ROOT, 'bin/dropspec.js')];
  expectRefusal(await startProgram('sh', args, { cwd }).finished, /is an input/);
});

test('an earlier result among the measurements may be replaced', async () => {
  const own = scratchFolder({ 'sweep.json': '{"model": "convolution", "dsd": {"file": "data/*.{csv,nc}"}}' });
  mkdirSync(join(own, 'data'));
  writeFileSync(
    join(own, 'data/rain.csv'),
    'time,diameter_min_mm,diameter_max_mm,concentration_m-3_mm-1\n2024-05-01 10:00,1,2,100\n',
  );
  await dropspecOk(['run', 'sweep.json', '-o', 'data/out.nc'], { cwd: own });
  expect((await dropspec(['run', 'sweep.json', '-o', 'data/out.nc'], { cwd: own })).code).toBe(0);
});

describe('a Zarr store', () => {
  const run = (output) => dropspec(['run', 'one.json', '-o', output], { cwd });
  beforeAll(() => run('ours.zarr'));

  test('of this or an earlier release is replaced', async () => {
    cpSync(join(ROOT, 'test/run/fixtures/result-v1.zarr'), join(cwd, 'earlier.zarr'), { recursive: true });
    expect([(await run('earlier.zarr/')).code, (await run('earlier.zarr')).code]).toEqual([0, 0]);
  });

  test('with a file of the user in it is not', async () => {
    cpSync(join(cwd, 'ours.zarr'), join(cwd, 'noted.zarr'), { recursive: true });
    writeFileSync(join(cwd, 'noted.zarr/spectrum/notes.txt'), 'precious');
    expectRefusal(await run('noted.zarr'), /holds spectrum\/notes.txt, which dropspec did not write/);
  });

  const python = pythonWithXarray('zarr');
  testWith(python)('that xarray wrote, saved again or added to is not', async () => {
    const script = `import shutil, xarray as xr
theirs = xr.Dataset({"mine": ("x", [1.0, 2.0])})
theirs.to_zarr("theirs.zarr")
xr.open_zarr("ours.zarr", chunks=None).to_zarr("again.zarr")
for name, consolidated in [("added.zarr", True), ("loose.zarr", False)]:
    theirs.to_zarr(shutil.copytree("ours.zarr", name), mode="a", consolidated=consolidated)`;
    execFileSync(python, ['-c', script], { cwd });
    for (const name of ['theirs.zarr', 'again.zarr', 'added.zarr', 'loose.zarr']) {
      const before = readdirSync(join(cwd, name), { recursive: true });
      expectRefusal(await run(name), /is there already/);
      expect(readdirSync(join(cwd, name), { recursive: true })).toEqual(before);
    }
    const retrieval = ['retrieve', 'observed.csv', '--sweep', 'one.json', '-o', 'theirs.zarr'];
    expectRefusal(await dropspec(retrieval, { cwd }), /is there already/);
  });
});

test.each([
  ['run', 'one.json'],
  ['retrieve', 'observed.csv', '--sweep', 'one.json'],
])("%s leaves a user's files in OUT.partial alone", async (...command) => {
  const partial = join(cwd, `${command[0]}.nc.partial`);
  const names = ['0123456789abcdef/notes', 'notes.txt', 'rows.bin'];
  mkdirSync(join(partial, '0123456789abcdef'), { recursive: true });
  for (const name of names) writeFileSync(join(partial, name), 'precious');
  await dropspecOk([...command, '-o', `${command[0]}.nc`], { cwd });
  expect(names.filter((name) => existsSync(join(partial, name)))).toEqual(names);
  expect(readdirSync(partial)).toHaveLength(3);

  writeFileSync(join(cwd, 'blocked.nc.partial'), 'precious');
  expectRefusal(await dropspec([...command, '-o', 'blocked.nc'], { cwd }), /a file is in the way/);
});
