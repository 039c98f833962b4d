import { meanAndDeviation } from '@dropspec/physics';
import { compute } from '../support/results.ts';

const dry = { radar: { noise: -10, nyquist: 5, bins: 10_000 }, dsd: { N0: 0 } };
const FLOOR = 0.1 / 10;

test('N0 = 0 gives the noise alone, and missing moments', async () => {
  const result = await compute(dry, { sigma: 0.3, seeds: 2, bins: 256 });
  expect(new Set(result.spectrum)).toEqual(new Set([Math.fround(FLOOR)]));
  for (const name of [
    'reflectivity',
    'mean_velocity',
    'kurtosis',
    'left_edge',
    'right_slope',
    'mass_weighted_diameter',
    'signal_to_noise_ratio',
  ]) {
    expect([name, result[name][0]]).toEqual([name, NaN]);
  }
  expect([result.rain_rate[0], result.lwc[0], result.specific_attenuation[0]]).toEqual([0, 0, 0]);
});

test.each([1, 7, 400])(
  'with %p averages, bins have the mean and variance of so many exponential draws',
  async (averages) => {
    const { spectrum } = await compute(dry, { averages, 'dsd.mu': [0, 1, 2, 3] });
    const { mean, deviation } = meanAndDeviation(spectrum.map((value) => value / FLOOR));
    // Four standard errors of each estimate.
    expect(Math.abs(mean - 1)).toBeLessThan(4 / Math.sqrt(averages * spectrum.length));
    expect(Math.abs(deviation ** 2 * averages - 1)).toBeLessThan(
      4 * Math.sqrt((2 + 6 / averages) / spectrum.length),
    );
  },
);

test('fluctuations follow the seed, and differ between spectra', async () => {
  const draw = async (noise_seed) =>
    (await compute(dry, { averages: 5, bins: 64, noise_seed, Lambda: [1, 2] })).spectrum;
  const [first, again, other] = [await draw(1), await draw(1), await draw(2)];
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
  expect(first.slice(64)).not.toEqual(first.slice(0, 64));
});

test('moments are those of the signal, and edges lie where it meets the noise', async () => {
  const rain = { model: 'convolution', turbulence: { sigma: 0.3 }, dsd: { marshall_palmer: 5 } };
  const [clean, noisy] = [await compute(rain), await compute(rain, { noise: 10, averages: 3 })];
  expect(noisy.spectrum_width).toEqual(clean.spectrum_width);
  expect(noisy.signal_to_noise_ratio[0]).toBeCloseTo(clean.reflectivity[0] - 10, 10);
  const above = clean.velocity.filter((_, bin) => clean.spectrum[bin] > 10 / 24);
  expect(above[0] - noisy.left_edge[0]).toBeGreaterThan(0);
  expect(above[0] - noisy.left_edge[0]).toBeLessThan(24 / 512);
  expect(noisy.right_edge[0] - above.at(-1)).toBeGreaterThan(0);
  expect(noisy.right_edge[0] - above.at(-1)).toBeLessThan(24 / 512);
});
