// What a spectrum tells of its own noise, before any model is fitted.
import { type Noise, noiseByScatter } from './hildebrand1974.ts';
import { clamp, mean, quantile, square } from './maths.ts';

/** A spectrum without any scatter counts as the mean of this many. */
const MOST_AVERAGES = 1e6;
const FEWEST_DIFFERENCES = 5;
/** The median of a squared standard normal variable. */
const MEDIAN_SQUARE = 0.455;
/** Empirical. A squared difference above this many variances is a feature or interference, and no speckle. */
const OUTLIER = 14;

/** The variance of values with a mean of zero, from their squares, unmoved by a few wild ones. */
export function robustVariance(squares: readonly number[]): number {
  let variance = quantile(squares, 0.5) / MEDIAN_SQUARE;
  for (let pass = 0; pass < 2; pass++) {
    let [sum, count] = [0, 0];
    for (const value of squares) {
      if (value > OUTLIER * variance) continue;
      sum += value;
      count++;
    }
    variance = sum / count;
  }
  return variance;
}

/** Whether the noise has been taken out, as zeros and negative values show. One blanked bin does not. */
function lacksNoise(values: Float64Array): boolean {
  let zeros = 0;
  for (let bin = 0; bin < values.length; bin++)
    if (values[bin] < 0 || (values[bin] === 0 && ++zeros > 3)) return true;
  return false;
}

/** The scatter that subtracted noise has left in each bin, in the spectrum's unit. Zero if the noise is there. */
export function scatterOfSubtractedNoise(values: Float64Array): number {
  if (!lacksNoise(values)) return 0;
  const negatives = values.filter((value) => value < 0);
  if (negatives.length > 0) return Math.sqrt(mean(negatives.map(square)));
  const positives = values.filter((value) => value > 0);
  // What was cut off lay below the weakest values that were kept.
  return positives.length > 0 ? quantile(positives, 0.05) : 0;
}

/** Of the logarithms, among the bins above `weakest`. */
function squaredDifferences(values: Float64Array, weakest: number): number[] {
  const [logs, squares] = [new Float64Array(values.length), [] as number[]];
  for (let i = 0; i < values.length; i++) logs[i] = values[i] > weakest ? Math.log(values[i]) : NaN;
  for (let i = 0; i + 3 < values.length; i++) {
    const difference = logs[i] - 3 * logs[i + 1] + 3 * logs[i + 2] - logs[i + 3];
    if (Number.isFinite(difference)) squares.push(square(difference) / 20);
  }
  return squares;
}

/**
 * How many spectra were averaged. The logarithm of a mean of N has a variance near 1/(N − ½), and third
 * differences keep that scatter, 20-fold, but hardly any of a smooth signal.
 */
export function estimateAverages(values: Float64Array): number {
  // Subtracted noise scatters the weak bins more, so they count only where there are no others.
  let squares = squaredDifferences(values, 30 * scatterOfSubtractedNoise(values));
  if (squares.length < FEWEST_DIFFERENCES) squares = squaredDifferences(values, 0);
  if (squares.length < FEWEST_DIFFERENCES) return 1;
  return clamp(1 / robustVariance(squares) + 0.5, 1, MOST_AVERAGES);
}

export function findNoise(values: Float64Array, averages: number): Noise {
  return lacksNoise(values)
    ? { level: 0, threshold: 2 * scatterOfSubtractedNoise(values) }
    : noiseByScatter(values, averages);
}
