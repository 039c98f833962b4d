// Size distributions keep their customary units, D in mm and N in m⁻³ mm⁻¹: in SI, N0 would overflow.
import { logGamma, power, square } from './maths.ts';

/** N(D) = exp(logIntercept)·D^mu·exp(−slope·D). */
export interface GammaShape {
  readonly logIntercept: number;
  readonly mu: number;
  /** mm⁻¹. */
  readonly slope: number;
}

/** N = f·(D/size)^mu·exp(−(offset + mu)·D/size), where f makes it hold the water of the exponential of that size. */
function normalized(size: number, mu: number, offset: number): GammaShape {
  const logF = Math.log(6 / square(square(offset))) + (mu + 4) * Math.log(mu + offset) - logGamma(mu + 4);
  return { logIntercept: logF - mu * Math.log(size), mu, slope: (offset + mu) / size };
}

/** The normalized gamma distribution (Testud et al. 2001) for Nw = 1 m⁻³ mm⁻¹ and this Dm (mm). */
export function normalizedGamma(massWeightedDiameter: number, mu: number): GammaShape {
  return normalized(massWeightedDiameter, mu, 4);
}

/** The same by the median volume diameter D0 (mm), as Bringi and Chandrasekar (2001) write it. */
export function normalizedGammaByMedian(medianVolumeDiameter: number, mu: number): GammaShape {
  return normalized(medianVolumeDiameter, mu, 3.67);
}

/** m⁻³ mm⁻¹. */
export const MARSHALL_PALMER_N0 = 8000;

/** Marshall and Palmer (1948), for a nominal rain rate in mm h⁻¹. */
export function marshallPalmer(rainRate: number): GammaShape {
  if (rainRate === 0) return { logIntercept: -Infinity, mu: 0, slope: 0 };
  return { logIntercept: Math.log(MARSHALL_PALMER_N0), mu: 0, slope: 4.1 * power(rainRate, -0.21) };
}

/** An effective variance of 0.1 (Hansen 1971): a gamma distribution whose width is 35 % of its mean. */
const CLOUD_MU = 7;

/** In effective diameters. Outside lies under 1e-6 of the water and of the reflectivity. */
const CLOUD_SIZES = [0.1, 4.1] as const;

/** Even classes of cloud, N ∝ D⁷·exp(−10·D/De), where De is the third moment over the second. Diameters are in its unit. */
export function cloudDroplets(
  effectiveDiameter: number,
  classes: number,
): { edges: number[]; diameters: number[]; waterShares: number[] } {
  const step = (CLOUD_SIZES[1] - CLOUD_SIZES[0]) / classes;
  const sizes = Array.from({ length: classes }, (_, i) => CLOUD_SIZES[0] + (i + 0.5) * step);
  const water = sizes.map((size) => Math.exp((CLOUD_MU + 3) * (Math.log(size) - size)));
  const total = water.reduce((sum, value) => sum + value);
  return {
    edges: Array.from({ length: classes + 1 }, (_, i) => (CLOUD_SIZES[0] + i * step) * effectiveDiameter),
    diameters: sizes.map((size) => size * effectiveDiameter),
    waterShares: water.map((value) => value / total),
  };
}

export interface SizeClasses {
  /** mm, ascending. */
  readonly lower: ArrayLike<number>;
  readonly upper: ArrayLike<number>;
}

/** mm. Classes closer than this are neighbours. */
const CLASS_GAP = 2e-3;

/**
 * N at the lower and upper edge of each class, side by side, for `smoothDensity`. Between neighbours it is
 * interpolated in log N, as suits rain, but never above three times either mean, which keeps the parabolas
 * non-negative (Fritsch and Carlson 1980). An edge with no neighbour continues the class in a straight line.
 */
export function smoothEdgeValues({ lower, upper }: SizeClasses, means: ArrayLike<number>): Float64Array {
  const shared = (left: number): number | undefined => {
    const right = left + 1;
    if (left < 0 || right === means.length || lower[right] - upper[left] > CLASS_GAP) return undefined;
    const smaller = Math.min(means[left], means[right]);
    if (smaller === 0) return 0;
    const share = (upper[left] - lower[left]) / (upper[right] - lower[left]);
    return Math.min(3 * smaller, means[left] * power(means[right] / means[left], share));
  };
  const values = new Float64Array(2 * means.length);
  for (let i = 0, below: number | undefined; i < means.length; i++) {
    const above = shared(i);
    values[2 * i] = below ?? Math.max(0, 2 * means[i] - (above ?? means[i]));
    values[2 * i + 1] = above ?? Math.max(0, 2 * means[i] - (below ?? means[i]));
    below = above;
  }
  return values;
}

/** The parabola with these edge values and this mean over the class, at x from 0 to 1 across it. */
export function smoothDensity(atLower: number, atUpper: number, mean: number, x: number): number {
  return Math.max(0, atLower + x * (atUpper - atLower + (1 - x) * (6 * mean - 3 * (atLower + atUpper))));
}
