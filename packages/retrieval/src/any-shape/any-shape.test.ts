import fc from 'fast-check';
import { normalEquations } from '@dropspec/kernel';
import { meanOfExponentials, seededRandom } from '@dropspec/physics';
import { computeInMemory, firstPoint, readSettings } from '@dropspec/sweep';
import { prepare } from '../spectrum/prepare.ts';
import { dot } from '../solver/linear-algebra.ts';
import { gateAt } from './gate.ts';
import { measurementOf } from './measurement.ts';
import { expand } from './posterior.ts';
import { findMode } from '../solver/scoring.ts';
import { usualRoughness } from './smoothness.ts';
import { speckleOf } from './speckle.ts';
import {
  COLUMNS,
  LOG_FLOOR,
  LOG_SIGMA,
  MEAN_OF_DWELLS,
  SpectrumModel,
  unknownsFor,
  UPDRAFT,
} from './spectrum-model.ts';
import { COEFFICIENTS } from './spline.ts';

const { settings } = readSettings({
  model: 'inertial3d',
  radar: { nyquist: 6, bins: 96, beamwidth: 0.3, range: 800, range_resolution: 30, broadening: 0.1 },
  air: { updraft: 0.4 },
  turbulence: { sigma: 0.3 },
  drops: { max_diameter: 5 },
  dsd: { N0: 8000, Lambda: 2.5 },
});
const gate = gateAt(firstPoint({ settings }));
const receiver = { firstCentre: -6 + 1 / 16, width: 1 / 8, bins: 96, period: 12 };

/** A cubic spline holds the square of √D exactly, but for this constant. */
const spacing = Math.sqrt(gate.spline.diameterOf(2)) - Math.sqrt(gate.spline.diameterOf(1));
const exponential = new Float64Array(COLUMNS)
  .map((_, k) =>
    k < COEFFICIENTS ? Math.log(8000) - 2.5 * (gate.spline.diameterOf(k) - (spacing * spacing) / 3) : 0,
  )
  .with(UPDRAFT, 0.4)
  .with(LOG_SIGMA, Math.log(0.3))
  .with(LOG_FLOOR, Math.log(1e-4));

const model = new SpectrumModel(gate, receiver);

test("the model's spectrum is the simulator's, folded, within 0.05 dB", () => {
  const { spectrum } = computeInMemory({ settings, inputs: {} });
  const errors = Array.from(model.valuesAt(exponential), (value, bin) =>
    spectrum[bin] > 0.1 ? Math.abs(10 * Math.log10(value / spectrum[bin])) : 0,
  );
  expect(errors.filter(Boolean).length).toBeGreaterThan(60);
  expect(Math.max(...errors)).toBeLessThan(0.05);
});

const slopeOf = (f, unknowns, k) =>
  (f(unknowns.with(k, unknowns[k] + 1e-5)) - f(unknowns.with(k, unknowns[k] - 1e-5))) / 2e-5;

test.each([
  ['one radar', [model]],
  [
    'a second radar, with a mean of dwells',
    [model, new SpectrumModel(gate, { ...receiver, bins: 95 }, 1, 1.1, MEAN_OF_DWELLS)],
  ],
])('the normal equations of %s are those of finite differences', (_, models) => {
  const size = unknownsFor(models.length);
  const moves = fc.array(fc.double({ min: -0.4, max: 0.4, noNaN: true }), {
    minLength: size,
    maxLength: size,
  });
  const valuesAt = (unknowns) => models.flatMap((own) => [...own.valuesAt(unknowns)]);
  // The first radar has no gain and no offset.
  const free = [...Array(size).keys()].filter((k) => k <= LOG_FLOOR || k >= COLUMNS);
  fc.assert(
    fc.property(moves, (move) => {
      const unknowns = Float64Array.from(move, (value, k) => value + (exponential[k] ?? 0));
      const values = valuesAt(unknowns);
      const slopes = free.map((k) => {
        const [above, below] = [1e-6, -1e-6].map((step) => valuesAt(unknowns.with(k, unknowns[k] + step)));
        return values.map((value, bin) => (above[bin] - below[bin]) / 2e-6 / value);
      });
      // Each bin then has a precision of 1/value², and a residual of its value.
      const likelihoodOf = (own) => ({
        observed: own.map((value) => 2 * value),
        offset: 0,
        weights: own.map(() => 1),
      });
      const { downhill, information } = normalEquations(
        models.map((own) => ({
          spectrum: own.at(unknowns),
          likelihood: likelihoodOf(own.valuesAt(unknowns)),
        })),
        unknowns,
      );
      free.forEach((k, i) => {
        expect(downhill[k]).toBeCloseTo(
          slopes[i].reduce((sum, slope) => sum + slope),
          3,
        );
        // The information leaves out the slopes that are under 1e-3.
        const sumOf = (some) => some.reduce((sum, slope) => sum + Math.abs(slope), 0);
        const isOff = (l, j) =>
          j <= i &&
          Math.abs(information[k * size + l] - dot(slopes[i], slopes[j])) >
            1e-3 * (sumOf(slopes[i]) + sumOf(slopes[j])) + 1e-6;
        expect(free.filter(isOff)).toEqual([]);
      });
    }),
    { seed: 3, numRuns: 3 },
  );
});

describe('on a spectrum without speckle', () => {
  const likelihood = {
    observed: model.valuesAt(exponential),
    offset: 0,
    weights: new Float64Array(96).fill(200),
  };
  const problem = {
    channels: [{ model, likelihood }],
    priors: [],
    roughness: usualRoughness(gate.spline),
  };
  const start = exponential.map(
    (value, k) =>
      value + (k < COEFFICIENTS ? 0.5 * Math.sin(k / 3) : k === UPDRAFT ? 0.2 : k === LOG_SIGMA ? 0.3 : 0),
  );

  test("the posterior's gradient is that of its cost", () => {
    const { downhill } = expand(problem, start);
    for (const k of [0, 9, 20, 33, UPDRAFT, LOG_SIGMA, LOG_FLOOR])
      expect(downhill[k]).toBeCloseTo(-slopeOf((moved) => expand(problem, moved).cost, start, k) / 2, 1);
  });

  test('scoring finds the air that it was made in, and leaves a fixed unknown alone', () => {
    const { unknowns } = findMode((at) => expand(problem, at), start, {
      fixed: [COLUMNS - 1],
      tolerance: 1e-4,
      reach: start.map(() => 1),
    });
    expect(unknowns[UPDRAFT]).toBeCloseTo(0.4, 1);
    expect(Math.exp(unknowns[LOG_SIGMA])).toBeCloseTo(0.3, 1);
    expect(unknowns[COLUMNS - 1]).toBe(0);
  });
});

test("scoring follows Rosenbrock's valley to its minimum", () => {
  const valley = ([x, y]) => {
    const [along, across] = [1 - x, 10 * (y - x * x)];
    return {
      cost: along * along + across * across,
      downhill: Float64Array.of(along + 20 * x * across, -10 * across),
      information: Float64Array.of(1 + 400 * x * x, 0, -200 * x, 100),
    };
  };
  const { unknowns } = findMode(valley, Float64Array.of(-1.2, 1), {
    fixed: [],
    tolerance: 1e-12,
    reach: Float64Array.of(9, 9),
  });
  expect([...unknowns]).toEqual([expect.closeTo(1, 4), expect.closeTo(1, 4)]);
});

describe('the noise estimate', () => {
  const speckle = (averages, length) => {
    const random = seededRandom(averages, 7);
    return Float64Array.from({ length }, () => meanOfExponentials(averages, random));
  };

  test.each([10, 100, 1000])('finds %p averages of independent bins', (averages) => {
    const found = speckleOf(speckle(averages, 4000).map(Math.log));
    expect(found.averages / averages).toBeCloseTo(1, 0.7);
    expect(found.redundancy).toBe(1);
  });

  test('counts bins that share half their speckle as half', () => {
    const independent = speckle(50, 4001);
    const found = speckleOf(
      independent.subarray(1).map((value, bin) => Math.log((value + independent[bin]) / 2)),
    );
    expect(found.averages / 100).toBeCloseTo(1, 0.7);
    expect(found.redundancy).toBeCloseTo(2, 0);
  });

  const noisy = speckle(100, 256).map(
    (value, bin) => value * (2 + 1000 * Math.exp(-(((bin - 160) / 15) ** 2))),
  );
  const measured = (values) =>
    measurementOf(
      prepare({ spectrum: { firstVelocity: -8, velocityStep: 1 / 16, values }, radar: {} }, 0.93),
    );

  test('finds the floor under a signal', () => {
    expect(measured(noisy)).toMatchObject({ floor: expect.closeTo(2, 1), addedNoise: 0 });
  });

  test('puts back about the noise that was subtracted', () => {
    expect(measured(noisy.map((value) => value - 2)).addedNoise).toBeCloseTo(2, 0);
  });

  test('takes blanked tails as upper limits, and a gap in the peak as missing', () => {
    const { upperLimits, observed } = measured(
      noisy.map((value, bin) => (value < 3 || bin === 160 ? NaN : value)),
    );
    expect([upperLimits[10], upperLimits[160], observed[160]]).toEqual([1, 0, NaN]);
  });
});
