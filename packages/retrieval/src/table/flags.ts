// Reasons not to trust a fit to a table.
import { type Flag, flagsWhere } from '../flags.ts';
import { spansNotch } from '../notch.ts';
import type { LookupTable } from './table.ts';
import type { Fit } from './fit-spectrum.ts';
import { AXES, NOISE, UPDRAFT } from './forward-model.ts';
import { dot, entryOf, times } from '../solver/linear-algebra.ts';

/**
 * Empirical, tuned on test/reference/rain: a misfit that neighbouring bins share, in dB, is rain of another shape than
 * the table's, and goes into σ. It must be beyond chance, in standard deviations. Any large misfit counts too.
 */
const POOR_UNEXPLAINED = 0.25;
const POOR_SIGNIFICANCE = 4.5;
const POOR_RESIDUAL = 1.5;
const POOR_MISFIT = 2;
/** Empirical. A parameter within this share of its axis from either end is flagged `at_edge`. */
const EDGE = 0.002;
/** Empirical. A fit is ambiguous above these correlations of the errors: of the updraft with Dm, and of two axes. */
const SIZE_CORRELATION = 0.95;
const AXIS_CORRELATION = 0.995;
/** A standard deviation above this share of an axis is hardly less than that of a guess, which is 0.29. */
const UNCONSTRAINED = 0.15;

function isAmbiguous(
  { bounds, hasAlternative }: Fit,
  covariance: Float64Array,
  sizeGradient: ArrayLike<number>,
): boolean {
  const deviations = Array.from(bounds.lower, (_, k) => Math.sqrt(entryOf(covariance, k, k)));
  const withSize = times(covariance, sizeGradient);
  const sizeDeviation = Math.sqrt(dot(sizeGradient, withSize));
  const axes = [...deviations.keys()].slice(AXES);
  return (
    hasAlternative ||
    Math.abs(withSize[UPDRAFT]) > SIZE_CORRELATION * deviations[UPDRAFT] * sizeDeviation ||
    axes.some(
      (i) =>
        deviations[i] > UNCONSTRAINED * (bounds.upper[i] - bounds.lower[i]) ||
        axes.some(
          (j) =>
            j < i && Math.abs(entryOf(covariance, i, j)) > AXIS_CORRELATION * deviations[i] * deviations[j],
        ),
    )
  );
}

/** `sizeGradient` is that of ln Dm. */
export function flagsOf(
  table: LookupTable,
  fit: Fit & { readonly fitted: Float64Array },
  covariance: Float64Array,
  sizeGradient: ArrayLike<number>,
): Flag[] {
  const { parameters, errors, receiver, fitted, likelihood } = fit;
  const { lower, upper } = fit.bounds;
  const isPoor =
    errors.unexplained > POOR_RESIDUAL ||
    (errors.unexplained > POOR_UNEXPLAINED && errors.significance > POOR_SIGNIFICANCE) ||
    (errors.misfit > POOR_MISFIT && errors.residual > POOR_RESIDUAL);
  const isAtEdge = parameters.some(
    (value, k) => k >= AXES && Math.min(value - lower[k], upper[k] - value) < EDGE * (upper[k] - lower[k]),
  );
  const seen = {
    receiver,
    fitted,
    floor: parameters[NOISE] + likelihood.offset,
    isMeasured: (bin: number) => likelihood.observed[bin] > 0,
  };
  const showsNotch =
    table.notchSpeed !== undefined && spansNotch(table.notchSpeed - parameters[UPDRAFT], seen);
  return flagsWhere({
    poor_fit: isPoor,
    at_edge: isAtEdge,
    ambiguous: table.lacksMieNotch || isAmbiguous(fit, covariance, sizeGradient),
    no_notch: table.needsMieNotch && !showsNotch && !table.lacksMieNotch,
  });
}
