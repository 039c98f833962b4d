import { gaussianExcess } from './index.ts';

// SciPy: norm.pdf(z) − z·norm.sf(z).
test.each([
  [0, 3.989422804014e-1],
  [0.7, 1.428793768106e-1],
  [2.999, 3.83506433221e-4],
  [3.001, 3.808066327259e-4],
  [4.567, 4.990829151311e-7],
  [6.5, 5.915623525445e-12],
])('the excess over %p is %p', (z, expected) => {
  expect(gaussianExcess(z) / expected).toBeCloseTo(1, 8);
});
