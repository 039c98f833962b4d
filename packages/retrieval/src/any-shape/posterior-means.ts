// The mean and the standard deviation, over the posterior, of what users ask for.
import { cube } from '@dropspec/physics';
import { GRAMS_PER_CUBED_DIAMETER, RAIN_RATE_PER_WATER_FLUX } from '@dropspec/sweep';
import { type Estimate, mixed } from '../solver/scoring.ts';
import { combined, type Linear, zeros } from '../solver/linear-algebra.ts';
import type { Gate } from './gate.ts';
import type { Sample } from './marginalize.ts';
import { LOG_SIGMA } from './spectrum-model.ts';
import { type Basis, COEFFICIENTS, concentrationAt, ORDER } from './spline.ts';

/** mm. Cloud and drizzle hold much water at little reflectivity, so they are fitted, but not counted as rain. */
export const SMALLEST_RAINDROP = 0.3;

export type Linearized = (unknowns: Float64Array) => Linear;

export function estimateOf(samples: readonly Sample[], quantity: Linearized): Estimate {
  return mixed(samples, ({ unknowns }) => quantity(unknowns));
}

export function unknownAt(place: number): Linearized {
  return (unknowns) => ({
    value: unknowns[place],
    gradient: zeros(unknowns.length).fill(1, place, place + 1),
  });
}

/** Each sample holds σ fixed, so its variance lies all between them. */
export const SIGMA: Linearized = (unknowns) => ({
  value: Math.exp(unknowns[LOG_SIGMA]),
  gradient: zeros(unknowns.length),
});

/** N at a basis's diameters. Every bulk quantity asks for it at the same samples. */
const knownConcentrations = new WeakMap<Float64Array, Map<Basis, Float64Array>>();

function concentrationsAt(basis: Basis, unknowns: Float64Array): Float64Array {
  const known = knownConcentrations.get(unknowns) ?? new Map<Basis, Float64Array>();
  if (!known.has(basis)) {
    const values = new Float64Array(basis.firsts.length);
    for (let i = 0; i < values.length; i++) values[i] = concentrationAt(basis, unknowns, i);
    knownConcentrations.set(unknowns, known.set(basis, values));
  }
  return known.get(basis)!;
}

/** ln Σ weights·N over the diameters of a basis. */
export function logSum(basis: Basis, weights: Float64Array): Linearized {
  return (unknowns) => {
    const gradient = zeros(unknowns.length);
    const concentrations = concentrationsAt(basis, unknowns);
    const { firsts, weights: shares } = basis;
    let sum = 0;
    // Neighbouring diameters share their four coefficients.
    for (let i = 0; i < weights.length;) {
      const first = firsts[i];
      let a = 0,
        b = 0,
        c = 0,
        d = 0;
      for (; i < weights.length && firsts[i] === first; i++) {
        if (weights[i] === 0) continue;
        const term = weights[i] * concentrations[i];
        a += term * shares[ORDER * i];
        b += term * shares[ORDER * i + 1];
        c += term * shares[ORDER * i + 2];
        d += term * shares[ORDER * i + 3];
      }
      gradient[first] += a;
      gradient[first + 1] += b;
      gradient[first + 2] += c;
      gradient[first + 3] += d;
      sum += a + b + c + d;
    }
    for (let k = 0; k < COEFFICIENTS; k++) gradient[k] /= sum;
    return { value: Math.log(sum), gradient };
  };
}

/** ln N at each diameter of a basis. It is linear in four coefficients, so their mean and covariance over all samples serve. */
export function logConcentrations(samples: readonly Sample[], { firsts, weights }: Basis): Estimate[] {
  const total = samples.reduce((sum, { weight }) => sum + weight, 0);
  const means = new Float64Array(COEFFICIENTS);
  for (const { unknowns, weight } of samples)
    for (let k = 0; k < COEFFICIENTS; k++) means[k] += (weight / total) * unknowns[k];
  // Of each coefficient with itself and the three before it.
  const band = new Float64Array(ORDER * COEFFICIENTS);
  for (const { unknowns, factors, weight } of samples) {
    const within = factors.inverse();
    for (let k = 0; k < COEFFICIENTS; k++)
      for (let j = Math.max(0, k - ORDER + 1); j <= k; j++) {
        const between = (unknowns[k] - means[k]) * (unknowns[j] - means[j]);
        band[ORDER * k + k - j] += (weight / total) * (within[k * unknowns.length + j] + between);
      }
  }
  return Array.from(firsts, (first, i) => {
    let [mean, variance] = [0, 0];
    for (let k = 0; k < ORDER; k++) {
      mean += weights[ORDER * i + k] * means[first + k];
      for (let j = 0; j <= k; j++)
        variance +=
          (j < k ? 2 : 1) *
          weights[ORDER * i + k] *
          weights[ORDER * i + j] *
          band[ORDER * (first + k) + k - j];
    }
    return { mean, deviation: Math.sqrt(variance) };
  });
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
  const sumOf = (weight: (mass: number, i: number) => number): Linearized => logSum(basis, water.map(weight));
  const [lwc, byDiameter] = [logSum(basis, water), sumOf((mass, i) => mass * diameters[i])];
  return {
    rain_rate: sumOf((mass, i) => RAIN_RATE_PER_WATER_FLUX * mass * fallSpeeds[i]),
    lwc,
    specific_attenuation: sumOf((mass, i) => (mass > 0 ? attenuations[i] : 0)),
    mass_weighted_diameter: (unknowns) => combined(byDiameter(unknowns), -1, lwc(unknowns)),
  };
}

/** The posterior's mean and deviation of the logarithm of each bulk quantity. */
export function logBulkOf(samples: readonly Sample[], gate: Gate): Record<string, Estimate> {
  const quantities = Object.entries(bulkQuantities(gate));
  return Object.fromEntries(quantities.map(([name, quantity]) => [name, estimateOf(samples, quantity)]));
}
