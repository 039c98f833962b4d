// The prior on N(D): the second differences of its spline's coefficients follow Student's t distribution.
import type { Expansion } from '@dropspec/kernel';
import { power, square } from '@dropspec/physics';
import { COEFFICIENTS, type Spline } from './spline.ts';

// These constants are empirical, tuned on the spectra in test/reference/rain and test/reference/columns.

/** Of the prior, which is Student's t: rain is mostly smooth, but has a few sharp bends. */
const DEGREES_OF_FREEDOM = 5;

/** Beyond this diameter in mm, an end of N(D) varies more than its middle, by this further factor. */
interface End {
  readonly factor: number;
  readonly diameter: number;
  /** Of the step from the middle to the end: the power of the diameter. */
  readonly steepness: number;
}

/** For rain that fades out as a gamma distribution does. */
const FADING = {
  scales: [0.12, 0.06],
  small: { factor: 5, diameter: 0.4, steepness: 4 },
  large: { factor: 3, diameter: 2.5, steepness: 4 },
};
/** For rain that ends abruptly, as measured rain does. Without this prior, a lower σ would have to make its sharp edges. */
const ABRUPT = {
  scales: [0.12, 0.3, 0.06],
  small: { factor: 20, diameter: 0.45, steepness: 4 },
  large: { factor: 30, diameter: 2.4, steepness: 10 },
};
/** Large drops are few where ln N is this far below its greatest value beyond `RAIN` mm, and only there may they end. */
const SPARSE = 6.5;
const RAIN = 0.8;

function roughnessesOf(spline: Spline, { scales, small, large }: typeof FADING): Float64Array[] {
  const beyond = ({ factor, steepness }: End, ratio: number): number =>
    factor / (1 + power(ratio, steepness));
  const shape = Float64Array.from({ length: COEFFICIENTS }, (_, k) => {
    const diameter = spline.diameterOf(k);
    return 1 + beyond(small, diameter / small.diameter) + beyond(large, large.diameter / diameter);
  });
  return scales.map((scale) => shape.map((factor) => scale * factor));
}

/** The scale of the second difference of ln N at each coefficient, for the first fits. */
export function usualRoughness(spline: Spline): Float64Array {
  return roughnessesOf(spline, FADING)[0];
}

/** The roughness under each prior that the evidence chooses among, given the coefficients of a first fit. */
export function roughnessesFor(spline: Spline, coefficients: Float64Array): Float64Array[] {
  let [greatest, diameter] = [-Infinity, ABRUPT.large.diameter];
  for (let k = 0; k < COEFFICIENTS && coefficients[k] > greatest - SPARSE; k++) {
    if (spline.diameterOf(k) >= RAIN) greatest = Math.max(greatest, coefficients[k]);
    diameter = Math.max(diameter, spline.diameterOf(k));
  }
  return [FADING, { ...ABRUPT, large: { ...ABRUPT.large, diameter } }].flatMap((prior) =>
    roughnessesOf(spline, prior),
  );
}

/** The cost includes the prior's normalization, so that priors of different scales can be compared. */
export function addSmoothness(expansion: Expansion, roughness: Float64Array, unknowns: Float64Array): void {
  const [{ downhill, information }, size] = [expansion, unknowns.length];
  // Products save a logarithm for each coefficient.
  let [excesses, spreads] = [1, 1];
  for (let k = 0; k + 2 < COEFFICIENTS; k++) {
    const bend = unknowns[k] - 2 * unknowns[k + 1] + unknowns[k + 2];
    const spread = DEGREES_OF_FREEDOM * square(roughness[k + 1]);
    const precision = (DEGREES_OF_FREEDOM + 1) / (spread + square(bend));
    excesses *= 1 + square(bend) / spread;
    spreads *= spread;
    // The bend's slopes by its coefficients are 1, −2 and 1.
    downhill[k] -= precision * bend;
    downhill[k + 1] += 2 * precision * bend;
    downhill[k + 2] -= precision * bend;
    const corner = k * size + k;
    information[corner] += precision;
    information[corner + size] -= 2 * precision;
    information[corner + size + 1] += 4 * precision;
    information[corner + 2 * size] += precision;
    information[corner + 2 * size + 1] -= 2 * precision;
    information[corner + 2 * size + 2] += precision;
  }
  expansion.cost += (DEGREES_OF_FREEDOM + 1) * Math.log(excesses) + Math.log(spreads);
}
