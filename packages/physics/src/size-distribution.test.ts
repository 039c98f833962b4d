import fc from 'fast-check';
import { logGamma, marshallPalmer, normalizedGamma, smoothDensity, smoothEdgeValues } from './index.ts';

function moment({ logIntercept, mu, slope }, order) {
  let sum = 0;
  for (let d = 0.0005; d < 30; d += 0.001)
    sum += Math.exp(logIntercept - slope * d) * d ** (mu + order) * 0.001;
  return sum;
}

test('ln Γ matches factorials and Γ(½)', () => {
  expect(logGamma(0.5)).toBeCloseTo(Math.log(Math.PI) / 2, 12);
  expect(logGamma(6)).toBeCloseTo(Math.log(120), 12);
  expect(logGamma(14)).toBeCloseTo(Math.log(6_227_020_800), 12);
});

test.each([-1, 0, 3.5, 20])('a normalized gamma with mu = %p has the Dm and Nw that define it', (mu) => {
  const shape = normalizedGamma(1.4, mu);
  expect(moment(shape, 4) / moment(shape, 3)).toBeCloseTo(1.4, 5);
  expect(((256 / 6) * moment(shape, 3)) / 1.4 ** 4).toBeCloseTo(1, 5);
});

test('Marshall and Palmer', () => {
  expect(Math.exp(marshallPalmer(10).logIntercept)).toBeCloseTo(8000, 6);
  expect(marshallPalmer(10).slope).toBeCloseTo(2.528, 3);
  expect(Math.exp(marshallPalmer(0).logIntercept)).toBe(0);
});

test("smoothing keeps each class's count, has no steps and is never negative", () => {
  const concentration = fc.oneof(fc.constant(0), fc.double({ min: 1e-3, max: 1e5, noNaN: true }));
  const classes = fc.array(fc.tuple(fc.integer({ min: 1, max: 20 }), concentration), {
    minLength: 1,
    maxLength: 12,
  });
  fc.assert(
    fc.property(classes, (drawn) => {
      const upper = drawn.map((_, i) =>
        drawn.slice(0, i + 1).reduce((edge, [width]) => edge + width / 20, 0.2),
      );
      const means = drawn.map(([, mean]) => mean);
      const ends = smoothEdgeValues({ lower: [0.2, ...upper.slice(0, -1)], upper }, means);
      means.forEach((mean, c) => {
        const values = Array.from({ length: 200 }, (_, i) =>
          smoothDensity(ends[2 * c], ends[2 * c + 1], mean, (i + 0.5) / 200),
        );
        expect(Math.min(...values)).toBeGreaterThanOrEqual(0);
        expect(Math.abs(values.reduce((a, b) => a + b) / 200 - mean)).toBeLessThanOrEqual(1e-4 * mean);
      });
      expect(means.slice(1).map((_, c) => ends[2 * c + 1])).toEqual(
        means.slice(1).map((_, c) => ends[2 * c + 2]),
      );
    }),
    { seed: 1 },
  );
});
