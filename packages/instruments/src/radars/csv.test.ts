import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { CSV } from '@dropspec/datasets';
import { REFERENCE, referenceRows } from '../../../../test/support/files.ts';
import {
  corruptionsOf,
  expectUsable,
  observationsAt,
  observationsIn,
  observationsOrRefusal,
  positionIn,
} from '../../../../test/support/observations.ts';

const SPECTRUM = 'spectrum_mm6_m-3_per_m_s';
const VELOCITIES = [0, 0.5, 1, 1.5];
const lines = (...rows) => `${rows.flat().join('\n')}\n`;
const oneSpectrum = (header, values: any[] = [1, 10, 100, 1000]) =>
  lines(
    header,
    VELOCITIES.map((v, i) => `${v},${values[i]}`),
  );
const block = (prefix, first) => VELOCITIES.map((v, i) => `${prefix},${v},${first + i}`);
const rounded = (values) => [...values].map((value) => Number(value.toPrecision(9)));

const LONG = lines(
  `time,height_m,velocity_m_s,${SPECTRUM}`,
  block('2024-03-08T23:00:00Z,150', 1),
  block('2024-03-08T23:00:00Z,300', 11),
  block('2024-03-08T23:01:00Z,150', 21),
);
const START = Date.UTC(2024, 2, 8, 23) / 1000;

test('reads the plain spectrum of the reference', async () => {
  const rows = referenceRows('retrieval/observed-1.csv');
  const { spectra, warnings, frequency } = await observationsAt(join(REFERENCE, 'retrieval/observed-1.csv'));
  expect([spectra.length, warnings, frequency]).toEqual([1, [], undefined]);
  expect([...spectra[0].values]).toEqual(rows.map((row) => row[SPECTRUM]));
  expect(spectra[0].firstVelocity).toBeCloseTo(rows[0].velocity_m_s, 4);
  expect(spectra[0].velocityStep * rows.length).toBeCloseTo(2 * 7.8, 4);
});

describe('units', () => {
  test.each([
    [SPECTRUM, undefined, [1, 10, 100, 1000], 1],
    ['Spectrum [mm⁶ m⁻³ (m/s)⁻¹]', undefined, [1, 10, 100, 1000], 1],
    ['spectrum_mm6_m-3_per_bin', undefined, [1, 10, 100, 1000], 2],
    ['spectrum_dBZ_per_m_s', undefined, [0, 10, 20, 30], 1],
    ['10log10(mm6 m-3 (m s-1)-1)', undefined, [0, 10, 20, 30], 1],
    ['Ze (dBZ/bin)', undefined, [0, 10, 20, 30], 2],
    ['spectrum_dBZ', 'db-per-bin', [0, 10, 20, 30], 2],
    ['spectral_reflectivity', 'linear', [1, 10, 100, 1000], 1],
    ['S', 'db', [0, 10, 20, 30], 1],
  ])('%s with the option %s', async (title, spectrumUnit: any, values, factor) => {
    const { spectra } = await observationsIn(oneSpectrum(`velocity_m_s,${title}`, values), { spectrumUnit });
    expect(rounded(spectra[0].values)).toEqual([1, 10, 100, 1000].map((value) => value * factor));
  });

  test('may stand in a row of their own', async () => {
    const { spectra } = await observationsIn(
      oneSpectrum('velocity,spectrum\ncm/s,dBZ per m/s', [0, 10, 20, 30]),
    );
    expect(rounded([spectra[0].velocityStep, ...spectra[0].values])).toEqual([0.005, 1, 10, 100, 1000]);
  });

  test('blanks, NaN and fill values are missing, and −inf dB is zero', async () => {
    const { spectra } = await observationsIn(
      oneSpectrum('velocity_m_s,spectrum_dBZ_per_m_s', ['', 'NaN', -9999, '-inf']),
    );
    expect([...spectra[0].values]).toEqual([NaN, NaN, NaN, 0]);
  });

  test('negative linear values are kept, with a warning', async () => {
    const { spectra, warnings } = await observationsIn(
      oneSpectrum(`velocity_m_s,${SPECTRUM}`, [-1, 1, 2, 3]),
    );
    expect([spectra[0].values[0], warnings]).toEqual([-1, [expect.stringContaining('if they are in dB')]]);
  });
});

describe('velocities', () => {
  test.each([
    ['velocity_up_m_s', undefined],
    ['Doppler velocity (m/s positive up)', undefined],
    ['doppler_velocity_m_s', 'up'],
    ['velocity_m_s', 'up'],
  ])('%s with the option %s is turned over', async (title, velocityPositive: any) => {
    const { spectra } = await observationsIn(oneSpectrum(`${title},${SPECTRUM}`), { velocityPositive });
    expect(spectra).toEqual([
      { firstVelocity: -1.5, velocityStep: 0.5, values: Float64Array.of(1000, 100, 10, 1) },
    ]);
  });

  test('rounded centres give their grid back, in either order', async () => {
    const grids = fc.record({
      nyquist: fc.integer({ min: 5, max: 20 }),
      count: fc.integer({ min: 32, max: 300 }),
      descending: fc.boolean(),
    });
    const property = fc.asyncProperty(grids, async ({ nyquist, count, descending }) => {
      const step = (2 * nyquist) / count;
      const rows = Array.from({ length: count }, (_, i) => `${((i + 0.5) * step - nyquist).toFixed(2)},${i}`);
      const text = lines(`velocity_m_s,${SPECTRUM}`, descending ? rows.toReversed() : rows);
      const [spectrum] = (await observationsIn(text)).spectra;
      expect(Math.abs(spectrum.firstVelocity - (step / 2 - nyquist))).toBeLessThan(0.006);
      expect(Math.abs(spectrum.velocityStep - step) * count).toBeLessThan(0.01);
      expect([...spectrum.values]).toEqual(rows.map((_, i) => i));
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });
});

describe('many spectra', () => {
  const summary = ({ spectra }) =>
    spectra.map(({ time, height, label, values }) => [time, height, label, values[0]]);

  test('by time and height, gzipped, and selected', async () => {
    const all = [
      [START, 150, undefined, 1],
      [START, 300, undefined, 11],
      [START + 60, 150, undefined, 21],
    ];
    expect(summary(await observationsIn(gzipSync(LONG)))).toEqual(all);
    expect(summary(await observationsIn(LONG, { from: START + 60 }))).toEqual([all[2]]);
    expect(summary(await observationsIn(LONG, { to: START, minHeight: 200, maxHeight: 300 }))).toEqual([
      all[1],
    ]);
  });

  test('by any column, with rows interleaved and numbered', async () => {
    const rows = VELOCITIES.flatMap((v, i) => [
      `${2 * i},${i},${v},${1 + i},a`,
      `${2 * i + 1},${i},${v},${11 + i},b`,
    ]);
    const read = await observationsIn(lines(`,bin,velocity_m_s,${SPECTRUM},site`, rows));
    expect(summary(read)).toEqual([
      [undefined, undefined, 'site=a', 1],
      [undefined, undefined, 'site=b', 11],
    ]);
    expect(read.warnings).toEqual([expect.stringContaining('ignored "bin"')]);
  });

  test('one to a column', async () => {
    const text = oneSpectrum('velocity_m_s,150 m,2024-03-08 23:00,gate 3', [
      '1,2,3',
      '0,0,0',
      '0,0,0',
      '0,0,0',
    ]);
    expect(summary(await observationsIn(text, { spectrumUnit: 'linear' }))).toEqual([
      [undefined, 150, '150 m', 1],
      [START, undefined, '2024-03-08 23:00', 2],
      [undefined, undefined, 'gate 3', 3],
    ]);
    const { spectra } = await observationsAt(join(REFERENCE, 'pamtra-spectra.csv'));
    expect(spectra.map(({ label }) => label?.slice(0, 10))).toEqual([
      'sigma_0.00',
      'sigma_0.25',
      'sigma_0.45',
    ]);
  });

  test('as a result is printed, with swept settings and a standard error', async () => {
    const unit = 'mm6 m-3 (m s-1)-1';
    const columns = [
      { name: 'model' },
      { name: 'frequency', unit: 'GHz' },
      { name: 'velocity', unit: 'm s-1' },
      { name: 'spectrum', unit },
      { name: 'spectrum_standard_error', unit },
    ];
    const rows = ['inertial', 'convolution'].flatMap((model) =>
      [35, 94].flatMap((f) => VELOCITIES.map((v) => [model, f, v, f + v, v])),
    );
    const read = await observationsIn(
      [CSV(columns).start, ...rows.map((row) => CSV(columns).line(row))].join(''),
    );
    expect(read.spectra.map(({ label, frequency, values }) => [label, frequency, values[1]])).toEqual([
      ['model=inertial, frequency_GHz=35', 35, 35.5],
      ['model=inertial, frequency_GHz=94', 94, 94.5],
      ['model=convolution, frequency_GHz=35', 35, 35.5],
      ['model=convolution, frequency_GHz=94', 94, 94.5],
    ]);
    expect(read.frequency).toBeUndefined();
  });

  test('columns may describe the radar', async () => {
    const text = lines(`frequency_GHz,k_squared,averages,velocity_m_s,${SPECTRUM}`, block('94,0.74,20', 1));
    expect(await observationsIn(text)).toMatchObject({ frequency: 94, kSquared: 0.74, averages: 20 });
  });
});

describe('bad input', () => {
  const plain = oneSpectrum(`velocity_m_s,${SPECTRUM}`);
  test.each([
    [oneSpectrum('velocity_m_s,spectrum'), {}, /line 1: .*"spectrum" leaves the unit open.*--spectrum-unit/],
    [oneSpectrum('velocity_m_s,spectrum_dBZ'), {}, /one of db, db-per-bin /],
    [oneSpectrum('velocity_m_s,spectrum_mm6_m-3'), {}, /one of linear, linear-per-bin /],
    [plain, { spectrumUnit: 'db' }, /is in linear, but --spectrum-unit says db/],
    [oneSpectrum('velocity_m_s,spectrum'), { spectrumUnit: 'db' }, /line 5: 1000 .* beyond 120 dBZ/],
    [oneSpectrum(`doppler_velocity_m_s,${SPECTRUM}`), {}, /leaves the sign open.*--velocity-positive/],
    [oneSpectrum(`velocity_down_m_s,${SPECTRUM}`), { velocityPositive: 'up' }, /is positive down, but/],
    [oneSpectrum(`frequency_Hz,${SPECTRUM}`), {}, /no header has a column velocity_m_s; line 1/],
    [`${plain}2.5,1\n3,1\n`, {}, /line 6: the velocities are not evenly spaced/],
    [`${plain}0.5,1\n`, {}, /line 6: repeats the velocity of line 3/],
    [`${plain},1\n`, {}, /line 6: "velocity_m_s" has no value/],
    [`${plain}2,rain\n`, {}, /line 6: "rain" .* is not a number/],
    [plain, { minHeight: 0 }, /has no heights to select by/],
    [LONG, { minHeight: 500 }, /run from 150 m to 300 m/],
    [LONG, { to: 0 }, /run from 2024-03-08T23:00:00Z to 2024-03-08T23:01:00Z/],
  ])('is refused with its cause (%#)', async (text, options: any, message) => {
    await expect(observationsIn(text, options)).rejects.toThrow(message);
  });

  test('a cut file is refused, or gives whole spectra but for the last digits', async () => {
    const { spectra } = await observationsIn(LONG);
    const property = fc.asyncProperty(positionIn(LONG), async (length) => {
      const cut = (await observationsOrRefusal(LONG.slice(0, length)))?.spectra ?? [];
      const upToLastBin = (spectrum) => ({ ...spectrum, values: spectrum.values.slice(0, -1) });
      expect(cut.map(upToLastBin)).toEqual(spectra.slice(0, cut.length).map(upToLastBin));
    });
    await fc.assert(property, { seed: 2, numRuns: 150 });
  });

  test('a corrupt file is refused or usable', async () => {
    const property = fc.asyncProperty(
      fc.oneof(corruptionsOf(LONG), corruptionsOf(gzipSync(LONG))),
      async (bytes) => {
        expectUsable(await observationsOrRefusal(bytes));
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 200 });
  });
});

test.each([
  [(dB) => dB, [expect.stringContaining('look like logarithms')]],
  [(dB) => 10 ** (dB / 10), []],
])('positive values in dB under a linear title draw a warning (%#)', async (value, warnings) => {
  const rows = Array.from(
    { length: 32 },
    (_, bin) => `${bin},${value(5 + 30 * Math.exp(-((bin - 16) ** 2) / 40))}\n`,
  );
  expect((await observationsIn(`velocity_m_s,spectrum_mm6_m-3_per_m_s\n${rows.join('')}`)).warnings).toEqual(
    warnings,
  );
});
