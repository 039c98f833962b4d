import { Cholesky } from '@dropspec/kernel';
import { square } from '@dropspec/physics';
import { CUBIC } from './interpolate.ts';
import { EXTRA, SCALES, type LookupTable } from './table.ts';
import type { Fit } from './fit-spectrum.ts';
import { AXES, type Prediction, UPDRAFT } from './forward-model.ts';
import { expansionOf } from './minimize.ts';
import { holdStill, times } from '../solver/linear-algebra.ts';

/** How much of a relative error in σ each axis takes on: the dissipation rate goes as σ³. */
const POWER_OF_SIGMA: Readonly<Record<string, number>> = { sigma: 1, edr: 3 };

/** Of all parameters, from the spectrum alone. Rows of fixed ones are zero. */
export function fitCovariance({ bounds, likelihood }: Fit, prediction: Prediction): Float64Array {
  const expansion = expansionOf(likelihood, prediction);
  const ranges = Array.from(bounds.upper, (upper, k) => upper - bounds.lower[k]);
  const [size, fixed] = [ranges.length, [...ranges.keys()].filter((k) => !(ranges[k] > 0))];
  holdStill(expansion, fixed);
  // Where the data say nothing, a value is still known to lie within its axis.
  const diagonal = ranges.map((range, k) =>
    range > 0 ? 1e-10 * expansion.information[k * size + k] + 12 / square(range) : 0,
  );
  const covariance = new Cholesky(size).factorize(expansion.information, diagonal).inverse();
  for (const k of fixed) covariance[k * size + k] = 0;
  return covariance;
}

/** How far the parameters would move if the table were interpolated on one node fewer. */
function interpolationShift({ predict, parameters, likelihood }: Fit, covariance: Float64Array): number[] {
  const rougher = predict(parameters, CUBIC - 1).values.slice();
  return times(covariance, expansionOf({ ...likelihood, observed: rougher }, predict(parameters)).downhill);
}

/**
 * Adds the errors that leave no residual, and go straight into the answer: those of interpolation, of the
 * mean and the strength of the table's winds, and of where within a bin a feature sharper than the bin lies.
 */
export function withTableErrors(
  covariance: Float64Array,
  { axes, width }: LookupTable,
  fit: Fit,
  extras: Float64Array,
): Float64Array {
  const { parameters } = fit;
  const unresolved = (0.7 * width) / (1 + square(extras[EXTRA.blur] / width));
  const errors = Array.from(parameters, () => 0);
  errors[UPDRAFT] = Math.hypot(extras[EXTRA.windSigma] * extras[EXTRA.meanError], unresolved);
  axes.forEach(({ name, scale }, k) => {
    const x = parameters[AXES + k];
    const sampled = (POWER_OF_SIGMA[name] ?? 0) * extras[EXTRA.sigmaError] * SCALES[scale].from(x);
    errors[AXES + k] =
      Math.hypot(sampled, name === 'sigma' ? unresolved : 0) / (SCALES[scale].slope(x) || Infinity);
  });
  const shift = interpolationShift(fit, covariance);
  return covariance.map((value, at) => {
    const [i, j] = [Math.floor(at / shift.length), at % shift.length];
    return value + shift[i] * shift[j] + (i === j && value > 0 ? square(errors[i]) : 0);
  });
}
