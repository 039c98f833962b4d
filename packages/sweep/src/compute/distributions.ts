// A sweep's size distributions, each split into a density near one, which suits float32, and a float64 factor.
import type { Density } from '@dropspec/kernel';
import {
  clamp,
  type GammaShape,
  MARSHALL_PALMER_N0,
  marshallPalmer,
  normalizedGamma,
  normalizedGammaByMedian,
  smoothDensity,
  smoothEdgeValues,
} from '@dropspec/physics';
import type { MeasuredDsd, Sweep } from '../sweep.ts';
import type { Point } from '../settings/settings.ts';

export interface Distributions {
  /** Gives a point's density at these diameters, mm. */
  sampledAt(diameters: Float64Array): (point: Point) => Density;
  /** N is the density times this, times `interceptAt`. It is NaN for a missing record. */
  factorOf(point: Point): number;
}

/** The shape for an intercept of one. */
export function gammaShapeAt(point: Point): GammaShape {
  if (point.marshall_palmer !== undefined) {
    const shape = marshallPalmer(point.marshall_palmer);
    return { ...shape, logIntercept: shape.logIntercept - Math.log(MARSHALL_PALMER_N0) };
  }
  if (point.Dm !== undefined) return normalizedGamma(point.Dm, point.mu);
  if (point.D0 !== undefined) return normalizedGammaByMedian(point.D0, point.mu);
  return { logIntercept: 0, mu: point.mu, slope: point.Lambda };
}

/** N0 or Nw, or one for a measured distribution. */
export function interceptAt(point: Point): number {
  if (point.dsd_file !== undefined) return 1;
  return point.marshall_palmer === undefined ? (point.Nw ?? point.N0) : MARSHALL_PALMER_N0;
}

/** The logarithm of the highest D^(mu + 6)·exp(−slope·D) within the range of diameters. */
function logPeak({ mu, slope }: GammaShape, point: Point): number {
  const diameter = clamp((mu + 6) / slope, point.min_diameter, point.max_diameter);
  return (mu + 6) * Math.log(diameter) - slope * diameter;
}

const GAMMA_DISTRIBUTIONS: Distributions = {
  sampledAt: () => (point) => {
    const gamma = gammaShapeAt(point);
    return { logScale: -logPeak(gamma, point), mu: gamma.mu, slope: gamma.slope };
  },
  factorOf: (point) => {
    const gamma = gammaShapeAt(point);
    return Math.exp(gamma.logIntercept + logPeak(gamma, point));
  },
};

function measuredDistributions(dsd: MeasuredDsd, smooth: boolean): Distributions {
  const { lower, upper, concentrations } = dsd;
  const recordAt = (index: number): Float64Array =>
    concentrations.subarray(index * lower.length, (index + 1) * lower.length);
  const isMissing = (index: number): boolean => recordAt(index).some(Number.isNaN);
  return {
    sampledAt: (diameters) => {
      const classOf = Int32Array.from(diameters, (d) =>
        lower.findIndex((from, c) => d >= from && d < upper[c]),
      );
      const across = diameters.map(
        (d, at) => (d - lower[classOf[at]]) / (upper[classOf[at]] - lower[classOf[at]]),
      );
      const density = new Float32Array(diameters.length);
      return ({ record: index = 0 }) => {
        if (isMissing(index)) return density.fill(0);
        const means = recordAt(index);
        const ends = smooth ? smoothEdgeValues(dsd, means) : undefined;
        for (let at = 0; at < density.length; at++) {
          const c = classOf[at];
          if (c >= 0)
            density[at] = ends ? smoothDensity(ends[2 * c], ends[2 * c + 1], means[c], across[at]) : means[c];
        }
        return density;
      };
    },
    factorOf: ({ record = 0 }) => (isMissing(record) ? NaN : 1),
  };
}

export function distributionsOf({ inputs, settings }: Sweep): Distributions {
  return inputs.dsd
    ? measuredDistributions(inputs.dsd, settings.interpolation === 'smooth')
    : GAMMA_DISTRIBUTIONS;
}
