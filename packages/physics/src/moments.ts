import { toDecibels } from './maths.ts';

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

/** Moments over the bins' centres. Those of an empty spectrum are NaN. */
export function momentsOf(spectrum: ArrayLike<number>, bins: VelocityBins): Moments {
  let total = 0;
  let first = 0;
  let peak = 0;
  let highest = 0;
  for (let i = 0; i < spectrum.length; i++) {
    const value = spectrum[i];
    total += value;
    first += value * i;
    if (value > highest) {
      highest = value;
      peak = i;
    }
  }
  // All power in one bin must give a width of exactly zero, whatever the rounding.
  const centre = highest === total && total > 0 ? peak : first / total;
  let second = 0;
  let third = 0;
  let fourth = 0;
  for (let i = 0; i < spectrum.length; i++) {
    const offset = i - centre;
    const term = spectrum[i] * offset * offset;
    second += term;
    third += term * offset;
    fourth += term * offset * offset;
  }
  const variance = second / total;
  return {
    total,
    mean: bins.firstCentre + centre * bins.width,
    width: Math.sqrt(variance) * bins.width,
    skewness: third / (second * Math.sqrt(variance)),
    kurtosis: fourth / (second * variance),
    peak,
  };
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
