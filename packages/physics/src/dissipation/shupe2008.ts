// Shupe et al. (2008), as PAMTRA uses it: σ² = (3a/2)·(ε/2π)^(2/3)·(S^(2/3) − (λ/2)^(2/3)), where S is the
// length of air that crosses the beam in one dwell. It leaves out the depth of the gate.
import { square } from '../maths.ts';
import type { Sampling } from './sampling.ts';

/** a, Kolmogorov's constant for one dimension. */
const KOLMOGOROV_CONSTANT = 0.5;

/** NaN where S is under half a wavelength, which leaves no eddies between the two. */
export function shupe2008(edr: number, { beamwidth, range, drift, wavelength }: Sampling): number {
  const length = drift + 2 * range * Math.sin(beamwidth / 2);
  const eddies = square(Math.cbrt(length)) - square(Math.cbrt(wavelength / 2));
  return Math.cbrt(edr / (2 * Math.PI)) * Math.sqrt(1.5 * KOLMOGOROV_CONSTANT * eddies);
}
