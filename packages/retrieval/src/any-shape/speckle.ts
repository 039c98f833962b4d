// How much the bins scatter about a fit, and how far neighbours scatter together, as an FFT window makes them do.
import { clamp, power, robustVariance, square } from '@dropspec/physics';

/** Bins this far apart are independent under any usual window. */
const INDEPENDENT_LAG = 3;
const FEWEST_PAIRS = 6;
/** Empirical. Neighbours in real spectra correlate by less. A misfit seems to by 0.8 to 0.9, and must not pass for speckle. */
const MOST_CORRELATION = 0.78;
/** No spectrum is taken to be smoother than the mean of this many. */
export const MOST_AVERAGES = 1e4;

export interface Speckle {
  /** The number of independent spectra that one bin is the mean of. */
  readonly averages: number;
  /** How many neighbouring bins together tell as much as one independent bin. */
  readonly redundancy: number;
}

/** Half the mean squared difference at a lag, which a smooth misfit hardly raises. */
function semivariance(residuals: Float64Array, lag: number): { value: number; pairs: number } {
  const squares = [];
  for (let bin = lag; bin < residuals.length; bin++) {
    const difference = residuals[bin - lag] - residuals[bin];
    if (Number.isFinite(difference)) squares.push(square(difference) / 2);
  }
  return { value: robustVariance(squares), pairs: squares.length };
}

/** `residuals` are ln(observed/fitted), with NaN where a bin does not count. */
export function speckleOf(residuals: Float64Array): Speckle {
  const [near, far] = [semivariance(residuals, 1), semivariance(residuals, INDEPENDENT_LAG)];
  if (far.pairs < FEWEST_PAIRS) return { averages: 1, redundancy: 1 };
  const estimate = 1 - near.value / far.value;
  // A correlation within three standard errors of zero is taken as none.
  const correlation = estimate > 3 / Math.sqrt(far.pairs) && estimate <= MOST_CORRELATION ? estimate : 0;
  // A smooth misfit grows as the squared lag, so it is about half of what is left between neighbours.
  const ofUncorrelated = estimate > MOST_CORRELATION ? near.value / 2 : (near.value + far.value) / 2;
  const variance = correlation > 0 ? far.value : ofUncorrelated;
  // A window's correlation falls off nearly as a Gaussian. The logarithm of a mean of N has a variance near 1/(N − ½).
  const sum =
    correlation > 0 ? [1, 4, 9].reduce((all, squaredLag) => all + power(correlation, squaredLag), 0) : 0;
  return { averages: clamp(1 / variance + 0.5, 1, MOST_AVERAGES), redundancy: 1 + 2 * sum };
}
