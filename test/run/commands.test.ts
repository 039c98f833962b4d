import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { dropspec, dropspecOk, startProgram } from '../support/command.ts';
import { REFERENCE, referenceRows, ROOT, scratchFolder } from '../support/files.ts';
import { readVariables, resultDigest, worstDecibels } from '../support/results.ts';
import { succeeds, testWith } from '../support/tools.ts';

const SWEEP = `
model: [inertial, convolution]
radar: { bins: 64, frequency: [35, 94] }
turbulence: { sigma: { from: 0.15, to: 0.45, step: 0.15 }, seeds: 4 }
dsd: { N0: 8000, Lambda: 2 }
`;
const cwd = scratchFolder({ 'study.yaml': SWEEP, 'typo.yaml': 'dsd:\n  Lamda: 2\n' });
const ok = (...args) => dropspecOk(args, { cwd });

let run;
beforeAll(async () => (run = await ok('run', 'study.yaml')));

test('run names its result after the sweep, and reports in plain lines on stderr', () => {
  expect(run.stdout).toBe('');
  expect(run.stderr).toMatch(
    /^0\/6 jobs \(0 %\)\n(.*\n)*6\/6 jobs \(100 %\)\n.*\nWrote 12 spectra to study.nc/,
  );
  expect(readdirSync(cwd).filter((name) => name.startsWith('study.nc'))).toEqual(['study.nc']);
});

testWith(process.platform === 'linux' && succeeds('script', '--version'))(
  'on a terminal, progress is a bar with an ETA',
  async () => {
    const line = '"$NODE" "$DROPSPEC" run study.yaml -o bar.nc --set seeds=100';
    const env = { NODE: process.execPath, DROPSPEC: join(ROOT, 'bin/dropspec.js') };
    const { stdout } = await startProgram('script', ['-qec', line, '/dev/null'], { cwd, env }).finished;
    expect(stdout).toMatch(/\r█*░+ \d+\/\d+ jobs \(\d+ %\), ETA \d/);
  },
);

test('plan gives units, dimensions, work, size and rain rates', async () => {
  const { stdout } = await ok('plan', 'study.yaml');
  expect(stdout).toMatch(/turbulence.sigma +\[0.15, 0.3, 0.45\] m s-1/);
  expect(stdout).toMatch(
    /integrations +3 .*\n +jobs +\d+\n +output size +[\d.]+ kB.*\n +rain rate +[\d.]+ mm\/h/,
  );
  const plan = JSON.parse((await ok('plan', 'study.yaml', '--json')).stdout);
  expect(plan).toMatchObject({
    dimensions: { model: 2, sigma: 3, frequency: 2, velocity: 64 },
    spectra: 12,
    integrations: 3,
  });
  expect(plan.rain_rate[0] / (await readVariables(join(cwd, 'study.nc'))).rain_rate[0]).toBeCloseTo(1, 2);
});

test('show selects rows, as JSON, CSV or a table', async () => {
  const show = async (...flags) =>
    (await ok('show', 'study.nc', '--where', 'sigma=0.45', '--where', 'model=inertial', ...flags)).stdout;
  const { reflectivity } = await readVariables(join(cwd, 'study.nc'));
  expect(JSON.parse(await show('--json'))).toMatchObject([
    { model: 'inertial', sigma: 0.45, frequency: 35, reflectivity: reflectivity[4] },
    { model: 'inertial', sigma: 0.45, frequency: 94, reflectivity: reflectivity[5] },
  ]);
  expect(await show()).toMatch(/^model,sigma_m_s,frequency_GHz,reflectivity_dBZ,mean_velocity_m_s,/);
  expect(await show('--table', '--columns', 'lwc')).toMatch(
    /^ +model +sigma +frequency +lwc\n +m s-1 +GHz +g m-3\ninertial +0.45 +35 /,
  );
  expect(JSON.parse(await show('--spectrum', '--json'))).toHaveLength(2 * 64);
});

test('a CSV result, and show --spectrum, have the very floats of the NetCDF file', async () => {
  await ok('run', 'study.yaml', '-o', 'deeper/study.csv');
  const text = readFileSync(join(cwd, 'deeper/study.csv'), 'utf8');
  const values = parse(text, { columns: true }).map((row) => Math.fround(row['spectrum_mm6_m-3_per_m_s']));
  expect(values).toEqual([...(await readVariables(join(cwd, 'study.nc'))).spectrum]);
  expect((await ok('show', 'study.nc', '--spectrum')).stdout).toBe(text);
});

test('a result can be made again from the file alone', async () => {
  const files = Object.fromEntries(
    ['sweep.yaml', 'wind.csv', 'dsd.csv'].map((name) => [
      name,
      readFileSync(join(REFERENCE, 'cases/measured-storm', name)),
    ]),
  );
  const folder = scratchFolder(files);
  await dropspecOk(['run', 'sweep.yaml', '-o', 'first.nc'], { cwd: folder });
  for (const name of Object.keys(files)) rmSync(join(folder, name));
  await dropspecOk(['run', 'first.nc', '-o', 'again.nc'], { cwd: folder });

  expect(await resultDigest(join(folder, 'again.nc'))).toBe(await resultDigest(join(folder, 'first.nc')));
  const expected = referenceRows('cases/measured-storm/expected.csv').map(
    (row) => row['spectrum_mm6_m-3_per_m_s'],
  );
  expect(worstDecibels((await readVariables(join(folder, 'again.nc'))).spectrum, expected)).toBeLessThan(0.1);
});

test.each([
  [['run', 'typo.yaml'], /typo.yaml, line 2: dsd.Lamda: unknown key. Did you mean dsd.Lambda\?/],
  [['run', 'none.yaml'], /none.yaml: no such file/],
  [['run', 'study.yaml', '-o', 'study.txt'], /Use .nc or .csv/],
  [['run', 'study.yaml', '-o', 'study.yaml/x.nc'], /cannot be written/],
  [['run', 'study.yaml', '--threads', '0'], /whole number from 1/],
  [['run', 'study.yaml', '--set', 'sigma'], /expected key=value/],
  [['run', 'study.nc'], /would be overwritten/],
  [
    [
      'run',
      'study.yaml',
      '-o',
      'big.nc',
      '--set',
      'N0={from: 1, to: 2, count: 100000}',
      '--set',
      'mu={from: 1, to: 2, count: 100000}',
    ],
    /the disk has .* free/,
  ],
  [['show', 'study.yaml'], /not a NetCDF result/],
  [['show', 'study.nc', '--where', 'sigma=0.4'], /It has 0.15, 0.3, 0.45/],
  [['init', 'study.yaml'], /exists already/],
  [['rnu'], /Did you mean run/],
])('%j exits 2 with the cause and no stack', async (args, message) => {
  const { code, stdout, stderr } = await dropspec(args, { cwd });
  expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(existsSync(join(cwd, 'big.nc.partial'))).toBe(false);
});

test('init writes a sweep that runs without a warning', async () => {
  await ok('init');
  expect((await ok('run', 'sweep.yaml', '--set', 'seeds=2')).stderr).not.toMatch(/warning/);
});

test("every command's help has an example", async () => {
  const commands = [
    ...(await ok('--help')).stdout.split('Commands:')[1].matchAll(/^ {2}(?!help)(\w+)/gm),
  ].map(([, name]) => name);
  expect(commands).toEqual(expect.arrayContaining(['run', 'plan', 'show', 'init', 'dsd']));
  for (const name of commands)
    expect((await ok(name, '--help')).stdout).toMatch(new RegExp(`Examples?:\\n.*dropspec ${name}`));
});

test('the published JSON Schema is that of the code (renew it with dropspec schema)', async () => {
  expect(readFileSync(join(ROOT, 'sweep.schema.json'), 'utf8')).toBe((await ok('schema')).stdout);
});

// mrr.yaml and site.yaml have no drops of their own: the tests of retrievals and of the manual use them.
const SWEEPS = readdirSync(join(ROOT, 'examples')).filter((name) => /(?<!mrr|site)\.yaml$/.test(name));

test.each(SWEEPS)('examples/%s runs, with fewer seeds', async (name) => {
  const { stderr } = await ok('run', join(ROOT, 'examples', name), '-o', 'example.nc', '--set', 'seeds=2');
  expect(stderr).not.toMatch(/^warning/m);
  expect((await readVariables(join(cwd, 'example.nc'))).reflectivity.every(Number.isFinite)).toBe(true);
});
