import fc from 'fast-check';
import { referenceRows } from '../../../test/support/files.ts';
import {
  airAt,
  dropFallingAt,
  FALL_SPEED_LAWS,
  inertialDistance,
  unitSpread,
  verticalSpectrum,
} from './index.ts';

const { cos, exp, log, PI, pow, sin, sqrt } = Math;
const AIR = airAt(288.15, 100_000);

const distanceOf = (mm) =>
  inertialDistance(dropFallingAt(FALL_SPEED_LAWS.beard1976(mm / 1000, AIR), mm / 1000, AIR));
const beamOf = (degrees, range, rangeResolution, drift = 0) => ({
  beamwidth: (degrees * PI) / 180,
  range,
  rangeResolution,
  drift,
});
const beamIn = (row) => beamOf(row.beamwidth_deg, row.range_m, row.range_resolution_m, row.drift_m);
const widthsOf = (beam) => [(beam.range * beam.beamwidth) / (4 * sqrt(log(2))), 0.35 * beam.rangeResolution];
const spreadOf = (beam, outerScale, distance = 0) => unitSpread(verticalSpectrum(beam, outerScale), distance);
const off = (actual, expected) => Math.abs(actual / expected - 1);

/** The defining integral over wave vectors, for ε = 1, summed in cylindrical coordinates with no closed forms. */
function summedSpreads(beam, outerScale, distances, [least, greatest] = [1e-11, 1e8]) {
  const [width, depth] = widthsOf(beam);
  const [step, angles] = [0.15, beam.drift > 0 ? 200 : 1];
  const grid = Array.from({ length: log(1e8 / 1e-13) / step }, (_, i) => 1e-13 * exp(i * step));
  const seenAcross = grid.map((kh) => {
    let sum = 0;
    for (let i = 0; i < angles; i++) {
      const a = (kh * cos(((i + 0.5) * PI) / 2 / angles) * beam.drift) / 2;
      sum += a > 0 ? pow(sin(a) / a, 2) : 1;
    }
    return (exp(-pow(width * kh, 2)) * sum) / angles;
  });
  const byKz = grid.map((kz) =>
    grid.reduce((sum, kh, i) => {
      const k = sqrt(kh * kh + kz * kz);
      if (k < least || k > greatest) return sum;
      const energy = (1.5 * pow(k, 4)) / pow(k * k + pow(outerScale, -2), 17 / 6);
      const unseen = 1 - seenAcross[i] * exp(-pow(depth * kz, 2));
      return (
        sum + (energy / (4 * PI * k * k)) * pow(kh / k, 2) * unseen * 4 * PI * kh * kh * kz * step * step
      );
    }, 0),
  );
  return distances.map((l) => sqrt(byKz.reduce((sum, part, i) => sum + part / (1 + pow(grid[i] * l, 2)), 0)));
}

test('σ and the shares are those of an independent sum, to 0.2 %', () => {
  const rows = referenceRows('beam/spread.csv');
  expect(rows).toHaveLength(56);
  for (const row of rows) {
    const outerScale = row.outer_scale_m === 'inf' ? Infinity : row.outer_scale_m;
    const [air, drop] = [0, distanceOf(row.diameter_mm)].map((l) => spreadOf(beamIn(row), outerScale, l));
    expect(off(distanceOf(row.diameter_mm), row.inertial_distance_m)).toBeLessThan(0.002);
    expect(off(Math.cbrt(0.005) * air, row.sigma_m_s)).toBeLessThan(0.002);
    expect(off(drop / air, row.share)).toBeLessThan(0.002);
  }
});

test.each([
  ['3 m gates', beamOf(0.5, 200, 3), Infinity],
  ['the smallest volume', beamOf(0.01, 1, 0.1), Infinity],
  ['a beam far wider than its gate', beamOf(3, 20_000, 5), Infinity],
  ['a long drift through a thin beam', beamOf(0.2, 300, 10, 60), Infinity],
  ['a drift of a millimetre', beamOf(0.3, 1000, 30, 1e-3), Infinity],
  ['eddies smaller than the volume', beamOf(1, 3000, 150, 20), 2],
])('%s: the closed forms agree with the defining integral', (_, beam, outerScale) => {
  const distances = [0, 0.001, 0.3, 3.4, 15];
  summedSpreads(beam, outerScale, distances).forEach((expected, i) => {
    expect(off(spreadOf(beam, outerScale, distances[i]), expected)).toBeLessThan(2e-4);
  });
});

describe('drops that fell through random fields', () => {
  const rows = referenceRows('beam/falling-drops.csv');

  test('keep shares within 3 % of the formula, in air within 3.5 %', () => {
    expect(rows).toHaveLength(27);
    for (const row of rows) {
      const [air, drop] = [0, distanceOf(row.diameter_mm)].map((l) => spreadOf(beamIn(row), 100, l));
      expect(off(drop / air, row.share)).toBeLessThan(0.03);
      expect(off(Math.cbrt(row.edr) * air, row.sigma_m_s)).toBeLessThan(0.035);
    }
  });

  test("and within 1.3 %, or 3 % at ε = 0.05, of the integral over the fields' own wave numbers", () => {
    for (const row of rows) {
      const [air, drop] = summedSpreads(beamIn(row), 100, [0, distanceOf(row.diameter_mm)], [0.002, 20]);
      expect(off(drop / air, row.share)).toBeLessThan(row.edr > 0.005 ? 0.03 : 0.013);
      expect(off(Math.cbrt(row.edr) * air, row.sigma_m_s)).toBeLessThan(0.015);
    }
  });
});

/** Gauss's series, after Pfaff's transformation where x is negative. */
function hypergeometric(a, b, c, x) {
  if (x < 0) return pow(1 - x, -a) * hypergeometric(a, c - b, c, x / (x - 1));
  let sum = 1;
  for (let n = 0, term = 1; Math.abs(term) > 1e-13; n++)
    sum += term *= ((a + n) * (b + n) * x) / ((c + n) * (n + 1));
  return sum;
}

test.each([300, 1000, 6700, 30_000, 200_000])(
  "at %p m, the air's σ is C·Γ(2/3)·(ε·σz)^(2/3)·₂F₁",
  (range) => {
    const beam = beamOf(0.3, range, 30);
    const [width, depth] = widthsOf(beam);
    const variance =
      1.5 * 1.354117939 * pow(depth, 2 / 3) * hypergeometric(-1 / 3, 2, 2.5, 1 - pow(width / depth, 2));
    expect(off(spreadOf(beam, Infinity), sqrt(variance))).toBeLessThan(2e-5);
  },
);

test('a thin beam has the σ² of the measured structure function, 1.01·(ε·σz)^(2/3), to 2 %', () => {
  expect(off(pow(spreadOf(beamOf(0.01, 10, 30), Infinity), 2), 1.01 * pow(10.5, 2 / 3))).toBeLessThan(0.02);
});

test('in any volume, the spread falls with the inertial distance, and grows with the drift and the outer scale', () => {
  const logUniform = (from, to) =>
    fc.noBias(fc.integer({ min: 0, max: 999 })).map((i) => from * pow(to / from, i / 999));
  const volume = fc.tuple(
    logUniform(0.01, 30),
    logUniform(1, 1e6),
    logUniform(0.1, 1e4),
    logUniform(1e-3, 5e5),
  );
  const holds = ([degrees, range, gate, drift], outerScale, distance) => {
    const beam = beamOf(degrees, range, gate, drift);
    const spread = spreadOf(beam, outerScale, distance);
    expect(spread).toBeGreaterThan(spreadOf(beam, outerScale, 2 * distance));
    expect(spread).toBeLessThan(spreadOf(beam, outerScale));
    expect(spread / spreadOf({ ...beam, drift: 2 * drift }, outerScale, distance)).toBeLessThan(1 + 1e-4);
    expect(spread / spreadOf(beam, 2 * outerScale, distance)).toBeLessThan(1 + 1e-4);
  };
  fc.assert(fc.property(volume, logUniform(0.1, 1e7), logUniform(1e-3, 15), holds), { seed: 3, numRuns: 60 });
});
