import fc from 'fast-check';
import { meanOfExponentials, seededRandom } from '@dropspec/physics';
import { clutterBins } from './clutter.ts';

const STEP = 1 / 16;
const bell = (velocity, centre, width) => Math.exp(-(((velocity - centre) / width) ** 2) / 2);

/** Rain on a noise of 1, with what `more` adds at each velocity. */
function spectrumWith(more, { averages = 40, seed = 1, updraft = 0, firstVelocity = -8 + STEP / 2 } = {}) {
  const random = seededRandom(seed);
  const values = Float64Array.from({ length: 256 }, (_, bin) => {
    const velocity = firstVelocity + bin * STEP;
    return (
      (1 + 1e4 * bell(velocity, 4.5 - updraft, 1) + more(velocity)) * meanOfExponentials(averages, random)
    );
  });
  return { firstVelocity, velocityStep: STEP, values };
}
const line = (velocity) => (Math.abs(velocity) < STEP ? 300 : 0);
const subtracted = (spectrum) => ({ ...spectrum, values: spectrum.values.map((value) => value - 1) });
const blanked = (spectrum) => ({
  ...spectrum,
  values: spectrum.values.map((value) => (value > 1.4 ? value - 1 : NaN)),
});

test.each([
  ['with its noise', (spectrum) => spectrum],
  ['less its noise', subtracted],
  ['with its weak bins blanked', blanked],
])('a line is found in a spectrum %s, and none where there is only speckle', (_, processed) => {
  expect(clutterBins(processed(spectrumWith(line)), {})).toEqual([125, 126, 127, 128, 129, 130]);
  const conditions = fc.record({
    seed: fc.nat(),
    averages: fc.constantFrom(10, 40, 1000),
    updraft: fc.integer({ min: -2, max: 5 }),
  });
  fc.assert(
    fc.property(conditions, (own) => {
      expect(clutterBins(processed(spectrumWith(() => 0, own)), {})).toEqual([]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a line is followed around the ends of bins that start at 0 m/s', () => {
  expect(clutterBins(spectrumWith(line, { firstVelocity: 0 }), {})).toEqual([253, 254, 255, 0, 1, 2, 3]);
});

test.each([
  [0, 0.12],
  [0, 0.3],
  [0.1, 0.12],
  [-0.3, 0.05],
])('a peak of cloud at %p m/s that is %p m/s wide stays', (centre, width) => {
  for (const height of [5, 300])
    expect(
      clutterBins(
        spectrumWith((velocity) => height * bell(velocity, centre, width)),
        {},
      ),
    ).toEqual([]);
});
