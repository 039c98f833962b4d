import { join } from 'node:path';
import { loadSweep } from '@dropspec/results';
import { withDataset } from '@dropspec/datasets';
import { dropspec } from '../support/command.ts';
import { netcdf } from '../support/disdrometers.ts';
import { describeWithInstruments, INSTRUMENTS, scratchFolder } from '../support/files.ts';
import { compute } from '../support/results.ts';

async function load(text, more = {}) {
  const warnings = [];
  const rain = join(scratchFolder({ 'rain.csv': text }), 'rain.csv');
  const { settings } = await loadSweep({ cases: { rain }, ...more }, { warn: (one) => warnings.push(one) });
  return { ...settings.cases[0], warnings };
}

test.each([
  ['plain', 'Dm,Nw,mu\n1.25,8000,2\n2,500,\n'],
  ['without its last line end', 'Dm,mu,Nw\n1.25,2,8000\n2,NaN,500'],
  ['from a German spreadsheet', '\ufeffDm (mm);Nw (m⁻³ mm⁻¹);mu\r\n1,25;8000;2\r\n2;500;#N/A\r\n;;\r\n'],
  ['from pandas, in SI units', ',dm_m,nw_m-4,MU\n0,0.00125,8e6,2\n1,0.002,5e5,\n'],
  [
    'with comments and a row of units',
    '# Dm, Nw and mu\n# were fitted\nDm\tNw\tmu\ncm\tm-3 mm-1\t-\n0.125\t8000\t2\n0.2\t500\tNA\n',
  ],
  ['from NumPy', '# Dm Nw mu\n1.25e+00 8.0e+03 2.0e+00\n2.0e+00 5.0e+02 nan\n'],
])('a table %s', async (_, text) => {
  expect(await load(text)).toMatchObject({
    columns: { Dm: [1.25, 2], Nw: [8000, 500], mu: [2, NaN] },
    warnings: [],
  });
});

test('one column is a table too', async () => {
  expect((await load('Lambda (mm-1)\n2,5\n3\n')).columns).toEqual({ Lambda: [2.5, 3] });
});

test('labels stay text, times are read, and other columns are named', async () => {
  const table = await load(
    'label,time,site,Lambda,model\n007,2024-05-01 10:00,A,2,Convolution\n"=a,b",2024-05-01 10:01,B,3,inertial\n',
  );
  expect(table).toMatchObject({
    labels: ['007', '=a,b'],
    times: [0, 60].map((seconds) => Date.UTC(2024, 4, 1, 10) / 1000 + seconds),
    columns: { model: ['convolution', 'inertial'] },
    warnings: [expect.stringMatching(/no settings, left out: "site"/)],
  });
});

test.each([
  ['Dm,Nw\n1,8000\n2\n3,8000\n', /line 3: has 1 cells where the header has 2/],
  ['Dm,Nw\n1,8000\n2\n', /line 3: has fewer cells/],
  ['Dm,Nw\n1,8000\n-9999,8000\n', /line 3: in the column "Dm", .*-9999/],
  ['Dm,Nw\n1,8000\n1,lots\n', /line 3: in the column "Nw", "lots" is not a number/],
  ['Dm,Nw,dm_cm\n1,8000,0.1\n', /line 1: Dm is given twice/],
  ['Dm,Nw,sigam\n1,8000,0.1\n', /"sigam" is no setting.*Did you mean sigma/],
  ['Dm,Nw,temperature (°F)\n1,8000,40\n', /Did you mean temperature, in degC/],
  ['Dm,Nw,seeds\n1,8000,4\n', /"seeds" cannot vary/],
  ['N0 (cm-4),Lambda,mu\n0.08,2,1\n', /holds only for mu = 0/],
  ['a,b\n1,2\n', /no header has the columns of settings/],
])('%j is refused with its cause', async (text, message) => {
  await expect(load(text)).rejects.toThrow(message);
});

test.each([
  [{ cases: { a: [{ Lambda: 1 }] }, dsd: { Lambda: 2 } }, /Lambda is given twice: from row 1/],
  [{ cases: { a: [{ Lambda: 1 }], b: [{ Lambda: 2 }] } }, /cases.b: Lambda is given twice/],
  [{ cases: { a: [{ Lambda: 1, mu: 1 }, { Lambda: 2 }] } }, /row 2 lacks mu/],
  [{ cases: { a: [{ Lambda: 1 }, { Lambda: -2 }] } }, /row 2, Lambda/],
  [{ cases: { sigma: [{ Lambda: 1 }] } }, /name of a setting/],
  [{ cases: { spectrum: [{ Lambda: 1 }] } }, /cases.spectrum/],
  [{ cases: { time: [{ Lambda: 1 }] } }, /needs a column time/],
  [{ cases: { time: [{ Lambda: 1, time: 'noon' }] } }, /row 1, time: expected a date/],
  [{ dsd: {}, radar: { range: 500 }, profile: { height: [100] } }, /range is given twice/],
])('%j is refused with its cause', async (sweep, message) => {
  await expect(loadSweep(sweep, { warn: () => {} })).rejects.toThrow(message);
});

test('a run does not overwrite its cases', async () => {
  const cwd = scratchFolder({ 'rain.csv': 'Lambda\n2\n', 's.yaml': 'cases: {rain: rain.csv}' });
  expect(await dropspec(['run', 's.yaml', '-o', 'rain.csv'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is an input'),
  });
});

test("a weather station's air is found by its standard names, and its wind is left out", async () => {
  const station = netcdf(`dimensions: time = 2;
    variables: float time(time), air_temperature(time), p(time), rh(time), wind_speed(time);
      time:units = "hours since 2021-02-02 00:00:00 +00:00";
      air_temperature:standard_name = "air_temperature"; air_temperature:units = "K";
      p:standard_name = "air_pressure"; p:units = "Pa";
      rh:standard_name = "relative_humidity"; rh:units = "1";
      wind_speed:standard_name = "wind_speed"; wind_speed:units = "m s-1";
    data: time = 0, 1; air_temperature = 283.15, 280.65; p = 98000, 98150; rh = 0.9, 0.75; wind_speed = 3, 4;`);
  expect(await load(station, { dsd: { Lambda: 2 } })).toMatchObject({
    columns: { temperature: [10, 7.5], pressure: [980, 981.5], relative_humidity: [90, 75] },
    warnings: [expect.stringMatching(/left out: "wind_speed"\.$/)],
  });
});

describeWithInstruments("ARM's series of gamma fits", () => {
  const path = join(INSTRUMENTS, 'arm_quantities/bnfldquantsM1.c1.20250619.000000.nc');

  test("gives ARM's own water content in its rainy minutes, and nothing in the others", async () => {
    const { lwc } = await compute({ radar: { frequency: 3, bins: 16 }, cases: { time: path } });
    const own = await withDataset({ path, location: path }, (file) => file.require('lwc').read());
    expect([...lwc].map(Number.isNaN)).toEqual([...own].map(Number.isNaN));
    const errors = [...lwc].map((value, i) => Math.abs(value / own[i] - 1)).filter(Number.isFinite);
    expect(errors).toHaveLength(216);
    expect(Math.max(...errors)).toBeLessThan(0.02);
  });
});

test('columns that only share a word with a setting are left out', async () => {
  const file = join(scratchFolder({ 'c.csv': 'Lambda,cloud_cover,cloud_base\n2,1,300\n' }), 'c.csv');
  const warnings = [];
  const { settings } = await loadSweep({ cases: { rain: file } }, { warn: (text) => warnings.push(text) });
  expect([settings.Lambda, settings.cloud_water]).toEqual([[2], undefined]);
  expect(warnings.join()).toMatch(/cloud_cover.*cloud_base/);
});
