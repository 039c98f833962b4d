import { meanAndDeviation } from '@dropspec/physics';
import { compute, worstDecibels } from '../support/results.ts';

const rain = {
  radar: { bins: 128 },
  turbulence: { sigma: 0.45, time_scale: 0.5, duration: 30, spin_up: 5 },
  drops: { max_diameter: 4 },
  dsd: { N0: 8000, Lambda: 2 },
  output: { standard_error: true },
};

// 20 seeds make batches of unequal size.
test('it agrees with the scatter of 60 independent runs', async () => {
  const runs = [];
  for (let run = 0; run < 60; run++)
    runs.push(await compute(rain, { seeds: Array.from({ length: 20 }, (_, i) => 20 * run + i) }));
  const binAt = (speed) => runs[0].velocity.findIndex((v) => v > speed);
  const checks = [
    ...['mean_velocity', 'spectrum_width', 'skewness', 'right_edge'].map((name) => [name, 0]),
    ...[2, 4, 7, 9].map((v) => ['spectrum', binAt(v)]),
  ];
  for (const [name, at] of checks) {
    const scatter = meanAndDeviation(runs.map((run) => run[name][at])).deviation;
    const reported = Math.sqrt(
      meanAndDeviation(runs.map((run) => run[`${name}_standard_error`][at] ** 2)).mean,
    );
    // The scatter of 60 runs is itself uncertain by 9 %.
    expect([name, at, Math.abs(reported / scatter - 1) < 0.3]).toEqual([name, at, true]);
  }
});

test("for the spectrum it is the textbook error of the seeds' mean", async () => {
  const singles = await Promise.all(
    [0, 1, 2, 3, 4].map((seed) => compute(rain, { seeds: [seed], standard_error: false })),
  );
  const bins = [...singles[0].spectrum.keys()].map((bin) =>
    meanAndDeviation(singles.map(({ spectrum }) => spectrum[bin])),
  );
  const result = await compute(rain, { seeds: 5 });
  expect(
    worstDecibels(
      result.spectrum,
      bins.map(({ mean }) => mean),
    ),
  ).toBeLessThan(1e-4);
  expect(
    worstDecibels(
      result.spectrum_standard_error,
      bins.map(({ deviation }) => deviation / 2),
    ),
  ).toBeLessThan(1e-2);
});

test('it is zero for a formula, and missing where the moment is', async () => {
  const result = await compute(rain, { model: ['inertial', 'convolution'], seeds: 4, N0: [0, 8000] });
  expect([...result.right_edge_standard_error]).toEqual([NaN, expect.any(Number), NaN, 0]);
  expect(result.right_edge_standard_error[1]).toBeGreaterThan(0);
  expect(new Set(result.spectrum_standard_error.slice(256))).toEqual(new Set([0]));
});
