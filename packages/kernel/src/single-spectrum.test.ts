import fc from 'fast-check';
import { fold, powerSums } from './index.ts';

const spectra = fc.array(fc.integer({ min: 0, max: 1000 }), { minLength: 1, maxLength: 70, size: 'max' });

test('power sums are about the first highest value, and exact for whole numbers', () => {
  const property = fc.property(spectra, (values) => {
    const peak = values.indexOf(Math.max(...values));
    const expected = [0, 1, 2, 3, 4].map((n) =>
      values.reduce((sum, value, i) => sum + value * (i - peak) ** n, 0),
    );
    const got = powerSums(values);
    expect([got.peak, ...got.sums]).toEqual([peak, ...expected]);
  });
  fc.assert(property, { seed: 1 });
});

test('folding puts each value into its bin modulo their number, however often it goes round', () => {
  const property = fc.property(
    spectra,
    fc.integer({ min: -99, max: 99 }),
    fc.integer({ min: 1, max: 40 }),
    (values, first, bins) => {
      const expected = new Float32Array(bins);
      values.forEach((value, i) => (expected[(first + i + 100 * bins) % bins] += value * 2 ** 50));
      const out = new Float32Array(bins).fill(7);
      // The factor alone is beyond float32.
      fold(
        values.map((value) => value * 2 ** -90),
        first,
        2 ** 140,
        out,
      );
      expect(out).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 2 });
});
