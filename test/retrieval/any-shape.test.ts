// retrieve --sweep as a command, on spectra that dropspec run has made.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describeWithBrowser, openReport } from '../support/browser.ts';
import { dropspec, dropspecOk } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { observationsAt } from '../support/observations.ts';
import { pythonWithXarray, testWith } from '../support/tools.ts';
import { median, retrievedRows } from './any-shape-support.ts';
import { csvOf } from './support.ts';

const BANDS = [
  { label: 'W', frequency: 94, nyquist: 7.8, bins: 256, beamwidth: 0.3 },
  { label: 'Ka', frequency: 35, nyquist: 6, bins: 128, beamwidth: 0.9 },
];
const RAIN = {
  model: 'inertial3d',
  radar: { range_resolution: 30, noise: -15, averages: 200 },
  air: { temperature: 20, updraft: 0.7 },
  turbulence: { edr: 0.004 },
  dsd: { N0: 4000 },
  cases: {
    band: BANDS,
    time: [0, 1, 2, 3, 4, 5].map((minute) => ({
      time: `2024-05-01 10:0${minute}`,
      Lambda: 2.2 + minute / 10,
    })),
  },
  profile: { height: [300, 900, 1500], attenuation: false },
};
const ONE = {
  model: 'inertial3d',
  radar: {
    nyquist: 7.8,
    bins: 256,
    beamwidth: 0.3,
    range: 500,
    range_resolution: 30,
    noise: -15,
    averages: 200,
    noise_seed: [1, 2, 3, 4, 5],
  },
  turbulence: { sigma: 0.3 },
  dsd: { N0: 4000, Lambda: 2.4 },
};
const cwd = scratchFolder({
  'rain.json': JSON.stringify(RAIN),
  'one.json': JSON.stringify(ONE),
  'w.yaml': '{radar: {beamwidth: 0.3, range_resolution: 30}, air: {temperature: 20}}',
});
const run = (...args) => dropspecOk(args, { cwd });
const python = pythonWithXarray();
const inPython = (...lines) =>
  execFileSync(python, ['-c', ['import json, numpy as np, xarray as xr', ...lines].join('\n')], {
    cwd,
    encoding: 'utf8',
  });
const errorOf = (rows, name, truth) => Math.abs(median(rows.map((row) => row[name])) - truth);

let joint;
beforeAll(async () => {
  await Promise.all([run('run', 'rain.json'), run('run', 'one.json')]);
  await run('retrieve', 'rain.nc', '--sweep', 'rain.json', '-o', 'out.nc');
  joint = JSON.parse((await run('show', 'out.nc', '--json')).stdout);
});

test('two radars with different beams and bins are fitted together, in the air of each height', () => {
  expect(joint.map(({ flag }) => flag)).toEqual(Array(18).fill('ok'));
  for (const height of RAIN.profile.height) {
    const rows = joint.filter((row) => row.height === height);
    expect(errorOf(rows, 'edr', 0.004)).toBeLessThan(0.0006);
    expect(errorOf(rows, 'updraft', 0.7)).toBeLessThan(0.02);
    expect(errorOf(rows, 'calibration_offset_2', 0)).toBeLessThan(0.15);
  }
});

test('show prints what retrieve prints, and selects', async () => {
  expect(await retrievedRows(['rain.nc', '--sweep', 'rain.json', '--threads', '1'], cwd)).toEqual(joint);
  const { stdout } = await run(
    'show',
    'out.nc',
    '--where',
    'time=2024-05-01 10:02',
    '--where',
    'height=900',
    '--spectrum',
    '--json',
  );
  expect(JSON.parse(stdout).map(({ frequency }) => frequency)).toEqual([
    ...Array(256).fill(94),
    ...Array(128).fill(35),
  ]);
});

describe('one radar', () => {
  const rowsOf = (...flags) => retrievedRows(['one.nc', '--sweep', 'one.json', ...flags], cwd);
  async function rowsOfChanged(change, ...flags) {
    const { spectra } = await observationsAt(join(cwd, 'one.nc'));
    const changed = spectra.map((spectrum, id) => ({
      ...spectrum,
      place: [id],
      values: spectrum.values.map(change),
    }));
    const file = join(scratchFolder({ 'changed.csv': csvOf(changed, ['id']) }), 'changed.csv');
    return retrievedRows([file, '--sweep', 'one.json', ...flags], cwd);
  }
  const floor = 10 ** -1.5 / 15.6;

  test.each([
    ['subtracted noise', (value) => value - floor, []],
    ['blanked noise', (value) => (value > 1.3 * floor ? value - floor : NaN), []],
    [
      'a gap and a spike',
      (value, bin) => (Math.abs(bin - 190) < 2 ? NaN : bin === 170 ? 30 * value : value),
      [],
    ],
    [
      'clutter outside the velocity window',
      (value, bin) => (Math.abs(bin - 100) < 12 ? 50 : value),
      ['--min-velocity', '0'],
    ],
  ])('is not fooled by %s', async (_, change, flags) => {
    const rows = await rowsOfChanged(change, ...flags);
    expect(rows.map(({ flag }) => flag)).toEqual(Array(5).fill('ok'));
    expect(errorOf(rows, 'sigma', 0.3)).toBeLessThan(0.025);
    expect(errorOf(rows, 'updraft', 0)).toBeLessThan(0.03);
  });

  test('flags an echo that is no rain, and noise alone', async () => {
    const flagsOf = async (change) => (await rowsOfChanged(change)).map(({ flag }) => flag);
    expect(await flagsOf((value, bin) => value * (bin % 24 < 12 ? 2.5 : 1))).toEqual(
      Array(5).fill(expect.stringContaining('poor_fit')),
    );
    expect(await flagsOf((_, bin, all) => all[50 + (bin % 50)])).toEqual(Array(5).fill('no_signal'));
  });

  test('drizzle has no notch', async () => {
    await run('run', 'one.json', '--set', 'Lambda=12', '--set', 'N0=1e6', '-o', 'drizzle.nc');
    const rows = await retrievedRows(['drizzle.nc', '--sweep', 'one.json'], cwd);
    expect(rows.map(({ flag }) => flag)).toEqual(Array(5).fill(expect.stringContaining('no_notch')));
  });

  test('a stated loss is divided out, and an unstated one is estimated with a warning', async () => {
    const { stdout, stderr } = await run('retrieve', 'one.nc', '--sweep', 'one.json', '--json');
    const [[plain], [corrected]] = [JSON.parse(stdout), await rowsOf('--set', 'path_loss=10')];
    expect(stderr).toMatch(/attenuation may have lowered the rain rate/);
    expect(corrected.rain_rate / plain.rain_rate).toBeCloseTo(10, 2);
    expect(corrected).toMatchObject({
      sigma: expect.closeTo(plain.sigma, 3),
      reflectivity: expect.closeTo(plain.reflectivity, 2),
      uncorrected_attenuation: 0,
    });
    expect(plain.uncorrected_attenuation).toBeGreaterThan(1);
  });

  test('--where fixes a value, or chooses the model', async () => {
    expect((await rowsOf('--where', 'sigma=0.3', '--where', 'updraft=0'))[0]).toMatchObject({
      sigma: 0.3,
      sigma_sd: 0,
      updraft: 0,
      updraft_sd: 0,
      flag: 'ok',
    });
    expect(median((await rowsOf('--where', 'model=convolution')).map(({ sigma }) => sigma))).toBeLessThan(
      0.285,
    );
  });

  test.each([
    [['--sweep', 'one.json', '--set', 'model=inertial'], /inertial needs a table/],
    [['--sweep', 'w.yaml'], /without a height/],
    [['--sweep', 'one.json', '--set', 'temperature=[5, 10]'], /several values of temperature/],
    [['--sweep', 'one.json', '--set', 'frequency=35'], /is for 35 GHz/],
    [['--sweep', 'one.json', '--where', 'sigma=fast'], /expected one number/],
    [['--sweep', 'one.json', '--where', 'updraf=0'], /neither fixed nor chosen. Give one of updraft, sigma/],
    [[], /needs --sweep/],
  ])('%j is refused', async (flags, message) => {
    expect(await dropspec(['retrieve', 'one.nc', ...flags], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

testWith(python)('xarray finds N(D) along diameter', () => {
  const [dimensions, ratio] = JSON.parse(
    inPython(
      'n = xr.open_dataset("out.nc").concentration',
      'print(json.dumps([n.dims, float((n.isel(time=0).sel(diameter=1.5) / (4000 * np.exp(-2.2 * 1.5))).mean())]))',
    ),
  );
  expect(dimensions).toEqual(['time', 'height', 'diameter']);
  expect(ratio).toBeCloseTo(1, 1);
});

testWith(python)(
  "any NetCDF is read, with each gate's own velocities, once its unit and sign are stated",
  async () => {
    inPython(
      'ds = xr.load_dataset("rain.nc").sel(band="W")',
      'shift = [0, 3, 9]',
      'z = np.stack([np.roll(ds.spectrum.values[:, g], -k, axis=1) for g, k in enumerate(shift)])',
      'v = np.stack([ds.velocity.values + k * 15.6 / 256 for k in shift])',
      'xr.Dataset({"Z": (("gate", "t", "line"), 10 * np.log10(z * 15.6 / 256)), "doppler": (("gate", "line"), -v), "range": ("gate", ds.height.values / 1000, {"units": "km"})}, {"t": ds.time.values}).to_netcdf("theirs.nc")',
    );
    const flags = ['theirs.nc', '--sweep', 'w.yaml', '--frequency', '94'];
    const refusal = async (...more) => (await dropspec(['retrieve', ...flags, ...more], { cwd })).stderr;
    expect(await refusal()).toMatch(/Name its spectrum with --variable; it has "Z"/);
    expect(await refusal('--variable', 'Z')).toMatch(/has no unit. Give --spectrum-unit/);
    expect(await refusal('--variable', 'Z', '--spectrum-unit', 'db-per-bin')).toMatch(
      /which way is positive/,
    );
    const rows = await retrievedRows(
      [...flags, '--variable', 'Z', '--spectrum-unit', 'db-per-bin', '--velocity-positive', 'up'],
      cwd,
    );
    expect(rows.map(({ time, height }) => [time, height]).toSorted()).toEqual(
      joint.map(({ time, height }) => [time, height]).toSorted(),
    );
    expect(errorOf(rows, 'updraft', 0.7)).toBeLessThan(0.02);
    expect(
      Math.abs(
        median(rows.map(({ rain_rate: rate }) => rate)) / median(joint.map(({ rain_rate: rate }) => rate)) -
          1,
      ),
    ).toBeLessThan(0.05);
  },
);

describeWithBrowser('the page of a retrieval', () => {
  test('shows the fit and N(D) of the point that is clicked', async () => {
    await run('plot', 'out.nc', '-o', 'out.html');
    const { page, click, problems } = await openReport(join(cwd, 'out.html'));
    const detail = page.locator('figure').nth(1);
    await detail.getByText('10:00:00 UTC, 300 m: ok').waitFor();
    await click(0.82, 0.22);
    await detail.getByText('10:05:00 UTC, 1500 m: ok').waitFor();
    expect(await detail.innerText()).toMatch(/94 GHz[^]*35 GHz[^]*Size distribution/);
    expect(problems).toEqual([]);
  });
});
