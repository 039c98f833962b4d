import fc from 'fast-check';
import { referenceRows } from '../../../../test/support/files.ts';
import { liebe1991 } from './liebe1991.ts';
import { mie } from './mie.ts';
import { axisRatio } from './pruppacher1970.ts';
import { rayleigh } from './rayleigh.ts';
import { spheroidMultipoles, tmatrix } from './tmatrix/waterman1971.ts';
import { turner2016 } from './turner2016.ts';

const backscatter = ({ back }) => back.re ** 2 + back.im ** 2;
const expectWithin = (actual, expected, tolerance) =>
  expect(Math.abs(actual / expected - 1)).toBeLessThan(tolerance);
const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((i) => min + ((max - min) * i) / 1e6);

function expectReference(name, method, tolerance) {
  const rows = referenceRows(name);
  expect(rows.length).toBeGreaterThan(200);
  for (const row of rows) {
    const k = (2 * Math.PI * row.frequency_ghz) / 299.792458;
    const amplitudes = method((k * row.diameter_mm) / 2, { re: row.m_real, im: row.m_imag }, row.axis_ratio);
    expectWithin((4 * Math.PI * backscatter(amplitudes)) / k ** 2, row.sigma_back_mm2, tolerance);
    expectWithin((4 * Math.PI * amplitudes.forward) / k ** 2, row.sigma_ext_mm2, tolerance);
  }
}

test('both permittivity models match disdrodb', () => {
  const rows = referenceRows('permittivity.csv');
  expect(new Set(rows.map((row) => row.model)).size).toBe(2);
  for (const row of rows) {
    const permittivity = { turner2016, liebe1991 }[row.model]!(
      row.frequency_ghz * 1e9,
      row.temperature_c + 273.15,
    );
    expectWithin(permittivity.re, row.eps_real, 1e-8);
    expectWithin(permittivity.im, row.eps_imag, 1e-8);
  }
});

test('Mie matches miepython', () => expectReference('mie.csv', mie, 1e-6));

test('Mie is smooth where sin x is zero', () => {
  const m = { re: 3, im: 1.5 };
  expectWithin(backscatter(mie(Math.PI, m)), backscatter(mie(Math.PI + 1e-8, m)), 1e-6);
});

test.each([
  ['water', { re: 8, im: 2 }],
  ['a lossless drop, whose extinction is all scattering', { re: 2, im: 0 }],
])('Rayleigh is the limit of Mie for %s', (_, m) => {
  expectWithin(backscatter(rayleigh(1e-3, m)), backscatter(mie(1e-3, m)), 1e-4);
  expectWithin(rayleigh(1e-3, m).forward, mie(1e-3, m).forward, 1e-3);
});

describe('the T-matrix', () => {
  test('matches pytmatrix', () => expectReference('spheroid.csv', tmatrix, 1e-3));

  test('uses the axis ratios of the reference', () => {
    for (const row of referenceRows('spheroid.csv'))
      expectWithin(axisRatio(row.diameter_mm / 1e3), row.axis_ratio, 1e-9);
    expect(axisRatio(0.4e-3)).toBe(1);
  });

  test('equals Mie at axis ratio 1', () => {
    const property = fc.property(between(1e-4, 12), between(1.5, 6), between(0.1, 3), (x, re, im) => {
      const [spheroid, sphere] = [tmatrix(x, { re, im }, 1)!, mie(x, { re, im })];
      expectWithin(backscatter(spheroid), backscatter(sphere), 1e-6);
      expectWithin(spheroid.forward, sphere.forward, 1e-6);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test.each([0.9, 0.7, 0.45])('has the electrostatic limit of a small spheroid of axis ratio %f', (ratio) => {
    // Bohren and Huffman (1983), Eqs. 5.32 and 5.34, for a field along a long axis. ε = (8 + 2i)² = 60 + 32i.
    const g = ratio / Math.sqrt(1 - ratio ** 2);
    const depolarization = (g / (2 * (1 - ratio ** 2))) * (Math.PI / 2 - Math.atan(g)) - g ** 2 / 2;
    const denominator = (1 + 59 * depolarization) ** 2 + (32 * depolarization) ** 2;
    const x = 2e-4;
    const amplitudes = tmatrix(x, { re: 8, im: 2 }, ratio)!;
    expectWithin(backscatter(amplitudes), (x ** 6 * (59 ** 2 + 32 ** 2)) / (9 * denominator), 1e-4);
    expectWithin(amplitudes.forward, (x ** 3 * 32) / (3 * denominator), 1e-4);
  });

  test.each([
    [1, 4, 0.6],
    [6, 3, 0.55],
    [15, 2.2, 0.7],
  ])('conserves energy without absorption (x = %f, m = %f, axis ratio %f)', (x, m, ratio) => {
    const { electric, magnetic } = spheroidMultipoles(x, { re: m, im: 0 }, ratio)!;
    let scattered = 0;
    for (const series of [electric, magnetic])
      series.forEach((a, i) => (scattered += (i + 1.5) * (a.re ** 2 + a.im ** 2)));
    expectWithin(tmatrix(x, { re: m, im: 0 }, ratio)!.forward, scattered, 1e-5);
  });

  test('gives nothing where it does not converge', () => {
    expect(tmatrix(25, { re: 2.7, im: 1.2 }, 0.4)).toBeUndefined();
    expect(tmatrix(1, { re: 2.7, im: 1.2 }, -0.1)).toBeUndefined();
  });
});
