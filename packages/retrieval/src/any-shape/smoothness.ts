// The prior on N(D): the second differences of its spline's coefficients follow Student's t distribution.
import { square } from '@dropspec/physics';
import type { Expansion } from '../solver/scoring.ts';
import { COEFFICIENTS, type Spline } from './spline.ts';

// These constants are empirical, tuned on the spectra in test/reference/rain.

/** Empirical, tuned on test/reference/rain: the prior's scales of the second differences of ln N. They span smooth gamma distributions to a disdrometer's minute. */
const SCALES = [0.12, 0.24, 0.06];
/** Of the prior, which is Student's t. Empirical: rain is mostly smooth, but may end abruptly, so the tails are heavy. */
const DEGREES_OF_FREEDOM = 5;
/** Empirical. Drizzle and the few largest drops vary more than the rest, by these further factors, beyond these diameters in mm. */
const DRIZZLE = { factor: 5, diameter: 0.4 };
const LARGE_DROPS = { factor: 3, diameter: 2.5 };

const SECOND_DIFFERENCE = [1, -2, 1];

/** For each prior that is tried, its scale at each coefficient. The likeliest comes first. */
export function roughnessesFor(spline: Spline): Float64Array[] {
  const step = (ratio: number): number => 1 / (1 + square(square(ratio)));
  const shape = Float64Array.from({ length: COEFFICIENTS }, (_, k) => {
    const diameter = spline.diameterOf(k);
    return (
      1 +
      DRIZZLE.factor * step(diameter / DRIZZLE.diameter) +
      LARGE_DROPS.factor * step(LARGE_DROPS.diameter / diameter)
    );
  });
  return SCALES.map((scale) => shape.map((factor) => scale * factor));
}

/** The cost includes the prior's normalization, so that priors of different scales can be compared. */
export function addSmoothness(expansion: Expansion, roughness: Float64Array, unknowns: Float64Array): void {
  const { downhill, information } = expansion;
  for (let k = 0; k + 2 < COEFFICIENTS; k++) {
    const bend = unknowns[k] - 2 * unknowns[k + 1] + unknowns[k + 2];
    const spread = DEGREES_OF_FREEDOM * square(roughness[k + 1]);
    const precision = (DEGREES_OF_FREEDOM + 1) / (spread + square(bend));
    expansion.cost += (DEGREES_OF_FREEDOM + 1) * Math.log1p(square(bend) / spread) + Math.log(spread);
    for (let i = 0; i < 3; i++) {
      downhill[k + i] -= precision * bend * SECOND_DIFFERENCE[i];
      for (let j = 0; j <= i; j++)
        information[(k + i) * unknowns.length + k + j] +=
          precision * SECOND_DIFFERENCE[i] * SECOND_DIFFERENCE[j];
    }
  }
}
