import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withDataset } from '@dropspec/datasets';
import { dropspec, dropspecOk } from '../support/command.ts';
import { describeWithInstruments, INSTRUMENTS, ROOT, scratchFolder } from '../support/files.ts';
import { csvOf, expectNear, makeTable, noisy, simulated, withValues } from './support.ts';

const cwd = scratchFolder();
const radar = { nyquist: 7.8, bins: 128 };
const TRUTH = { sigma: 0.37, updraft: -0.8, Lambda: 2.13, N0: 5200 };
const CONVOLUTION = ['--table', 'table.nc', '--where', 'model=convolution'];

beforeAll(async () => {
  const dsd = { N0: 8000, Lambda: { from: 1, to: 4, step: 0.25 } };
  const turbulence = { sigma: [0.2, 0.3, 0.4, 0.5], seeds: 2 };
  await makeTable(cwd, 'table', { model: ['inertial', 'convolution'], radar, turbulence, dsd });
  await makeTable(cwd, 'scattered', { radar: { averages: 10 }, dsd });
  const { sigma, updraft, ...rain } = TRUTH;
  const [clean] = await simulated({
    model: 'convolution',
    radar,
    air: { updraft },
    turbulence: { sigma },
    dsd: rain,
  });
  // 35 times at 2 heights. The fourth spectrum is empty.
  const many = Array.from({ length: 70 }, (_, i) => ({
    ...withValues(noisy(clean, { seed: i, averages: 1000 }), (value) => (i === 3 ? 0 : value)),
    place: [1.7e9 + 10 * Math.floor(i / 2), i % 2 ? 100 : 200],
  }));
  writeFileSync(join(cwd, 'one.csv'), csvOf([noisy(clean)]));
  writeFileSync(join(cwd, 'many.csv'), csvOf(many, ['time_s', 'height_m']));
  const labelled = [
    ['=1+1', 94],
    ['b', 35],
  ].map((place) => ({ ...noisy(clean), place }));
  writeFileSync(join(cwd, 'labelled.csv'), csvOf(labelled, ['id', 'frequency_GHz']));
});

const retrieve = (...args) => dropspecOk(['retrieve', ...args], { cwd });

function readRetrieved(path, names) {
  return withDataset({ path, location: path }, (file) =>
    Object.fromEntries(
      names.map((name) => [
        name,
        { dimensions: file.require(name).dimensions, values: [...file.require(name).read()] },
      ]),
    ),
  );
}

test('a row has the parameters, each with its standard deviation, and a figure shows the fit', async () => {
  const { stdout, stderr } = await retrieve(
    'one.csv',
    ...CONVOLUTION,
    '--averages',
    '200',
    '--plot',
    'fit.svg',
  );
  expect(stdout.split('\n')[0]).toBe(
    'flag,N0_m-3_mm-1,N0_sd_m-3_mm-1,sigma_m_s,sigma_sd_m_s,Lambda_mm-1,Lambda_sd_mm-1,updraft_m_s,updraft_sd_m_s,' +
      'rain_rate_mm_h-1,rain_rate_sd_mm_h-1,lwc_g_m-3,lwc_sd_g_m-3,specific_attenuation_dB_km-1,' +
      'specific_attenuation_sd_dB_km-1,mass_weighted_diameter_mm,mass_weighted_diameter_sd_mm,' +
      'reflectivity_dBZ,noise_dBZ,averages,misfit,residual_dB,uncorrected_attenuation_dB,clutter',
  );
  expect(stdout).toMatch(/\nok,.*,200,[^,]+,[^,]+,,0\n$/);
  expect(stderr).toBe('');
  expect(readFileSync(join(cwd, 'fit.svg'), 'utf8')).toContain('one.csv: ok');
});

test('many spectra give the same rows on any number of threads, and in NetCDF', async () => {
  const [printed] = await Promise.all([
    retrieve('many.csv', ...CONVOLUTION, '--json', '--threads', '1'),
    retrieve('many.csv', ...CONVOLUTION, '-o', 'out/rows.json', '--threads', '3'),
    retrieve('many.csv', ...CONVOLUTION, '-o', 'rows.nc', '--to', '2023-11-14 22:13:40'),
  ]);
  expect(readFileSync(join(cwd, 'out/rows.json'), 'utf8')).toBe(printed.stdout);
  expect(printed.stderr).toContain('70 spectra: 69 ok, 1 no_signal');
  const rows = JSON.parse(printed.stdout);
  expect(rows[3]).toMatchObject({
    time: '2023-11-14T22:13:30Z',
    height: 100,
    flag: 'no_signal',
    sigma: null,
  });
  for (const row of rows.toSpliced(3, 1)) expectNear(row, TRUTH);

  const { sigma, flag, height } = await readRetrieved(join(cwd, 'rows.nc'), ['sigma', 'flag', 'height']);
  expect(height.values).toEqual([100, 200]);
  expect(sigma).toEqual({
    dimensions: ['time', 'height'],
    values: [1, 0, 3, 2, 5, 4].map((i) => rows[i].sigma ?? NaN),
  });
  expect(flag.values).toEqual([0, 0, 1, 0, 0, 0]);
});

test('spectra with labels are records, and one of another frequency is flagged', async () => {
  const { stderr } = await retrieve('labelled.csv', ...CONVOLUTION, '-o', 'labelled.nc');
  expect(stderr).toContain('flagged other_radar');
  const { flag } = await readRetrieved(join(cwd, 'labelled.nc'), ['flag']);
  expect(flag).toEqual({ dimensions: ['record'], values: [0, 16] });
});

test('a file of format 1 still opens', async () => {
  const { sigma, flag } = await readRetrieved(join(ROOT, 'test/retrieval/fixtures/retrieved-format-1.nc'), [
    'sigma',
    'flag',
  ]);
  // It holds the fit of test/reference/retrieval/observed-1.csv.
  expect(sigma.values[0]).toBeCloseTo(0.43, 1);
  expect(flag).toEqual({ dimensions: ['record'], values: [0] });
});

test.concurrent.each([
  [['--table', 'table.nc'], /several values of model.*--where model=inertial/],
  [[...CONVOLUTION, '--frequency', '35'], /table.nc: is for 94 GHz.*observed at 35 GHz/],
  [[...CONVOLUTION, '--where', 'sigma=2'], /runs from 0.2 to 0.5/],
  [[...CONVOLUTION, '--where', 'sigam=0.3'], /Did you mean sigma/],
  [[...CONVOLUTION, '--where', 'updraft=calm'], /expected one number/],
  [[...CONVOLUTION, '--nyquist', '5'], /bins cover 15.60 m\/s/],
  [[...CONVOLUTION, '-o', 'one.csv'], /would be overwritten/],
  [['--table', 'scattered.nc'], /radar.averages/],
])('%j is refused', async (args, message) => {
  expect(await dropspec(['retrieve', 'one.csv', ...args], { cwd })).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

describeWithInstruments('Micro Rain Radars', () => {
  beforeAll(() =>
    dropspecOk(['run', join(ROOT, 'examples/mrr-table.yaml'), '--set', 'model=convolution', '-o', 'mrr.nc'], {
      cwd,
    }),
  );
  const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

  test.each([
    ['0308.ave.gz', '2024-03-08 23:01:30', 900, 2400],
    ['20230323_101000.nc', '2023-03-23 10:10:00', 600, 1600],
  ])("%s: rain is near the instrument's own, and snow is flagged", async (name, to, rainTop, snowBase) => {
    const file = join(INSTRUMENTS, 'mrr', name);
    const { stdout } = await retrieve(
      file,
      '--table',
      'mrr.nc',
      '--where',
      'updraft=0',
      '--to',
      to,
      '--json',
    );
    const rows = JSON.parse(stdout);
    const rain = rows.filter(({ height }) => height >= 300 && height <= rainTop);
    for (const quantity of ['rain_rate', 'mass_weighted_diameter']) {
      const ratio = median(rain.map((row) => row[quantity] / row[`instrument_${quantity}`]));
      expect(Math.abs(Math.log(ratio))).toBeLessThan(Math.log(1.3));
    }
    expect(rows.filter(({ height, flag }) => height >= snowBase && flag === 'ok')).toEqual([]);
  });
});
