// A result along time and height, as its readers see it.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSweep, openResult } from '@dropspec/results';
import { encodeSweep, sweepId } from '@dropspec/sweep';
import { dropspecOk } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { pythonWithXarray, testWith } from '../support/tools.ts';

const START = Date.UTC(2024, 4, 20, 15) / 1000;
const list = (length, value) => Array.from({ length }, (_, i) => value(i));
const COMMON = { model: 'convolution', radar: { bins: 8, frequency: [35, 94] }, drops: { max_diameter: 4 } };
const [time, height] = [
  [START, START + 60],
  [300, 600, 900],
];
const SWEEPS = {
  small: {
    ...COMMON,
    profile: {
      time,
      height,
      Nw: [8000, 7000, 6000],
      Dm: [
        [1, 1.1, 1.2],
        [1.3, null, 1.5],
      ],
      temperature: [
        [20, 18, 16],
        [10, 9, 8],
      ],
      scattering: [
        ['mie', 'rayleigh', 'mie'],
        ['rayleigh', 'mie', 'mie'],
      ],
      sigma: [[0.2], [0.4]],
    },
  },
  large: {
    ...COMMON,
    profile: {
      time: list(400, (t) => START + 30 * t),
      height,
      Lambda: list(400, (t) => list(3, (gate) => 2 + t / 400 + gate)),
      N0: list(400, (t) => [1000 + t]),
    },
  },
  measured: {
    ...COMMON,
    cases: { time: { time: [START - 60, START + 180], temperature: [10, 14] } },
    profile: {
      time,
      height,
      diameter: [1, 2],
      concentration: [
        [[900, 10], [800, 20], null],
        [
          [0, 0],
          [600, 40],
          [500, 50],
        ],
      ],
    },
  },
};
const cwd = scratchFolder(
  Object.fromEntries(Object.entries(SWEEPS).map(([name, sweep]) => [`${name}.json`, JSON.stringify(sweep)])),
);
const run = async (...args) => (await dropspecOk(args, { cwd })).stdout;
const load = (name, overrides = {}) => loadSweep(join(cwd, name), { overrides, warn: () => {} });
const OUTPUTS = ['small.nc', 'small.zarr', 'large.nc', 'measured.nc', 'measured.zarr'];
const sweepOf = (output) => output.replace(/\..*/, '.json');

beforeAll(async () => {
  for (const output of [...OUTPUTS, 'small.csv']) await run('run', sweepOf(output), '-o', output);
});

test.each(OUTPUTS)('%s holds the very sweep that made it', async (output) => {
  expect(sweepId(encodeSweep(await load(output)))).toBe(sweepId(encodeSweep(await load(sweepOf(output)))));
});

test('stored size distributions are not moved to other gates', () =>
  expect(load('measured.nc', { 'profile.height': [100, 200, 300] })).rejects.toThrow(
    /stored size distributions/,
  ));

test('show and CSV give each row its own settings', async () => {
  const where = ['--where', 'time=2024-05-20 15:01', '--where', 'frequency=94'];
  const rows = JSON.parse(await run('show', 'small.nc', ...where, '--json'));
  expect(rows.map(({ height: gate, Dm, temperature, sigma }) => [gate, Dm, temperature, sigma])).toEqual([
    [300, 1.3, 10, 0.4],
    [600, null, 9, 0.4],
    [900, 1.5, 8, 0.4],
  ]);
  const lines = readFileSync(join(cwd, 'small.csv'), 'utf8').trim().split('\n');
  expect(lines[0]).toMatch(
    /^time,sigma_m_s,frequency_GHz,height_m,Nw.*,temperature_degC,scattering,Dm_mm,velocity/,
  );
  expect(lines.at(-1)).toMatch(/^2024-05-20T15:01:00Z,0.4,94,900,6000,8,mie,1.5,10.5,/);
});

const python = pythonWithXarray();

testWith(python)('xarray sees fields as coordinates, and what it cuts or turns still opens', async () => {
  const cuts = {
    turned: 'transpose("height", "frequency", "time", ...).isel(time=[1, 0], height=[2, 0])',
    time: 'isel(time=1)',
    height: 'isel(height=2)',
    both: 'isel(time=1, height=2)',
  };
  const script = [
    'import xarray as xr',
    'ds = xr.load_dataset("small.nc")',
    ...Object.entries(cuts).map(([name, cut]) => `ds.${cut}.to_netcdf("${name}.nc")`),
    'print(ds.coords["Dm"].dims, ds.coords["pressure"].dims, ds.scattering.values[1, 0])',
    'print(len(xr.open_dataset("large.nc").attrs["sweep"]) < 1000)',
    'print(xr.open_dataset("measured.nc", group="inputs").concentration.shape)',
  ];
  expect(execFileSync(python, ['-c', script.join('\n')], { cwd, encoding: 'utf8' })).toBe(
    "('time', 'height') ('time', 'height') rayleigh\nTrue\n(2, 3, 2)\n",
  );
  const wanted = { time: time[1], height: 900, frequency: 94 };
  async function lastGate(name) {
    const result = await openResult(join(cwd, `${name}.nc`));
    const [row] = result.rows(
      Object.fromEntries(result.dimensions.map((one) => [one.name, wanted[one.name]])),
    );
    const { Dm, Nw, sigma, temperature, pressure } = result.settingsAt(row);
    const found = { Dm, Nw, sigma, temperature, pressure, spectrum: [...result.at('spectrum', row)] };
    result.close();
    return found;
  }
  const expected = await lastGate('small');
  expect(expected).toMatchObject({ Dm: 1.5, Nw: 6000, sigma: 0.4, temperature: 8 });
  for (const name of Object.keys(cuts)) expect([name, await lastGate(name)]).toEqual([name, expected]);
});
