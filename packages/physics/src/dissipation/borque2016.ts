// Eq. 7 of Zhu, Kollias and Yang (2023), after Borque et al. (2016):
// σ² = 1.35·α·(ε·σz)^(2/3)·(11/15 + (4/15)·σx²/σz²). It knows neither the drift nor the outer scale.
import { type Beam, volumeDepth, volumeWidth } from '../beam.ts';
import { square } from '../maths.ts';

/** The paper's value. It is Kolmogorov's constant for one dimension, where the integral has that for three, 1.5. */
const ALPHA = 0.5;

export function borque2016(edr: number, beam: Beam): number {
  const depth = volumeDepth(beam);
  const shape = 11 / 15 + (4 / 15) * square(volumeWidth(beam) / depth);
  return Math.cbrt(edr * depth) * Math.sqrt(1.35 * ALPHA * shape);
}
