// A result with cases and a profile, as its readers see it.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openResult } from '@dropspec/results';
import { dropspec, dropspecOk } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { resultDigest } from '../support/results.ts';
import { pythonWithXarray, testWith } from '../support/tools.ts';

const SWEEP = {
  model: 'convolution',
  air: { temperature: 20 },
  turbulence: { sigma: 0.2 },
  drops: { max_diameter: 4 },
  cases: {
    band: [
      { label: 'Ka', frequency: 35, nyquist: 6, bins: 4 },
      { label: '=W <b>', frequency: 94, nyquist: 8, bins: 8 },
    ],
    rain: [
      { time: '2024-05-01 10:00', Lambda: 2, fall_speed: 'beard1976' },
      { time: '2024-05-01 10:01', Lambda: null, fall_speed: 'beard1976' },
      { time: '2024-05-01 10:02', Lambda: 3, fall_speed: 'beard1976' },
    ],
  },
  profile: { height: [150, 300] },
};
const MANY = {
  radar: { bins: 8 },
  drops: { max_diameter: 3 },
  cases: { sample: { latin_hypercube: 1200, Lambda: { from: 2, to: 4 }, N0: { from: 100, to: 900 } } },
};
const cwd = scratchFolder({ 'sweep.json': JSON.stringify(SWEEP), 'many.json': JSON.stringify(MANY) });
const run = async (...args) => (await dropspecOk(args, { cwd })).stdout;
const rowsOf = async (...args) => JSON.parse(await run('show', ...args, '--json'));
const python = pythonWithXarray();
const inXarray = (...lines) =>
  execFileSync(
    python,
    ['-c', ['import json, xarray as xr', 'ds = xr.load_dataset("out.nc")', ...lines].join('\n')],
    { cwd, encoding: 'utf8' },
  );

beforeAll(() => Promise.all([run('run', 'sweep.json', '-o', 'out.nc'), run('run', 'many.json')]));

test('plan names the dimensions', async () => {
  expect(JSON.parse(await run('plan', 'sweep.json', '--json')).dimensions).toEqual({
    band: 2,
    rain: 3,
    height: 2,
    bin: 8,
  });
  expect(await run('plan', 'sweep.json')).toMatch(
    /rain +3, 1 of them missing\n.*\n.*\n +Lambda +2 to 3 mm-1/,
  );
});

test('show prints the settings of each case, and selects by any of them', async () => {
  expect(
    await rowsOf(
      'out.nc',
      '--where',
      'band=ka',
      '--where',
      'Lambda=3',
      '--where',
      'height=300',
      '--columns',
      'lwc',
    ),
  ).toEqual([
    {
      band: 'Ka',
      frequency: 35,
      nyquist: 6,
      bins: 4,
      rain: 2,
      rain_time: '2024-05-01T10:02:00Z',
      fall_speed: 'beard1976',
      Lambda: 3,
      height: 300,
      temperature: 18.05,
      pressure: expect.closeTo(965.528, 3),
      lwc: expect.any(Number),
    },
  ]);
  expect(
    (await dropspec(['show', 'out.nc', '--where', 'band=Ka', '--where', 'frequency=94'], { cwd })).stderr,
  ).toMatch(/no case of band/);
});

test('each spectrum has its own velocities, in show and in a CSV', async () => {
  const rows = await rowsOf('out.nc', '--spectrum', '--where', 'rain=0', '--where', 'height=150');
  expect(rows.map(({ velocity }) => velocity)).toEqual([-4.5, -1.5, 1.5, 4.5, -7, -5, -3, -1, 1, 3, 5, 7]);
  await run('run', 'sweep.json', '-o', 'out.csv');
  const csv = readFileSync(join(cwd, 'out.csv'), 'utf8');
  expect(csv).toBe(await run('show', 'out.nc', '--spectrum', '--csv'));
  expect(csv).toContain("\n'=W <b>,94,");
});

test('the library gives the point and the velocities of a row', async () => {
  const result = await openResult(join(cwd, 'out.nc'));
  const [row] = result.rows({ frequency: 94, rain: 2, height: 300 });
  expect(result.settingsAt(row)).toMatchObject({ frequency: 94, Lambda: 3, range: 300, temperature: 18.05 });
  expect(result.velocityAt(row)).toHaveLength(8);
  expect(() => result.velocity).toThrow(/velocityAt/);
  result.close();
});

test.each(['out', 'many'])('%s.nc can be made again from itself', async (name) => {
  await run('run', `${name}.nc`, '-o', `${name}-again.nc`);
  expect(await resultDigest(join(cwd, `${name}-again.nc`))).toBe(await resultDigest(join(cwd, `${name}.nc`)));
});

testWith(python)('xarray sees the settings as coordinates', () => {
  const seen = inXarray(
    'print(json.dumps([ds.spectrum.dims, {k: v.dims for k, v in ds.coords.items()}, str(ds.rain_time.values[1]), int(ds.spectrum.sel(band="Ka").isel(rain=0, height=0).count())]))',
  );
  const [dimensions, coordinates, time, bins] = JSON.parse(seen);
  expect(dimensions).toEqual(['band', 'rain', 'height', 'bin']);
  expect(coordinates).toMatchObject({
    frequency: ['band'],
    Lambda: ['rain'],
    temperature: ['height'],
    pressure: ['height'],
    velocity: ['band', 'bin'],
  });
  expect([time.slice(0, 16), bins]).toEqual(['2024-05-01T10:01', 4]);
});

testWith(python)(
  'a result that xarray has cut, sorted or transposed is read by its coordinates',
  async () => {
    inXarray(
      'ds.sel(band="Ka").to_netcdf("ka.nc")',
      'ds.isel(rain=[2, 0], height=1).transpose("rain", "band", "bin").to_netcdf("turned.nc")',
      'ds.drop_vars("Lambda").to_netcdf("bare.nc")',
      'ds.isel(bin=slice(1, None)).to_netcdf("short.nc")',
    );
    const where = ['band=Ka', 'Lambda=3', 'height=300'];
    const spectrumIn = async (file, kept) =>
      (await rowsOf(file, '--spectrum', ...kept.flatMap((one) => ['--where', one]))).map(
        ({ velocity, spectrum }) => [velocity, spectrum],
      );
    const expected = await spectrumIn('out.nc', where);
    expect(await spectrumIn('ka.nc', where.slice(1))).toEqual(expected);
    expect(await spectrumIn('turned.nc', where.slice(0, 2))).toEqual(expected);
    expect((await dropspec(['show', 'bare.nc'], { cwd })).stderr).toMatch(
      /Lambda is no longer a coordinate along rain/,
    );
    expect((await dropspec(['show', 'short.nc'], { cwd })).stderr).toMatch(/velocities were cut/);
  },
);

test.each([
  [
    'out.nc',
    [],
    ['Height above the radar (m)', 'Doppler velocity', 'Mean velocity', 'attenuated', '=W &lt;b&gt;'],
  ],
  [
    'out.nc',
    ['--variable', 'reflectivity', '--x', 'height', '--where', 'rain=0'],
    ['Dual-wavelength ratio (dB)'],
  ],
  ['many.nc', [], ['Λ (mm⁻¹)', 'N₀ (m⁻³ mm⁻¹)', 'Spectrum width']],
])('plot %s %j', async (file, flags, texts) => {
  await run('plot', file, ...flags, '-o', 'figure.svg');
  const svg = readFileSync(join(cwd, 'figure.svg'), 'utf8');
  expect(texts.filter((text) => !svg.includes(text))).toEqual([]);
});
