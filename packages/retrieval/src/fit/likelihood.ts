// A bin of an averaged spectrum is a mean of N exponential variables, so it follows a gamma distribution.
import { dot, type Matrix } from './linear-algebra.ts';
import type { Prediction } from './forward-model.ts';

/** Beyond four standard deviations a bin's pull fades, so that clutter in a few cannot drag the fit. */
const OUTLIER_DEVIANCE = 16;

export interface Likelihood {
  readonly observed: Float64Array;
  /** Added to observed and predicted values alike, so that zeros have a finite ratio. */
  readonly offset: number;
  /** The N of each bin, lowered by the errors of the table. Zero for a missing bin. */
  readonly weights: Float64Array;
  /** 1 where `observed` is only the most that a bin can have held. */
  readonly upperLimits?: Uint8Array;
}

/** Twice the log-likelihood that one average loses when observed over predicted is this ratio and not 1. */
export function unitDeviance(ratio: number): number {
  return 2 * (ratio - 1 - Math.log(ratio));
}

export interface Score {
  /** −2 ln of the likelihood, but for a constant. */
  readonly cost: number;
  /** For each bin: its weight in the normal equations, and that times its residual. */
  readonly precisions: Float64Array;
  readonly weightedResiduals: Float64Array;
}

/** The last two are filled, and must be zero. */
export function scoreOf(
  { observed, offset, weights, upperLimits }: Likelihood,
  predicted: Float64Array,
  precisions: Float64Array = new Float64Array(observed.length),
  weightedResiduals: Float64Array = new Float64Array(observed.length),
): Score {
  let cost = 0;
  for (let bin = 0; bin < observed.length; bin++) {
    if (weights[bin] === 0 || (upperLimits?.[bin] && predicted[bin] < observed[bin])) continue;
    const expected = predicted[bin] + offset;
    const deviance = weights[bin] * unitDeviance((observed[bin] + offset) / expected);
    const excess = Math.max(1, deviance / OUTLIER_DEVIANCE);
    cost += excess > 1 ? OUTLIER_DEVIANCE * (1 + Math.log(excess)) : deviance;
    precisions[bin] = weights[bin] / (excess * expected * expected);
    weightedResiduals[bin] = precisions[bin] * (observed[bin] - predicted[bin]);
  }
  return { cost, precisions, weightedResiduals };
}

/** Fisher's information on all parameters. */
export function informationOf({ precisions }: Score, { jacobian }: Prediction): Matrix {
  const matrix = jacobian.map(() => jacobian.map(() => 0));
  const weighted = new Float64Array(precisions.length);
  jacobian.forEach((column, i) => {
    for (let bin = 0; bin < weighted.length; bin++) weighted[bin] = column[bin] * precisions[bin];
    for (let j = 0; j <= i; j++) matrix[i][j] = matrix[j][i] = dot(weighted, jacobian[j]);
  });
  return matrix;
}
