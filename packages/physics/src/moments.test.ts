import { edgesOf, momentsOf } from './index.ts';

const bins = { firstCentre: -5, width: 0.01 };
const sampled = (shape) => Float64Array.from({ length: 4000 }, (_, i) => shape(-5 + 0.01 * i));

test('a Gaussian has its own moments, edges and slopes', () => {
  const spectrum = sampled((v) => Math.exp(-(((v - 2) / 0.5) ** 2) / 2));
  const moments = momentsOf(spectrum, bins);
  const near = (value, digits = 8) => expect.closeTo(value, digits);
  expect(moments).toMatchObject({ mean: near(2), width: near(0.5), skewness: near(0), kurtosis: near(3) });
  const reach = 0.5 * Math.sqrt(2 * Math.log(1000));
  expect(edgesOf(spectrum, bins, moments.peak, 1e-3)).toEqual({
    leftEdge: near(2 - reach, 3),
    rightEdge: near(2 + reach, 3),
    leftSlope: near(30 / reach, 2),
    rightSlope: near(-30 / reach, 2),
  });
});

test('a gamma density of shape 4 has skewness 1 and kurtosis 4.5', () => {
  const { skewness, kurtosis } = momentsOf(
    sampled((v) => (v > 0 ? v ** 3 * Math.exp(-v) : 0)),
    bins,
  );
  expect(skewness).toBeCloseTo(1, 5);
  expect(kurtosis).toBeCloseTo(4.5, 4);
});

test('an edge is the outermost crossing, beyond any notch', () => {
  const edges = edgesOf([0, 4, 0, 8, 0, 4], { firstCentre: 0, width: 1 }, 3, 2);
  expect(edges).toMatchObject({ leftEdge: 0.5, rightEdge: 5.5 });
});

test('what has no meaning is missing', () => {
  expect(momentsOf([0, 0], bins).mean).toBeNaN();
  expect(momentsOf([0, 0, 0, 0.1], bins)).toMatchObject({ width: 0, skewness: NaN, kurtosis: NaN });
  expect(edgesOf([1, 2, 1], bins, 1, 5).leftEdge).toBeNaN();
});
