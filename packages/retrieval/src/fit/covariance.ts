import { scoreOf } from '@dropspec/kernel';
import { square } from '@dropspec/physics';
import { CUBIC } from '../table/interpolate.ts';
import { EXTRA, SCALES, type LookupTable } from '../table/table.ts';
import type { Fit } from './fit-spectrum.ts';
import { AXES, type Prediction, UPDRAFT } from './forward-model.ts';
import { informationOf } from './likelihood.ts';
import { dot, inverse, type Matrix, times } from './linear-algebra.ts';

/** How much of a relative error in σ each axis takes on: the dissipation rate goes as σ³. */
const POWER_OF_SIGMA: Readonly<Record<string, number>> = { sigma: 1, edr: 3 };

/** Of all parameters, from the spectrum alone. Rows of fixed ones are zero. */
export function fitCovariance({ bounds, likelihood }: Fit, prediction: Prediction): Matrix {
  const information = informationOf(scoreOf(likelihood, prediction.values), prediction);
  const ranges = Array.from(bounds.upper, (upper, k) => upper - bounds.lower[k]);
  const free = [...ranges.keys()].filter((k) => ranges[k] > 0);
  // Where the data say nothing, a value is still known to lie within its axis.
  const diagonal = (k: number): number => (1 + 1e-10) * information[k][k] + 12 / square(ranges[k]);
  const among = inverse(free.map((i) => free.map((j) => (i === j ? diagonal(i) : information[i][j]))));
  return ranges.map((_, i) => ranges.map((__, j) => among[free.indexOf(i)]?.[free.indexOf(j)] ?? 0));
}

/** How far the parameters would move if the table were interpolated on one node fewer. */
function interpolationShift({ predict, parameters, likelihood }: Fit, covariance: Matrix): number[] {
  const rougher = predict(parameters, CUBIC - 1).values.slice();
  const { values, jacobian } = predict(parameters);
  const { weightedResiduals } = scoreOf({ ...likelihood, observed: rougher }, values);
  return times(
    covariance,
    jacobian.map((column) => dot(column, weightedResiduals)),
  );
}

/**
 * Adds the errors that leave no residual, and go straight into the answer: those of interpolation, of the
 * mean and the strength of the table's winds, and of where within a bin a feature sharper than the bin lies.
 */
export function withTableErrors(
  covariance: Matrix,
  { axes, width }: LookupTable,
  fit: Fit,
  extras: Float64Array,
): Matrix {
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
  return covariance.map((row, i) =>
    row.map((value, j) => value + shift[i] * shift[j] + (i === j && value > 0 ? square(errors[i]) : 0)),
  );
}
