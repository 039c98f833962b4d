// The sweep's rain as the observing radar would see it, unfolded and in air at rest.
import { clamp, type Curve, curveMoments, square } from '@dropspec/physics';
import { computeInMemory, type Point, type Sweep } from '@dropspec/sweep';

export type Model = Point['model'];
export type Simulator = (model: Model, sigma: number) => Curve;

/** The velocities that are simulated, m s⁻¹. They hold rain in any turbulence up to `MOST_SIGMA`. */
const SLOWEST = -20;
const FASTEST = 35;
const MOST_SIGMA = 4;
/** m s⁻¹. */
const SIGMA_TOLERANCE = 0.003;

export function simulator({ settings, inputs }: Sweep, width: number, kSquared?: number): Simulator {
  const bins = Math.ceil((FASTEST - SLOWEST) / width);
  const radar = {
    bins,
    nyquist: (bins * width) / 2,
    velocity_start: SLOWEST,
    k_squared: kSquared ?? settings.k_squared,
    noise: undefined,
    noise_at_1km: undefined,
    averages: undefined,
  };
  const known = new Map<string, Curve>();
  return (model, sigma) => {
    const key = `${model} ${sigma}`;
    if (!known.has(key)) {
      const changed = {
        ...settings,
        ...radar,
        model,
        sigma,
        edr: undefined,
        updraft: 0,
        standard_error: false,
        observed_moments: undefined,
      };
      const { spectrum } = computeInMemory({ settings: changed, inputs });
      known.set(key, { firstCentre: SLOWEST + width / 2, width, values: Float64Array.from(spectrum) });
    }
    return known.get(key)!;
  };
}

/** The curve at the power of `observed`. */
export function scaledTo(observed: Curve, curve: Curve): Curve {
  const scale = curveMoments(observed).total / curveMoments(curve).total;
  return { ...curve, values: curve.values.map((value) => value * scale) };
}

/**
 * The σ at which `widthAt` gives the observed width, or NaN if still air is wider already. The squared width
 * is nearly linear in σ², so the secant method takes two or three simulations.
 */
export function solveSigma(widthAt: (sigma: number) => number, observedWidth: number, guess: number): number {
  const excessAt = (sigma: number): number => square(widthAt(sigma)) - square(observedWidth);
  let last = { sigma: 0, excess: excessAt(0) };
  if (!(last.excess < 0)) return NaN;
  let sigma = guess > 0 ? guess : Math.sqrt(-last.excess);
  for (let step = 0; step < 8; step++) {
    const excess = excessAt(sigma);
    const slope = (excess - last.excess) / (square(sigma) - square(last.sigma));
    const next = Math.sqrt(clamp(square(sigma) - excess / slope, 0, square(MOST_SIGMA)));
    if (!(Math.abs(next - sigma) > SIGMA_TOLERANCE)) break;
    last = { sigma, excess };
    sigma = next;
  }
  return sigma < MOST_SIGMA ? sigma : NaN;
}
