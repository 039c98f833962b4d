// Vector spherical waves of azimuthal order 1 on a spheroid, in lengths of 1/k.
// "Magnetic" is M_o1n and "electric" N_e1n of Bohren and Huffman (1983), Eq. 4.50.
import { power, square } from '../../maths.ts';
import { halfGaussLegendre } from './gauss-legendre.ts';

/** A quadrature point on the upper half of the meridian. */
export interface SurfacePoint {
  readonly cosine: number;
  readonly weight: number;
  readonly radius: number;
  /** sin θ · (dr/dθ)/r. */
  readonly tilt: number;
}

/** The surface of a spheroid with the volume of a sphere of radius x. */
export function spheroidSurface(x: number, axisRatio: number, count: number): SurfacePoint[] {
  const equatorialRadius = x * power(axisRatio, -1 / 3);
  const flattening = 1 / square(axisRatio) - 1;
  return halfGaussLegendre(count).map(({ node: cosine, weight }) => {
    const stretch = 1 + flattening * square(cosine);
    const tilt = (flattening * cosine * (1 - cosine) * (1 + cosine)) / stretch;
    return { cosine, weight, radius: equatorialRadius / Math.sqrt(stretch), tilt };
  });
}

export type WaveKind = 'magnetic' | 'electric';

/**
 * Four numbers P, T, A and Q at each point, for each order from 1. With H = curl E, r·(E along the meridian, E_φ,
 * H along the meridian, H_φ) is (P, −T, A, Q) for the magnetic wave, and (A, −Q, −P, −T) for the electric one.
 */
export type Waves = Float64Array;

/** The radial factors at one point, indexed by order from 0: a Riccati–Bessel function f(ρ), and f(ρ)/ρ. */
export interface Radial {
  readonly value: readonly number[];
  readonly overArgument: readonly number[];
}

/** The waves are linear in the radial factors, so real and imaginary parts are made apart. */
export function surfaceWaves(
  surface: readonly SurfacePoint[],
  radials: readonly Radial[],
  order: number,
): Waves {
  const length = 4 * surface.length;
  const waves = new Float64Array(order * length);
  surface.forEach(({ cosine, tilt }, point) => {
    const { value, overArgument } = radials[point];
    let previousPi = 0;
    let pi = 1;
    for (let n = 1; n <= order; n++) {
      const tau = n * cosine * pi - (n + 1) * previousPi;
      const derivative = value[n - 1] - n * overArgument[n];
      const at = (n - 1) * length + 4 * point;
      waves[at] = pi * value[n];
      waves[at + 1] = tau * value[n];
      waves[at + 2] = tau * derivative + tilt * n * (n + 1) * pi * overArgument[n];
      waves[at + 3] = pi * derivative;
      const nextPi = ((2 * n + 1) * cosine * pi - (n + 1) * previousPi) / n;
      previousPi = pi;
      pi = nextPi;
    }
  });
  return waves;
}
