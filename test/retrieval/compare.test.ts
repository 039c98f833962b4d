import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSweep } from '@dropspec/results';
import { compareSpectrum } from '@dropspec/retrieval';
import { dropspec, dropspecOk } from '../support/command.ts';
import { REFERENCE, scratchFolder } from '../support/files.ts';
import { csvOf, noisy, simulated, withValues } from './support.ts';

const DSD = 'time,diameter_min_mm,diameter_max_mm,concentration_m-3_mm-1';
const record = (time, scale) =>
  [900, 200, 20].map((count, i) => `${time},${i + 0.5},${i + 1.5},${scale * count}`);
const cwd = scratchFolder({
  'rain.yaml':
    'drops: {max_diameter: 6}\nturbulence: {time_scale: 0.5, seeds: 48}\ndsd: {N0: 7300, Lambda: 1.83}',
  'measured.yaml': 'turbulence: {seeds: 4}\ndsd: {file: dsd.csv}',
  'dsd.csv': [DSD, ...record('2024-01-01 00:00', 1), ...record('2024-01-01 00:01', 0)].join('\n'),
});
const OBSERVED = join(REFERENCE, 'retrieval/observed-1.csv');

async function compared(truth): Promise<any> {
  const [spectrum] = await simulated({ model: 'convolution', ...truth });
  const sweep = await loadSweep(
    { model: 'convolution', ...truth, turbulence: { seeds: 4 } },
    { warn: () => {} },
  );
  return compareSpectrum({ spectrum: noisy(spectrum, { averages: 20_000, floor: 0.001 }), radar: {} }, sweep);
}

test('a folded spectrum of drops with inertia gives its air motion, and favours that model', async () => {
  // Its truth is sigma 0.43 and updraft 0.62. The scatter of its width leaves 0.04 m/s in sigma.
  const { stdout } = await dropspecOk(['compare', OBSERVED, 'rain.yaml', '--json', '--plot', 'both.svg'], {
    cwd,
  });
  const [inertial, convolution] = JSON.parse(stdout);
  expect(inertial).toMatchObject({
    model: 'inertial',
    flag: 'ok',
    updraft_from: 'notch',
    sigma: convolution.sigma,
  });
  expect(inertial.updraft).toBeCloseTo(0.62, 1);
  expect(inertial.noise).toBeCloseTo(-5, 0);
  expect(inertial.sigma).toBeCloseTo(
    Math.sqrt(inertial.observed_width ** 2 - inertial.still_air_width ** 2),
    3,
  );
  expect(inertial.sigma).toBeLessThan(0.43 * 0.85);
  expect(inertial.own_sigma).toBeCloseTo(0.43, 1);
  expect(inertial.own_misfit).toBeLessThan(convolution.own_misfit);
  expect(inertial.own_right_edge_misfit).toBeLessThan(convolution.own_right_edge_misfit);
  expect(readFileSync(join(cwd, 'both.svg'), 'utf8')).toContain('convolution');
});

test.each([
  [94, -3, 'notch'],
  [94, 2.5, 'notch'],
  [24, 1, 'mean_velocity'],
])(
  'at %d GHz, convolved rain in an updraft of %d m/s is recovered',
  async (frequency, updraft, updraftFrom) => {
    const radar = { frequency, nyquist: 7.8, bins: 256 };
    const result = await compared({
      radar,
      air: { updraft },
      turbulence: { sigma: 0.3 },
      dsd: { N0: 8000, Lambda: 2 },
    });
    expect(result.updraftFrom).toBe(updraftFrom);
    expect(Math.abs(result.updraft - updraft)).toBeLessThan(0.02);
    expect(result.reflectivityOffset).toBeCloseTo(0, 1);
    const { estimated, own } = result.models[1];
    for (const { sigma, misfit } of [estimated, own]) {
      expect(Math.abs(sigma - 0.3)).toBeLessThan(0.015);
      expect(misfit.overall).toBeLessThan(0.3);
    }
  },
);

test('a spectrum narrower than still air has no sigma, and says so', async () => {
  const args = ['compare', OBSERVED, 'rain.yaml', '--set', 'dsd.Lambda=1.2', '--json'];
  const { stdout, stderr } = await dropspecOk(args, { cwd });
  expect(stderr).toContain('is negative');
  const row = { flag: 'negative_variance', sigma: null, own_sigma: null, misfit: expect.any(Number) };
  expect(JSON.parse(stdout)).toMatchObject([row, row]);
});

test("spectra are averaged over a disdrometer's records", async () => {
  const dsd = { file: join(cwd, 'dsd.csv') };
  const [clean] = await simulated({ model: 'convolution', turbulence: { sigma: 0.5 }, dsd });
  const spectra = [
    ['00:00:10', 0.5],
    ['00:00:50', 1.5],
    ['00:01:10', 1],
    ['00:02:10', 1],
  ].map(([time, scale]: any) => ({
    ...withValues(clean, (value) => value * scale),
    place: [`2024-01-01 ${time}`],
  }));
  writeFileSync(join(cwd, 'timed.csv'), csvOf(spectra, ['time']));
  const { stdout, stderr } = await dropspecOk(['compare', 'timed.csv', 'measured.yaml', '--json'], { cwd });
  const [, first, , second] = JSON.parse(stdout);
  expect(first).toMatchObject({ time: '2024-01-01T00:00:00Z', model: 'convolution', flag: 'ok', spectra: 2 });
  expect(first.reflectivity_offset).toBeCloseTo(0, 1);
  expect(first.sigma).toBeCloseTo(0.5, 2);
  expect(second).toMatchObject({ flag: 'no_drops', spectra: 1, misfit: null });
  expect(stderr).toContain('left out 1 spectrum');
});

test('a spectrum is not paired with a lone record from another year', async () => {
  const [clean] = await simulated({ model: 'convolution', dsd: { N0: 8000 } });
  writeFileSync(join(cwd, 'later.csv'), csvOf([{ ...clean, place: ['2025-01-01 00:00:10'] }], ['time']));
  const { code, stderr } = await dropspec(
    ['compare', 'later.csv', 'measured.yaml', '--set', 'to=2024-01-01 00:00'],
    { cwd },
  );
  expect([code, stderr]).toEqual([2, expect.stringContaining('no spectrum falls in a record')]);
});

test.concurrent.each([
  [['rain.yaml', '--frequency', '35'], /rain.yaml: is for 94 GHz/],
  [['rain.yaml', '--set', 'dsd.Lambda=[2, 3]'], /needs one value of dsd.Lambda/],
  [['measured.yaml'], /2 records.*dsd.from/],
])('%j is refused', async (args, message) => {
  const { code, stderr } = await dropspec(['compare', OBSERVED, ...args], { cwd });
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringMatching(message) });
});

test('-o writes the rows that would be printed, also as NetCDF', async () => {
  const command = ['compare', OBSERVED, 'rain.yaml', '--set', 'seeds=2'];
  await Promise.all(
    ['rows.json', 'rows.nc'].map((output) => dropspecOk([...command, '-o', output], { cwd })),
  );
  const written = JSON.parse(readFileSync(join(cwd, 'rows.json'), 'utf8'));
  const shown = JSON.parse((await dropspecOk(['show', 'rows.nc', '--json'], { cwd })).stdout);
  expect(written.map(({ model }) => model)).toEqual(['inertial', 'convolution']);
  expect(shown).toMatchObject(
    written.map(({ model, own_sigma: own, flag }) => ({
      label: expect.stringContaining(`model=${model}`),
      own_sigma: own,
      flag,
    })),
  );
});
