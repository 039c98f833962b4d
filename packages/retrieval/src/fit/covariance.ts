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

/** An error in the mean or the strength of the table's winds leaves no residual: it goes straight into the answer. */
export function withWindErrors(
  covariance: Matrix,
  { axes }: Table,
  { parameters }: Fit,
  extras: Float64Array,
): Matrix {
  const errors = Array.from(parameters, () => 0);
  errors[UPDRAFT] = extras[EXTRA.windSigma] * extras[EXTRA.meanError];
  axes.forEach(({ name, scale }, k) => {
    const x = parameters[AXES + k];
    const error = (POWER_OF_SIGMA[name] ?? 0) * extras[EXTRA.sigmaError] * SCALES[scale].from(x);
    errors[AXES + k] = error / SCALES[scale].slope(x) || 0;
  });
  return covariance.map((row, k) => (row[k] > 0 ? row.with(k, row[k] + square(errors[k])) : row));
}
