// retrieve --sweep on rain of any shape: from an independent simulator, and from real radars.
import { join } from 'node:path';
import { openRetrieved } from '@dropspec/results';
import { readObservations } from '@dropspec/instruments';
import { dropspecOk } from '../support/command.ts';
import {
  describeWithInstruments,
  INSTRUMENTS,
  REFERENCE,
  referenceRows,
  ROOT,
  scratchFolder,
} from '../support/files.ts';
import { compute } from '../support/results.ts';
import { median, retrievedRows } from './any-shape-support.ts';

const RAIN = join(REFERENCE, 'rain');

test.each([
  ['wavy', ['W'], 0.055, 0.025],
  ['measured', ['W'], 0.075, 0.045],
  ['measured', ['W', 'Ka'], 0.035, 0.015],
])('%s rain at %j', async (kind, bands, sigmaError, updraftError) => {
  const truths = referenceRows(`rain/${kind}-truth.csv`);
  const all = await retrievedRows(
    [...bands.map((band) => `${kind}-${band}.csv.gz`), '--sweep', 'sweep.yaml'],
    RAIN,
  );
  expect(all.map(({ height }) => height)).toEqual(truths.map(({ height }) => height));
  const rows = all.map((row, i) => ({ ...row, truth: truths[i] })).filter(({ flag }) => flag === 'ok');
  const errors = (name) => rows.map((row) => row[name] / row.truth[name] - 1);
  const shareWithin = (deviations) =>
    rows.filter((row) => Math.abs(row.sigma - row.truth.sigma) < deviations * row.sigma_sd).length /
    rows.length;

  expect(rows.length / all.length).toBeGreaterThan(0.98);
  expect(median(errors('sigma').map(Math.abs))).toBeLessThan(sigmaError);
  expect(Math.abs(median(errors('sigma')))).toBeLessThan(0.025);
  expect(median(errors('edr').map(Math.abs))).toBeLessThan(3 * sigmaError);
  expect(median(rows.map((row) => Math.abs(row.updraft - row.truth.updraft)))).toBeLessThan(updraftError);
  expect(shareWithin(1)).toBeGreaterThan(0.55);
  expect(shareWithin(1)).toBeLessThan(0.85);
  expect(shareWithin(3)).toBeGreaterThan(0.95);
  expect(median(errors('mass_weighted_diameter').map(Math.abs))).toBeLessThan(0.01);
  expect(median(errors('rain_rate').map(Math.abs))).toBeLessThan(0.035);
});

describeWithInstruments('real radars', () => {
  const tripex = (name) => join(INSTRUMENTS, 'cloud_radar', `tripex-${name}`);

  /** The rms difference in dB from 2.5 to 8.3 m/s, with its mean removed. */
  async function kaBandMisfit(row, value, diameters, { firstVelocity, velocityStep, values }) {
    const classes = diameters.map((diameter, i) =>
      [diameter - 0.025, diameter + 0.025, row.concentration[0][i]].join(),
    );
    const file = join(
      scratchFolder({
        'n.csv': ['diameter_min_mm,diameter_max_mm,concentration_m-3_mm-1', ...classes, ''].join('\n'),
      }),
      'n.csv',
    );
    const { spectrum } = await compute({
      model: 'inertial3d',
      radar: {
        frequency: 35.5,
        beamwidth: 0.48,
        range_resolution: 36,
        bins: values.length,
        nyquist: (values.length * velocityStep) / 2,
        velocity_start: firstVelocity - velocityStep / 2,
      },
      air: { temperature: 8, updraft: value('updraft') },
      turbulence: { sigma: value('sigma') },
      drops: { scattering: 'tmatrix' },
      dsd: { file },
      profile: { height: row.height },
    });
    const isCompared = (bin) => Math.abs(firstVelocity + bin * velocityStep - 5.4) <= 2.9;
    const differences = [...values]
      .map((observed, bin) => (isCompared(bin) ? 10 * Math.log10(observed / spectrum[bin]) : NaN))
      .filter(Number.isFinite);
    const mean = (list) => list.reduce((sum, one) => sum + one) / list.length;
    return Math.sqrt(mean(differences.map((one) => (one - mean(differences)) ** 2)));
  }

  test("a W-band radar's rain is fitted, and predicts the Ka-band radar's; what is above it is flagged", async () => {
    const output = join(scratchFolder(), 'rain.nc');
    await dropspecOk([
      'retrieve',
      tripex('all-gates-W.csv.gz'),
      '--sweep',
      tripex('sweep.yaml'),
      '-o',
      output,
    ]);
    const file = await openRetrieved(output);
    const rows = [...file.cells()].map((cell) => file.wholeRowAt(cell));
    file.close();
    const valueIn = (row) => (name) => row.values[file.quantities.findIndex((one) => one.name === name)];
    const [rain, above] = [rows.slice(0, 14), rows.slice(14)];
    expect(median(rain.map((row) => valueIn(row)('residual')))).toBeLessThan(1.1);
    expect(rain.filter(({ flags }) => flags.length === 0).length).toBeGreaterThan(9);
    expect(above.filter(({ flags }) => flags.length === 0)).toEqual([]);
    // Snow is told from rain without the temperature too.
    expect(above.filter(({ height, flags }) => height > 1620 && !flags.includes('no_notch'))).toEqual([]);

    const { spectra } = await readObservations(tripex('rain-Ka.csv.gz'), {}, () => {});
    const misfits = [];
    for (const [i, row] of rain.entries())
      misfits.push(await kaBandMisfit(row, valueIn(row), file.diameters, spectra[i]));
    expect(median(misfits)).toBeLessThan(1.6);
  });

  test("snow in a scientist's own NetCDF file is flagged, even in air that is said to be warm", async () => {
    const reading = [
      '--variable',
      'WSpecH',
      '--spectrum-unit',
      'db',
      '--velocity-positive',
      'up',
      '--frequency',
      '94',
      '--to',
      '2019-01-22 14:54:40',
    ];
    const rows = await retrievedRows([
      join(INSTRUMENTS, 'cloud_radar/20190122_1455_1000m.nc'),
      '--sweep',
      join(RAIN, 'sweep.yaml'),
      ...reading,
    ]);
    expect(rows.length).toBeGreaterThan(20);
    expect(rows.filter(({ flag }) => flag === 'ok')).toEqual([]);
  });

  test("an MRR-2's rain is fitted, at the instrument's own rain rate", async () => {
    const window = ['--min-height', '300', '--max-height', '1200', '--where', 'updraft=0'];
    const rows = await retrievedRows([
      join(INSTRUMENTS, 'mrr/0308.ave.gz'),
      '--sweep',
      join(ROOT, 'examples/mrr.yaml'),
      ...window,
    ]);
    expect(median(rows.map(({ residual }) => residual))).toBeLessThan(0.7);
    expect(Math.abs(median(rows.map((row) => row.rain_rate / row.instrument_rain_rate)) - 1)).toBeLessThan(
      0.1,
    );
    expect(rows.filter(({ flag }) => !flag.includes('no_notch'))).toEqual([]);
  });
});
