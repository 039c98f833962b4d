// Reasons not to trust a row.
import type { Table } from '../table/table.ts';
import type { Fit } from './fit-spectrum.ts';
import { AXES, UPDRAFT } from './forward-model.ts';
import { dot, type Matrix, times } from './linear-algebra.ts';

/** In the order of their bits in a NetCDF file, so a new one goes last. */
export const FLAGS = ['no_signal', 'poor_fit', 'at_edge', 'ambiguous', 'other_radar'] as const;
export type Flag = (typeof FLAGS)[number];

/** dB. Real rain is never exactly a table's, so a misfit must be large as well as significant. */
const POOR_RESIDUAL = 1.5;
const POOR_MISFIT = 2;
/** As a share of an axis. */
const EDGE = 0.002;
/** Of the errors of the updraft and of Dm, and of those of two axes. */
const SIZE_CORRELATION = 0.95;
const AXIS_CORRELATION = 0.995;
/** A standard deviation above this share of an axis is hardly less than that of a guess, which is 0.29. */
const UNCONSTRAINED = 0.15;

function isAmbiguous(
  { bounds, hasRival }: Fit,
  covariance: Matrix,
  sizeGradient: readonly number[],
): boolean {
  const deviations = covariance.map((row, k) => Math.sqrt(row[k]));
  const withSize = times(covariance, sizeGradient);
  const sizeDeviation = Math.sqrt(dot(sizeGradient, withSize));
  const axes = [...deviations.keys()].slice(AXES);
  return (
    hasRival ||
    Math.abs(withSize[UPDRAFT]) > SIZE_CORRELATION * deviations[UPDRAFT] * sizeDeviation ||
    axes.some(
      (i) =>
        deviations[i] > UNCONSTRAINED * (bounds.upper[i] - bounds.lower[i]) ||
        axes.some(
          (j) => j < i && Math.abs(covariance[i][j]) > AXIS_CORRELATION * deviations[i] * deviations[j],
        ),
    )
  );
}

/** `sizeGradient` is that of ln Dm. */
export function flagsOf(table: Table, fit: Fit, covariance: Matrix, sizeGradient: readonly number[]): Flag[] {
  const { parameters, errors } = fit;
  const { lower, upper } = fit.bounds;
  const isPoor =
    errors.unexplained > POOR_RESIDUAL || (errors.misfit > POOR_MISFIT && errors.residual > POOR_RESIDUAL);
  const isAtEdge = parameters.some(
    (value, k) => k >= AXES && Math.min(value - lower[k], upper[k] - value) < EDGE * (upper[k] - lower[k]),
  );
  return [
    ...(isPoor ? (['poor_fit'] as const) : []),
    ...(isAtEdge ? (['at_edge'] as const) : []),
    ...(table.lacksLandmark || isAmbiguous(fit, covariance, sizeGradient) ? (['ambiguous'] as const) : []),
  ];
}
