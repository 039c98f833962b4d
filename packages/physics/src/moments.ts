import { square, toDecibels } from './maths.ts';

/** Evenly spaced bins. */
export interface VelocityBins {
  /** The centre of the first, m s⁻¹. */
  readonly firstCentre: number;
  /** m s⁻¹. */
  readonly width: number;
}

export interface Moments {
  /** The sum of the values. */
  readonly total: number;
  readonly mean: number;
  readonly width: number;
  readonly skewness: number;
  /** 3 for a Gaussian. */
  readonly kurtosis: number;
  /** The index of the highest bin. */
  readonly peak: number;
}

/**
 * From Σ spectrum[i]·(i − peak)ⁿ for n from 0 to 4. The mean is never many widths from the peak, so few digits cancel,
 * and all power in one bin gives a width of exactly zero.
 */
export function momentsOfSums(sums: ArrayLike<number>, peak: number, bins: VelocityBins): Moments {
  const total = sums[0];
  const offset = sums[1] / total;
  const second = sums[2] / total;
  const third = sums[3] / total;
  const variance = second - square(offset);
  const centralThird = third - offset * (3 * second - 2 * square(offset));
  const centralFourth = sums[4] / total - offset * (4 * third - offset * (6 * second - 3 * square(offset)));
  return {
    total,
    mean: bins.firstCentre + (peak + offset) * bins.width,
    width: Math.sqrt(variance) * bins.width,
    skewness: centralThird / (variance * Math.sqrt(variance)),
    kurtosis: centralFourth / square(variance),
    peak,
  };
}

/** Moments over the bins' centres. Those of an empty spectrum are NaN. */
export function momentsOf(spectrum: ArrayLike<number>, bins: VelocityBins): Moments {
  let peak = 0;
  for (let i = 1; i < spectrum.length; i++) if (spectrum[i] > spectrum[peak]) peak = i;
  const sums = [0, 0, 0, 0, 0];
  for (let i = 0; i < spectrum.length; i++)
    for (let n = 0, term = spectrum[i]; n < sums.length; n++, term *= i - peak) sums[n] += term;
  return momentsOfSums(sums, peak, bins);
}

export interface Edges {
  /** m s⁻¹. */
  readonly leftEdge: number;
  readonly rightEdge: number;
  /** From the edge to the peak, dB (m s⁻¹)⁻¹: positive on the left, negative on the right. */
  readonly leftSlope: number;
  readonly rightSlope: number;
}

/** The outermost crossings of `level`, interpolated linearly. They are NaN unless the peak is above it. */
export function edgesOf(spectrum: ArrayLike<number>, bins: VelocityBins, peak: number, level: number): Edges {
  if (!(spectrum[peak] > level)) return { leftEdge: NaN, rightEdge: NaN, leftSlope: NaN, rightSlope: NaN };
  let left = 0;
  while (spectrum[left] <= level) left++;
  let right = spectrum.length - 1;
  while (spectrum[right] <= level) right--;
  const beforeLeft = left > 0 ? spectrum[left - 1] : 0;
  const afterRight = right + 1 < spectrum.length ? spectrum[right + 1] : 0;
  const leftCrossing = left - (spectrum[left] - level) / (spectrum[left] - beforeLeft);
  const rightCrossing = right + (spectrum[right] - level) / (spectrum[right] - afterRight);
  const rise = toDecibels(spectrum[peak] / level);
  return {
    leftEdge: bins.firstCentre + leftCrossing * bins.width,
    rightEdge: bins.firstCentre + rightCrossing * bins.width,
    leftSlope: rise / ((peak - leftCrossing) * bins.width),
    rightSlope: rise / ((peak - rightCrossing) * bins.width),
  };
}
