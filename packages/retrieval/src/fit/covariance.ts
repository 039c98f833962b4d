import { square } from '@dropspec/physics';
import { EXTRA, SCALES, type Table } from '../table/table.ts';
import type { Fit } from './fit-spectrum.ts';
import { AXES, type Prediction, UPDRAFT } from './forward-model.ts';
import { informationOf, scoreOf } from './likelihood.ts';
import { inverse, type Matrix } from './linear-algebra.ts';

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

/**
 * Adds the errors that leave no residual, and go straight into the answer: those of the mean and the strength
 * of the table's winds, and where within a bin of the table a feature sharper than that bin lies.
 */
export function withTableErrors(covariance: Matrix, { axes, width }: Table, { parameters }: Fit, extras: Float64Array): Matrix {
  const unresolved = (0.7 * width) / (1 + square(extras[EXTRA.blur] / width));
  const errors = Array.from(parameters, () => 0);
  errors[UPDRAFT] = Math.hypot(extras[EXTRA.windSigma] * extras[EXTRA.meanError], unresolved);
  axes.forEach(({ name, scale }, k) => {
    const x = parameters[AXES + k];
    const sampled = (POWER_OF_SIGMA[name] ?? 0) * extras[EXTRA.sigmaError] * SCALES[scale].from(x);
    errors[AXES + k] = Math.hypot(sampled, name === 'sigma' ? unresolved : 0) / (SCALES[scale].slope(x) || Infinity);
  });
  return covariance.map((row, k) => (row[k] > 0 ? row.with(k, row[k] + square(errors[k])) : row));
}
