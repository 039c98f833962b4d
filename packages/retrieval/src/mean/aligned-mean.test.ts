import { meanAndDeviation, meanOfExponentials, seededRandom } from '@dropspec/physics';
import { withDwellScatter } from '../retrieval.ts';
import { alignedMean } from './aligned-mean.ts';

const [BINS, STEP] = [128, 0.125];
const UPDRAFTS = [0.83, -0.41, 0.07, -0.92, 0.33, 0.56, -0.29, -0.17];
const SPREAD = Math.sqrt(UPDRAFTS.reduce((sum, one) => sum + one * one, 0) / 7);

/** A Gaussian with a peak of 1, folded into ±8 m/s. */
function dwell(
  updraft,
  { centre = 4, width = 0.5, first = -8, change = (x) => x + 1e-4, radar = {} }: any = {},
) {
  const values = Float64Array.from({ length: BINS }, (_, bin) => {
    const velocity = first + bin * STEP;
    const distance = ((velocity - centre + updraft + 40) % 16) - 8;
    return change(Math.exp(-0.5 * (distance / width) ** 2), velocity);
  });
  return { spectrum: { time: 0, firstVelocity: first, velocityStep: STEP, values }, radar };
}
const meanOf = (options) => alignedMean(UPDRAFTS.map((updraft) => dwell(updraft, options)));
/** Over the bins in which the truth is above `least`. */
const worstError = ({ spectrum }, truth, least = 0.05) =>
  Math.max(
    ...truth.spectrum.values.map((value, bin) =>
      value > least ? Math.abs(spectrum.values[bin] / value - 1) : 0,
    ),
  );

test.each([
  ['a plain line', {}],
  ['a folded one', { centre: 7.9 }],
  ['one two bins wide', { width: 0.25 }],
  ['one with blanked bins', { change: (x) => (x > 0.005 ? x : NaN), radar: { noiseSubtracted: true } }],
])('the mean of %s has its shape, at the mean updraft', (_, options) => {
  const found = meanOf(options);
  expect(worstError(found, dwell(0, options))).toBeLessThan(0.02);
  expect(found.mean!.updraftSpread).toBeCloseTo(SPREAD, 2);
  expect(found).toMatchObject({ hadClutter: false, mean: { count: 8 } });
});

test('the fractions of a bin add no width', () => {
  const { values } = meanOf({ width: 0.25, change: (x) => x }).spectrum;
  const moment = (order) => values.reduce((sum, x, bin) => sum + (x || 0) * (bin * STEP - 12) ** order, 0);
  // Whole bins alone would add 1/12 of a squared bin, which is 2 %.
  expect(Math.abs(moment(2) / moment(0) / 0.25 ** 2 - 1)).toBeLessThan(0.004);
});

test('the speckle is that of the averages that it states', () => {
  const random = seededRandom(1, 2);
  const change = (x) => (x + 0.001) * meanOfExponentials(20, random);
  const means = Array.from({ length: 30 }, () => meanOf({ change, radar: { averages: 20 } }));
  const noise = means.flatMap(({ spectrum }) => Array.from(spectrum.values.subarray(0, 56)));
  const { mean, deviation } = meanAndDeviation(noise);
  expect(means[0].radar.averages / 160).toBeCloseTo(1, 1);
  expect(Math.abs((mean / deviation) ** 2 / 160 - 1)).toBeLessThan(0.12);
});

test('clutter neither steers the alignment nor is smeared into the rain', () => {
  const rain = { centre: 1.5, width: 1, radar: { averages: 100 } };
  const found = meanOf({ ...rain, change: (x, velocity) => x + 1e-4 + (velocity === 0 ? 30 : 0) });
  expect(found.hadClutter).toBe(true);
  expect(found.mean!.updraftSpread).toBeCloseTo(SPREAD, 1);
  expect(worstError(found, dwell(0, rain))).toBeLessThan(0.1);
});

test('the edge of a velocity window does not hold the spectra in place', () => {
  const found = meanOf({ width: 1.2, radar: { minVelocity: 2.5 } });
  expect(Math.abs(found.mean!.updraftSpread / SPREAD - 1)).toBeLessThan(0.03);
});

test('noise alone is averaged in without a shift, and a missing spectrum is not counted', () => {
  const random = seededRandom(3, 4);
  const noise = () => dwell(0, { change: () => 1e-4 * meanOfExponentials(20, random) });
  const missing = dwell(0, { change: () => NaN });
  const found = alignedMean([missing, ...UPDRAFTS.flatMap((updraft) => [noise(), dwell(updraft)])]);
  expect(found.mean!.count).toBe(16);
  expect(found.mean!.updraftSpread).toBeCloseTo(SPREAD, 2);
  expect(worstError(found, dwell(0, { change: (x) => x / 2 + 1e-4 }))).toBeLessThan(0.02);
  expect(alignedMean([noise(), noise()]).mean).toMatchObject({ count: 2, updraftSpread: NaN });
});

test('unfolded spectra may each start at a velocity of their own', () => {
  const found = alignedMean(UPDRAFTS.map((updraft, i) => dwell(updraft, { first: -8 + 1.3 * i })));
  expect(worstError(found, dwell(0))).toBeLessThan(0.02);
  expect(found.mean!.updraftSpread).toBeCloseTo(SPREAD, 2);
});

test.each([
  ['calm air', 0, 0, 1],
  ['large eddies alone', 0, 1, 4],
  ['a wind', 5, NaN, 16],
  ['a gale', 50, 0, 25],
])('the scatter of ε in %s falls with the volumes that pass', (_, wind, updraftSpread, volumes) => {
  const observation = { ...dwell(0), mean: { count: 25, span: 60, updraftSpread } };
  const error = withDwellScatter({ edr: 1, edr_sd: 0 }, { deviation: 0.6, distance: 20, wind }, observation);
  expect(error).toBeCloseTo(0.6 / Math.sqrt(volumes), 9);
});
