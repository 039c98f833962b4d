import { compute } from '../support/results.ts';

const observed = (radar, dsd = { Lambda: 2.5 }) =>
  compute({
    model: 'convolution',
    radar: { bins: 256, ...radar },
    turbulence: { sigma: 0.3 },
    drops: { max_diameter: 4 },
    dsd,
    output: { observed_moments: true },
  });

test('far above the noise and unfolded, they are the moments of the attenuated signal', async () => {
  const one = await observed({ noise: -30, averages: 400, path_loss: 6 });
  expect(one.observed_reflectivity[0]).toBeCloseTo(one.reflectivity[0] - 6, 1);
  expect(one.observed_mean_velocity[0]).toBeCloseTo(one.mean_velocity[0], 1);
  expect(one.observed_spectrum_width[0]).toBeCloseTo(one.spectrum_width[0], 1);
});

test('they are those of the folded spectrum', async () => {
  const {
    spectrum,
    velocity,
    observed_mean_velocity: [mean],
    mean_velocity: [unfolded],
  } = await observed({ nyquist: 5 });
  const sum = (weight) => spectrum.reduce((total, value, bin) => total + value * weight(bin), 0);
  expect(mean).toBeCloseTo(sum((bin) => velocity[bin]) / sum(() => 1), 2);
  expect(unfolded - mean).toBeGreaterThan(1);
});

test('noise hides the tails, and so narrows the spectrum', async () => {
  const {
    observed_spectrum_width: [seen],
    spectrum_width: [width],
  } = await observed({ noise: 25, averages: 40 });
  expect(seen).toBeLessThan(width);
  expect(seen).toBeGreaterThan(0.5 * width);
});

test('noise alone is seldom taken for an echo', async () => {
  const { observed_reflectivity: echoes } = await observed(
    { noise: 0, averages: 20, noise_seed: { from: 1, to: 3000, step: 1 } },
    { N0: 0 },
  );
  expect(echoes).toHaveLength(3000);
  expect(echoes.filter(Number.isFinite).length).toBeLessThan(15);
});

test('without averages, an echo is missing once its peak is under a tenth of the noise', async () => {
  const losses = Array.from({ length: 131 }, (_, loss) => loss);
  const peak = Math.max(...(await observed({})).spectrum);
  const margin = 10 * Math.log10(peak / (0.1 * (1e-2 / 24)));
  const dimmed = await observed({ noise: -20, path_loss: losses });
  expect(Math.min(...dimmed.signal_to_noise_ratio)).toBeLessThan(-80);
  for (const name of ['reflectivity', 'mean_velocity', 'spectrum_width', 'skewness', 'kurtosis'])
    expect(Array.from(dimmed[`observed_${name}`], Number.isFinite)).toEqual(
      losses.map((loss) => loss < margin),
    );
  const last = Math.floor(margin);
  expect(dimmed.observed_reflectivity[last]).toBeCloseTo(dimmed.reflectivity[0] - last, 3);
  expect(Math.abs(dimmed.signal_to_noise_ratio[last] + 18)).toBeLessThan(1.5);
});
