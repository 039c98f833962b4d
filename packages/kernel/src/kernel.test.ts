import fc from 'fast-check';
import {
  airAt,
  dropFallingAt,
  FALL_SPEED_LAWS,
  randomField,
  seededRandom,
  unitWindGenerator,
  volumePoints,
} from '@dropspec/physics';
import {
  columnsOf,
  computeSpectra,
  fieldVelocities,
  inertialResponse,
  referenceFieldVelocities,
  referenceInertialResponse,
  referenceSpectrum,
} from './index.ts';

const air = airAt(288.15, 1e5);
const dropAt = (diameter) => dropFallingAt(FALL_SPEED_LAWS.beard1976(diameter, air), diameter, air);
const windOf = (sigma, seed, samples = 400) =>
  unitWindGenerator({ timeScale: 0.5, samplingRate: 20, samples })(seed).map((w) => sigma * w);
const evenEdges = (from, to, classes) =>
  Float64Array.from({ length: classes + 1 }, (_, i) => from + ((to - from) * i) / classes);
const motion = {
  edges: evenEdges(1e-5, 6e-3, 61),
  dropAt,
  grid: { start: -12, width: 0.05 },
  interval: 0.05,
  firstAveraged: 200,
  steps: 3,
};
const NO_SHORTCUTS = { nodeSpacing: 0.004, memory: Infinity };

/** The most that any class would have to be moved to match, m/s: the earth mover's distance. */
function largestShift(response, expected, binWidth) {
  const shifts = expected.map((row, c) => {
    const { values } = referenceSpectrum([1, -1], [response[c], row]);
    let [surplus, work] = [0, 0];
    for (const difference of values) work += Math.abs((surplus += difference));
    return work * binWidth;
  });
  return Math.max(...shifts);
}

describe('against the float64 reference', () => {
  test('float32 with its own log, exp and exponential step is within 0.3 mm/s in any wind', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 150 }),
        fc.nat(),
        fc.integer({ min: 0, max: 200 }),
        (centimetres, seed, firstAveraged) => {
          const winds = [windOf(centimetres / 100, seed), windOf(centimetres / 100, seed + 1)];
          const problem = { ...motion, firstAveraged };
          const response = inertialResponse(problem, NO_SHORTCUTS, winds);
          expect(largestShift(response, referenceInertialResponse(problem, winds), 0.05)).toBeLessThan(3e-4);
        },
      ),
      { seed: 1, numRuns: 10 },
    );
  });

  test('interpolating between nodes 0.15 apart in ln D is within 1 mm/s', () => {
    const winds = [windOf(0.45, 0)];
    const response = inertialResponse(motion, { ...NO_SHORTCUTS, nodeSpacing: 0.15 }, winds);
    expect(largestShift(response, referenceInertialResponse(motion, winds), 0.05)).toBeLessThan(1e-3);
  });

  test('twelve response times of spin-up are as good as all of it, and none is not', () => {
    const winds = [windOf(1, 0)];
    const whole = inertialResponse(motion, NO_SHORTCUTS, winds);
    const shiftWith = (memory) =>
      largestShift(inertialResponse(motion, { ...NO_SHORTCUTS, memory }, winds), whole, 0.05);
    expect(shiftWith(95)).toBeLessThan(1e-5);
    expect(shiftWith(0)).toBeGreaterThan(1e-3);
  });

  test('a class that is hundreds of bins wide is spread evenly over them', () => {
    const problem = {
      ...motion,
      edges: Float64Array.of(1e-4, 1e-3, 1.001e-3, 5e-3),
      grid: { start: 0, width: 0.01 },
    };
    const winds = [windOf(0.3, 2)];
    const response = inertialResponse(problem, NO_SHORTCUTS, winds);
    expect(largestShift(response, referenceInertialResponse(problem, winds), 0.01)).toBeLessThan(1e-4);
  });

  test('gamma weights, the blocked product and the integrals are within 2e-5, for any sizes', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 70 }),
        fc.integer({ min: 1, max: 40 }),
        fc.nat(),
        (classes, count, seed) => {
          const random = seededRandom(seed);
          const randoms = (length) => Float64Array.from({ length }, random);
          const diameters = randoms(2 * classes).map((x) => 0.05 + 4 * x);
          const quadrature = {
            classes,
            diameters,
            backscatter: randoms(2 * classes),
            integrands: randoms(8 * classes),
          };
          const response = Array.from({ length: classes }, () => ({
            first: Math.floor(40 * random()) - 20,
            values: randoms(1 + 20 * random()),
          }));
          const gammas = Array.from({ length: count }, () => ({
            logScale: 5 * random(),
            mu: 6 * random() - 1,
            slope: 6 * random(),
          }));
          const densityOf = ({ logScale, mu, slope }) =>
            diameters.map((d) => Math.exp(logScale - slope * d) * d ** mu);
          // Every other distribution goes in as a table of values, as measured ones do.
          const densityAt = (i) => (i % 2 ? Float32Array.from(densityOf(gammas[i])) : gammas[i]);
          const bins = columnsOf(response);
          const out = {
            spectra: new Float32Array(count * bins.count),
            integrals: new Float32Array(4 * count),
          };
          computeSpectra(
            {
              points: quadrature,
              sets: [{ rows: [...gammas.keys()], quadrature: () => quadrature }],
              responses: [response],
              bins,
              densityAt,
            },
            out,
          );

          const expected = gammas.map(densityOf).map((density) => {
            const terms = density.map((n, at) => n * quadrature.backscatter[at]);
            const weights = response.map((_, c) => terms[c] + terms[classes + c]);
            const integrals = [0, 1, 2, 3].map((k) =>
              density.reduce((sum, n, at) => sum + n * quadrature.integrands[4 * at + k], 0),
            );
            return { spectrum: [...referenceSpectrum(weights, response).values], integrals };
          });
          const wanted = [
            ...expected.flatMap(({ spectrum }) => spectrum),
            ...expected.flatMap(({ integrals }) => integrals),
          ];
          const got = [...out.spectra, ...out.integrals];
          expect(wanted.filter((value, i) => !(Math.abs(got[i] - value) <= 2e-5 * value))).toEqual([]);
        },
      ),
      { seed: 2, numRuns: 40 },
    );
  });
});

test('every class keeps exactly its power, also past the samples that one counter holds', () => {
  const problem = { ...motion, edges: evenEdges(4e-3, 8e-3, 5), steps: 1 };
  for (const { values } of inertialResponse(problem, { nodeSpacing: 0.3, memory: 100 }, [
    windOf(0.001, 0, 140_000),
  ])) {
    expect(values.reduce((a, b) => a + b)).toBeCloseTo(1, 14);
  }
});

test('a chunk has the very rows that it has within the whole range', () => {
  const [winds, shortcuts] = [[windOf(0.45, 0)], { nodeSpacing: 0.2, memory: 100 }];
  const chunk = inertialResponse({ ...motion, edges: motion.edges.subarray(20, 30) }, shortcuts, winds);
  expect(largestShift(chunk, inertialResponse(motion, shortcuts, winds).slice(20, 29), 0.05)).toBeLessThan(
    1e-6,
  );
});

test('drops answer a random field as in float64, for counts that fill no whole vector', () => {
  const beam = { beamwidth: 0.005, range: 700, rangeResolution: 30, drift: 10 };
  const waves = randomField(3, beam, Infinity).waves.slice(1);
  const positions = volumePoints(beam).positions.subarray(0, 3 * 37);
  const distances = [0, 0.87, 3.23];
  const expected = referenceFieldVelocities(waves, positions, distances);
  const errors = fieldVelocities(waves, positions, distances).flatMap((velocities, j) =>
    Array.from(velocities, (velocity, i) => Math.abs(velocity - expected[j][i])),
  );
  expect(errors).toHaveLength(3 * 37);
  // For ε = 1 m² s⁻³, the spread is 2.3 m/s.
  expect(Math.max(...errors)).toBeLessThan(2e-4);
});
