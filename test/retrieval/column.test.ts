// retrieve along a column: attenuation, calibration and the melting layer.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithBrowser, openReport } from '../support/browser.ts';
import { dropspec, dropspecOk } from '../support/command.ts';
import {
  describeWithInstruments,
  INSTRUMENTS,
  REFERENCE,
  referenceRows,
  ROOT,
  scratchFolder,
} from '../support/files.ts';
import { median, retrievedRows, shareBeyond } from './any-shape-support.ts';

test.each([
  [['W'], 0.18, 0.35],
  [['W', 'Ka'], 0.09, 0.14],
])(
  "an independent simulator's columns at %j",
  async (bands, rainError, errorAloft) => {
    const truths = referenceRows('columns/truth.csv');
    const all = await retrievedRows(
      [...bands.map((band) => `${band}.nc`), '--sweep', 'sweep.yaml', '--attenuation', 'column'],
      join(REFERENCE, 'columns'),
    );
    expect(all.map(({ height }) => height)).toEqual(truths.map(({ height }) => height));
    const rows = all.map((row, i) => ({ ...row, truth: truths[i] })).filter(({ flag }) => flag === 'ok');
    const rainErrorOf = (some) =>
      median(some.map((row) => Math.abs(row.rain_rate / row.truth.rain_rate - 1)));
    expect(rows.length / all.length).toBeGreaterThan(0.85);
    expect(rainErrorOf(rows)).toBeLessThan(rainError);
    expect(rainErrorOf(rows.filter(({ height }) => height > 1500))).toBeLessThan(errorAloft);
    expect(median(rows.map((row) => Math.abs(row.calibration - row.truth.calibration)))).toBeLessThan(0.4);
    for (const name of ['rain_rate', 'path_attenuation', 'calibration'])
      expect(shareBeyond(rows, name)).toBeLessThan(0.08);
    const [weak, middle, strong] = [0, 1, 2].map((band) =>
      rows.filter(({ truth: { sigma } }) => (sigma > 0.2) + (sigma > 0.3) === band),
    );
    expect(Math.abs(median(middle.map((row) => row.sigma / row.truth.sigma)) - 1)).toBeLessThan(0.08);
    for (const some of [weak, middle, strong]) expect(shareBeyond(some, 'sigma')).toBeLessThan(0.08);
    if (bands.length === 1) return;
    const offsets = rows.map((row) => ({ ...row, truth: { velocity_offset_2: 0.08 } }));
    expect(median(offsets.map((row) => row.velocity_offset_2))).toBeCloseTo(0.08, 1.7);
    expect(shareBeyond(offsets, 'velocity_offset_2')).toBeLessThan(0.08);
  },
  300_000,
);

test('a few large drops are not taken for heavy rain behind its own attenuation', async () => {
  const [row] = await retrievedRows(
    ['sparse-large-drops.nc', '--sweep', 'any-band.yaml', '--where', 'updraft=0'],
    join(REFERENCE, 'inputs'),
  );
  // Twice the height, times the attenuation by the simulated rain and the gases.
  expect(row.uncorrected_attenuation).toBeCloseTo(0.295, 1);
});

const UNIFORM = {
  model: 'inertial3d',
  radar: { nyquist: 7.8, bins: 256, beamwidth: 0.3, range_resolution: 30, noise: -45, averages: 200 },
  air: { temperature: 22, relative_humidity: 80 },
  turbulence: { sigma: 0.3 },
  dsd: { N0: 8000, Lambda: 2.8 },
  profile: { height: Array.from({ length: 12 }, (_, i) => 150 * (i + 1)) },
};
const cwd = scratchFolder();
const run = (...args) => dropspecOk(args, { cwd });

/** Simulates a changed `UNIFORM`, and retrieves it with a sweep that knows only the radar and the air. */
async function closure(name, changes, ...flags) {
  const { radar, air, model } = { ...UNIFORM, ...changes };
  const folder = scratchFolder({
    'rain.json': JSON.stringify({ ...UNIFORM, ...changes }),
    'site.json': JSON.stringify({ model, air, radar: { ...radar, path_loss: undefined } }),
  });
  await run('run', join(folder, 'rain.json'), '-o', `${name}.nc`);
  await run(
    'retrieve',
    `${name}.nc`,
    '--sweep',
    join(folder, 'site.json'),
    '-o',
    `${name}-rain.nc`,
    ...flags,
  );
  const [truths, rows] = await Promise.all(
    [name, `${name}-rain`].map(async (file) =>
      JSON.parse((await run('show', `${file}.nc`, '--json')).stdout),
    ),
  );
  return rows.map((row, i) => ({ ...row, truth: truths[i] }));
}

describe('rain from run', () => {
  let uniform;
  beforeAll(async () => {
    uniform = await closure('uniform', { radar: { ...UNIFORM.radar, path_loss: 3 } });
  });

  test('closes at every height behind a wet radome, without being asked to', () => {
    for (const row of uniform) {
      expect(row).toMatchObject({
        flag: 'ok',
        uncorrected_attenuation: 0,
        calibration: expect.closeTo(-3, 0.5),
      });
      expect(Math.abs(row.rain_rate / row.truth.rain_rate - 1)).toBeLessThan(0.05);
    }
  });

  test('is left as it is with --attenuation none, whose estimate of the loss rises evenly', async () => {
    const rows = await closure('left', {}, '--attenuation', 'none');
    expect(rows[0]).not.toHaveProperty('calibration');
    expect(rows.at(-1).rain_rate).toBeLessThan(0.05 * rows.at(-1).truth.rain_rate);
    for (const row of rows)
      expect(Math.abs(row.uncorrected_attenuation - row.truth.path_attenuation)).toBeLessThan(1);
  });

  test('that is too light to calibrate the radar is flagged, unless the calibration is known', async () => {
    const light = { dsd: { N0: 300, Lambda: 2.8 }, profile: { height: [200, 300, 400, 500] } };
    const [open, known] = [
      await closure('light', light),
      await closure('known', light, '--calibration-sd', '0.5'),
    ];
    expect(open.map(({ flag }) => flag)).toEqual(Array(4).fill('uncertain_attenuation'));
    expect(open[0].calibration_sd).toBeGreaterThan(3.5);
    expect(known.map(({ flag }) => flag)).toEqual(Array(4).fill('ok'));
    expect(shareBeyond(known, 'rain_rate')).toBe(0);
  });

  test('that thins with height is not taken for attenuation with a small error', async () => {
    const { height } = UNIFORM.profile;
    const rows = await closure('shaft', {
      profile: { height, Lambda: height.map((own) => 2.4 + own / 900) },
      dsd: { N0: 2000 },
    });
    expect(shareBeyond(rows, 'rain_rate')).toBe(0);
  });

  test('in an updraft that holds it up has no melting layer', async () => {
    const height = [300, 400, 500, 600, 700, 800];
    const rows = await closure('lifted', { profile: { height, updraft: [0, 0, 0, 1.5, 3, 3] } });
    expect(rows.map(({ flag }) => flag).join()).not.toMatch(/melting/);
  });

  test('is drawn with its path attenuation and calibration', async () => {
    await run('plot', 'uniform-rain.nc', '-o', 'uniform.svg');
    expect(readFileSync(join(cwd, 'uniform.svg'), 'utf8')).toMatch(/Path attenuation[^]*Calibration \(dB\)/);
  });

  describeWithBrowser('on a page', () => {
    test('too', async () => {
      await run('plot', 'uniform-rain.nc', '-o', 'uniform.html');
      const { page, problems } = await openReport(join(cwd, 'uniform.html'));
      await page.getByText('Calibration (dB)').waitFor();
      expect(await page.locator('figure').nth(1).innerText()).toMatch(/path attenuation 1/);
      expect(problems).toEqual([]);
    });
  });

  test.each([
    [['--attenuation', 'none', '--calibration-sd', '1'], /--calibration-sd: goes with --attenuation column/],
    [['--attenuation', 'all'], /column, none/],
    [['--calibration-sd', '0'], /--calibration-sd/],
  ])('%j is refused', async (flags, message) => {
    const sweep = join(REFERENCE, 'columns/sweep.yaml');
    const { code, stderr } = await dropspec(['retrieve', 'uniform.nc', '--sweep', sweep, ...flags], {
      cwd,
    });
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

describeWithInstruments('real columns', () => {
  test("TRIPEx's melting layer is found in air that is stated 5 K too warm, and nothing in it is corrected", async () => {
    const rows = await retrievedRows(
      [
        'tripex-all-gates-W.csv.gz',
        '--sweep',
        'tripex-sweep.yaml',
        '--set',
        'air.temperature=13',
        '--attenuation',
        'column',
      ],
      join(INSTRUMENTS, 'cloud_radar'),
    );
    // The spectrum narrows from 1,224 m up, and the fall speed drops from 4.5 to 1.6 m/s between 1,296 and 1,512 m.
    for (const { flag, path_attenuation: loss } of rows.filter(({ height }) => height < 1150))
      expect([flag, loss > 0]).toEqual([expect.not.stringMatching(/melting|cold/), true]);
    for (const { flag, path_attenuation: loss } of rows.filter(({ height }) => height > 1250))
      expect([flag, loss]).toEqual([expect.stringMatching(/melting_layer|too_cold/), null]);
  });

  test("an MRR-2's raw spectra give about the instrument's own path attenuation, also under a slanted shaft", async () => {
    const retrieved = (file, ...flags) =>
      retrievedRows(
        [
          file,
          '--sweep',
          join(ROOT, 'examples/mrr.yaml'),
          '--where',
          'updraft=0',
          '--max-height',
          '1200',
          '--from',
          '2024-03-08 23:03',
          '--to',
          '2024-03-08 23:06:05',
          ...flags,
        ],
        join(INSTRUMENTS, 'mrr'),
      ).then((rows) => rows.filter(({ height }) => height === 1200));
    const [raw, minutes] = [
      await retrieved('0308.raw.gz'),
      await retrieved('0308.ave.gz', '--min-height', '1200'),
    ];
    const own = median(minutes.map((row) => row.instrument_path_attenuation));
    // The instrument leaves out the gases, which take 0.34 dB here by ITU-R P.676.
    const rows = raw.map((row) => ({ ...row, truth: { path_attenuation: own + 0.34 } }));
    expect(
      Math.abs(median(rows.map((row) => row.path_attenuation - row.truth.path_attenuation))),
    ).toBeLessThan(0.6);
    expect(shareBeyond(rows, 'path_attenuation')).toBeLessThan(0.08);
  });
});
