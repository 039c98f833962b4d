// The mean and the standard deviation, over the posterior, of what users ask for.
import { cube } from '@dropspec/physics';
import { GRAMS_PER_CUBED_DIAMETER, RAIN_RATE_PER_WATER_FLUX } from '@dropspec/sweep';
import { type Estimate, type Linear, mixed } from '../solver/scoring.ts';
import type { Gate } from './gate.ts';
import type { Sample } from './marginalize.ts';
import { LOG_SIGMA } from './spectrum-model.ts';
import { type Basis, concentrationAt, ORDER } from './spline.ts';

/** mm. Cloud and drizzle hold much water at little reflectivity, so they are fitted, but not counted as rain. */
export const SMALLEST_RAINDROP = 0.3;

export type Linearized = (unknowns: Float64Array) => Linear;

export function estimateOf(samples: readonly Sample[], quantity: Linearized): Estimate {
  return mixed(samples, ({ unknowns }) => quantity(unknowns));
}

export function unknownAt(place: number): Linearized {
  return (unknowns) => ({ value: unknowns[place], gradient: unknowns.map((_, k) => Number(k === place)) });
}

/** Each sample holds σ fixed, so its variance lies all between them. */
export const SIGMA: Linearized = (unknowns) => ({
  value: Math.exp(unknowns[LOG_SIGMA]),
  gradient: unknowns.map(() => 0),
});

/** ln Σ weights·N over the diameters of a basis, from the one at `from` on. */
export function logSum(basis: Basis, weights: ArrayLike<number>, from: number = 0): Linearized {
  return (unknowns) => {
    const gradient = new Float64Array(unknowns.length);
    let sum = 0;
    for (let i = from; i < from + weights.length; i++) {
      const term = weights[i - from] * concentrationAt(basis, unknowns, i);
      sum += term;
      for (let k = 0; k < ORDER; k++) gradient[basis.firsts[i] + k] += term * basis.weights[ORDER * i + k];
    }
    return { value: Math.log(sum), gradient: gradient.map((slope) => slope / sum) };
  };
}

function difference(a: Linearized, b: Linearized): Linearized {
  return (unknowns) => {
    const [own, other] = [a(unknowns), b(unknowns)];
    return {
      value: own.value - other.value,
      gradient: own.gradient.map((slope, k) => slope - other.gradient[k]),
    };
  };
}

/** The logarithms of the rain's bulk quantities, by their names in a result. */
export function bulkQuantities({
  basis,
  diameters,
  widths,
  fallSpeeds,
  attenuations,
}: Gate): Record<string, Linearized> {
  const water = diameters.map((diameter, i) => {
    const counted = Math.min(widths[i], Math.max(0, diameter + widths[i] / 2 - SMALLEST_RAINDROP));
    return GRAMS_PER_CUBED_DIAMETER * cube(diameter) * counted;
  });
  return {
    rain_rate: logSum(
      basis,
      water.map((mass, i) => RAIN_RATE_PER_WATER_FLUX * mass * fallSpeeds[i]),
    ),
    lwc: logSum(basis, water),
    specific_attenuation: logSum(
      basis,
      attenuations.map((value, i) => (water[i] > 0 ? value : 0)),
    ),
    mass_weighted_diameter: difference(
      logSum(
        basis,
        water.map((mass, i) => mass * diameters[i]),
      ),
      logSum(basis, water),
    ),
  };
}
