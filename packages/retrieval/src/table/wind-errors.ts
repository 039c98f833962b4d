// A table averages a finite sample of winds, whose moments are a little off. Every node shares that error.
import { cube, mean, meanAndDeviation, square } from '@dropspec/physics';
import { type Point, seedCount, type Sweep, turbulenceAt } from '@dropspec/sweep';

/** Enough to know a scatter to 9 %. */
const TRIAL_SEEDS = 64;

/** The standard errors of the mean, the standard deviation and the skewness of the sweep's winds at σ = 1. */
export function windErrors(sweep: Sweep, point: Point): number[] {
  const { wind, firstAveraged } = turbulenceAt(sweep, {
    ...point,
    sigma: 1,
    edr: undefined,
    seeds: TRIAL_SEEDS,
  });
  const moments = Array.from({ length: TRIAL_SEEDS }, (_, seed) => {
    const speeds = Array.from(wind(seed).subarray(firstAveraged));
    return [mean(speeds), mean(speeds.map(square)) / 2, mean(speeds.map((w) => cube(w) - 3 * w))];
  });
  return moments[0].map(
    (_, i) => meanAndDeviation(moments.map((own) => own[i])).deviation / Math.sqrt(seedCount(sweep)),
  );
}
