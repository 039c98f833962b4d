// A bin of an averaged spectrum is a mean of N exponential variables, so it follows a gamma distribution.
import { DOUBLE } from './doubles';

/** Beyond four standard deviations a bin's pull fades, so that clutter in a few cannot drag the fit. */
const OUTLIER_DEVIANCE: f64 = 16;

/**
 * Gives −2 ln of the likelihood, but for a constant. It writes each bin's weight in the normal equations, and that times its
 * residual, which must start as zeros. All arrays are float64, and src/likelihood.ts explains them.
 */
export function scoreBins(
  observed: usize,
  weights: usize,
  upperLimits: usize,
  offset: f64,
  predicted: usize,
  bins: usize,
  precisions: usize,
  weightedResiduals: usize,
): f64 {
  let cost: f64 = 0;
  for (let at: usize = 0; at < bins * DOUBLE; at += DOUBLE) {
    const weight = load<f64>(weights + at);
    const residual = load<f64>(observed + at) - load<f64>(predicted + at);
    if (weight === 0 || (load<f64>(upperLimits + at) !== 0 && residual > 0)) continue;
    const perExpected = 1 / (load<f64>(predicted + at) + offset);
    const ratio = (load<f64>(observed + at) + offset) * perExpected;
    let deviance = 2 * weight * (ratio - 1 - Math.log(ratio));
    let precision = weight * perExpected * perExpected;
    if (deviance > OUTLIER_DEVIANCE) {
      precision *= OUTLIER_DEVIANCE / deviance;
      deviance = OUTLIER_DEVIANCE * (1 + Math.log(deviance / OUTLIER_DEVIANCE));
    }
    cost += deviance;
    store<f64>(precisions + at, precision);
    store<f64>(weightedResiduals + at, precision * residual);
  }
  return cost;
}
