// What the table's fit needs of the likelihood, beside its score.
import type { Score } from '@dropspec/kernel';
import { dot, type Matrix } from './linear-algebra.ts';
import type { Prediction } from './forward-model.ts';

/** Twice the log-likelihood that one average loses when observed over predicted is this ratio and not 1. */
export function unitDeviance(ratio: number): number {
  return 2 * (ratio - 1 - Math.log(ratio));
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
