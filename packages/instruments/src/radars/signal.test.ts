import fc from 'fast-check';
import { signalMoments } from './signal.ts';

const [BINS, NYQUIST, NOISE] = [256, 6, 0.001];
const STEP = (2 * NYQUIST) / BINS;

/** A Gaussian of 20 dBZ, folded into the interval, over a flat noise. */
function folded(mean, width, noise = NOISE) {
  const density = (velocity) =>
    (100 * Math.exp(-0.5 * ((velocity - mean) / width) ** 2)) / (width * Math.sqrt(2 * Math.PI));
  const values = Float64Array.from({ length: BINS }, (_, bin) =>
    [-1, 0, 1].reduce((sum, fold) => sum + density(-NYQUIST + bin * STEP + 2 * NYQUIST * fold), noise),
  );
  return { firstVelocity: -NYQUIST, velocityStep: STEP, values };
}

test("gives a Gaussian's moments, wherever it folds", () => {
  const property = fc.property(
    fc.integer({ min: -20, max: 90 }),
    fc.integer({ min: 2, max: 9 }),
    (tenths, wide) => {
      expect(signalMoments(folded(tenths / 10, wide / 10), { averages: 1000 })).toEqual({
        reflectivity: expect.closeTo(20, 2),
        meanVelocity: expect.closeTo(tenths / 10, 2),
        width: expect.closeTo(wide / 10, 2),
        noise: expect.closeTo(10 * Math.log10(NOISE * 2 * NYQUIST), 0),
      });
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('takes a stated noise, and does not subtract it twice', () => {
  const noise = 10 * Math.log10(5 * 2 * NYQUIST);
  const subtracted = folded(5, 0.5, 0);
  subtracted.values = subtracted.values.map((value) => (value > 0.01 ? value : NaN));
  for (const moments of [
    signalMoments({ ...folded(5, 0.5, 5), noise }, { averages: 1e6 }),
    signalMoments({ ...subtracted, noise }, { noiseSubtracted: true }),
  ])
    expect(moments).toMatchObject({
      reflectivity: expect.closeTo(20, 2),
      meanVelocity: expect.closeTo(5, 2),
      noise,
    });
});

test('bridges a missing bin', () => {
  const spectrum = folded(3, 0.5);
  spectrum.values[192] = NaN;
  expect(signalMoments(spectrum, { averages: 1000 }).reflectivity).toBeCloseTo(20, 2);
});

test('finds no signal in noise with a spike, nor in missing bins', () => {
  const spectrum = { firstVelocity: 0, velocityStep: 1 / BINS, values: new Float64Array(BINS).fill(0.1) };
  spectrum.values[7] = 50;
  const none = { reflectivity: NaN, meanVelocity: NaN, width: NaN };
  expect(signalMoments(spectrum, { averages: 20 })).toEqual({ ...none, noise: expect.closeTo(-10, 6) });
  spectrum.values.fill(NaN);
  expect(signalMoments(spectrum, {})).toEqual({ ...none, noise: NaN });
});
