// One sweep file describes the radar and the air to run, retrieve and compare.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSite, loadSweep } from '@dropspec/results';
import { surroundingsOf, firstPoint } from '@dropspec/sweep';
import { dropspec, dropspecOk } from '../support/command.ts';
import { ROOT, scratchFolder } from '../support/files.ts';
import { retrievedRows } from './any-shape-support.ts';

const FIXTURES = join(ROOT, 'test/inputs/fixtures');
/** A hot plateau under an inversion, which no default comes near. The second launch is in colder, denser air. */
const launch = (hour, colder, denser) =>
  [
    [1500, 24, 850, 3],
    [2000, 30, 803, 12],
    [4000, 16, 637, 25],
  ].map(([altitude, celsius, pressure, wind]) =>
    [`2024-05-20 ${hour}:00`, altitude, celsius - colder, pressure + denser, wind].join(),
  );
const TITLES = 'time,altitude,temperature,pressure,wind speed (m/s)';
const SWEEP = {
  model: 'convolution',
  radar: { beamwidth: 1, bins: 256, nyquist: 8, noise_at_1km: -45, averages: 3000 },
  turbulence: { sigma: 0.33, seeds: 2, duration: 50, spin_up: 5, time_scale: 0.5 },
  air: { updraft: 0.2 },
  drops: { max_diameter: 5 },
  profile: { height: [300, 2000], Nw: [3000, 4000], Dm: [1.5, 1.3], file: 'sondes.csv', attenuation: false },
};
const cwd = scratchFolder({
  'sonde.csv': [TITLES, ...launch(12, 0, 0)].join('\n'),
  'sondes.csv': [TITLES, ...launch(12, 0, 0), ...launch(18, 10, 40)].join('\n'),
  'sweep.json': JSON.stringify(SWEEP),
  'lapse.json': JSON.stringify({ ...SWEEP, profile: { ...SWEEP.profile, file: undefined } }),
});

beforeAll(() =>
  Promise.all(
    ['sweep', 'lapse'].map((name) => dropspecOk(['run', `${name}.json`, '-o', `${name}.nc`], { cwd })),
  ),
);

test.each(['sonde.csv', 'sondes.csv'])('%s gives a spectrum the air of its gate in run', async (file) => {
  const options = { overrides: { 'profile.file': file }, warn: () => {} };
  const { settings } = await loadSweep(join(cwd, 'sweep.json'), options);
  const { sweep, atmosphere } = await loadSite(join(cwd, 'sweep.json'), {
    ...options,
    isUnused: () => false,
  });
  const points = atmosphere!.flatMap(({ time }) =>
    [300, 2000].map((height) => surroundingsOf(firstPoint(sweep), atmosphere, height, time).point),
  );
  for (const name of ['temperature', 'pressure', 'horizontal_wind'])
    expect(points.map((point) => point[name]).slice(0, settings[name].length)).toEqual(settings[name]);
  expect(points[0]).toMatchObject({ temperature: 27.6, pressure: 821.8 });
});

test('between two launches the air is interpolated, and far from them it is doubted', async () => {
  const { sweep, atmosphere } = await loadSite(join(cwd, 'sweep.json'), {
    isUnused: () => false,
    warn: () => {},
  });
  const at = (height, hour) =>
    surroundingsOf(firstPoint(sweep), atmosphere, height, Date.UTC(2024, 4, 20, hour) / 1000);
  expect(at(500, 15)).toMatchObject({ point: { temperature: 25, pressure: 823 }, isCovered: true });
  expect(at(500, 25)).toMatchObject({ point: { temperature: 20 }, isCovered: false });
  expect(at(3500, 12)).toMatchObject({ point: { temperature: 9.5 }, isCovered: false });
});

test.each([
  ['sweep', 4],
  ['lapse', 2],
])('compare closes on %s.json at every height and time', async (name, count) => {
  const { stdout } = await dropspecOk(['compare', `${name}.nc`, `${name}.json`, '--json'], { cwd });
  expect(JSON.parse(stdout).filter(({ model }) => model === 'convolution')).toEqual(
    Array(count).fill(
      expect.objectContaining({
        flag: 'ok',
        own_sigma: expect.closeTo(0.33, 1.4),
        updraft: expect.closeTo(0.2, 1.2),
        reflectivity_offset: expect.closeTo(0, 1),
      }),
    ),
  );
});

test('retrieve closes in the air of the soundings, and flags the gates that they do not reach', async () => {
  const rows = await retrievedRows(['sweep.nc', '--sweep', 'sweep.json'], cwd);
  expect(rows).toEqual(
    [1.5, 1.3, 1.5, 1.3].map((Dm) =>
      expect.objectContaining({
        flag: 'ok',
        sigma: expect.closeTo(0.33, 1.5),
        updraft: expect.closeTo(0.2, 1.4),
        mass_weighted_diameter: expect.closeTo(Dm, 1),
      }),
    ),
  );
  writeFileSync(join(cwd, 'low.csv'), [TITLES, ...launch(12, 0, 0).slice(0, 2)].join('\n'));
  const low = await retrievedRows(
    ['sweep.nc', '--sweep', 'sweep.json', '--set', 'profile.file=low.csv'],
    cwd,
  );
  expect(low.map(({ flag }) => flag.includes('other_air'))).toEqual([false, true, false, true]);
});

test("another day's soundings are refused", async () => {
  writeFileSync(
    join(cwd, 'old.csv'),
    readFileSync(join(cwd, 'sondes.csv'), 'utf8').replaceAll('05-20', '05-10'),
  );
  expect(
    await dropspec(['retrieve', 'sweep.nc', '--sweep', 'sweep.json', '--set', 'profile.file=old.csv'], {
      cwd,
    }),
  ).toMatchObject({ code: 2, stderr: expect.stringMatching(/old.csv: runs from 2024-05-10.*their day/) });
});

test("an MRR's altitude of 2,900 m sets the pressure", async () => {
  writeFileSync(join(cwd, 'mrr.yaml'), 'model: convolution\nradar: {frequency: 24.23, k_squared: 0.92}');
  const gate = ['--where', 'updraft=0', '--min-height', '300', '--max-height', '300'];
  const [row] = await retrievedRows([join(FIXTURES, 'mountain.ave.gz'), '--sweep', 'mrr.yaml', ...gate], cwd);
  // The rain that the file was simulated from.
  expect(row).toMatchObject({
    rain_rate: expect.closeTo(7.82, 0.7),
    mass_weighted_diameter: expect.closeTo(1.4, 1.4),
  });
});
