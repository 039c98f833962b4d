// ln N(D) as a cubic B-spline with even knots in √D, which crowd where the fall speed changes fastest.
import { cube, square } from '@dropspec/physics';

/** mm. Smaller drops all fall at nearly no speed, so the first class stands for them. */
export const SMALLEST_DIAMETER = 0.04;

export const COEFFICIENTS = 42;
/** How many coefficients act on one diameter. */
export const ORDER = 4;

/** The spline at some diameters: for each, its first coefficient and the `ORDER` weights from there on. */
export interface Basis {
  readonly firsts: Int32Array;
  readonly weights: Float64Array;
}

export class Spline {
  readonly #start = Math.sqrt(SMALLEST_DIAMETER);
  readonly #spacing: number;

  /** `largest` is in mm. */
  constructor(largest: number) {
    this.#spacing = (Math.sqrt(largest) - this.#start) / (COEFFICIENTS - ORDER + 1);
  }

  /** The diameter at which a coefficient has its greatest weight, mm. */
  diameterOf(coefficient: number): number {
    return square(this.#start + (coefficient - 1) * this.#spacing);
  }

  basisAt(diameters: ArrayLike<number>): Basis {
    const firsts = new Int32Array(diameters.length);
    const weights = new Float64Array(ORDER * diameters.length);
    for (let i = 0; i < diameters.length; i++) {
      const position = (Math.sqrt(diameters[i]) - this.#start) / this.#spacing;
      firsts[i] = Math.min(Math.max(0, Math.floor(position)), COEFFICIENTS - ORDER);
      const [t, u] = [position - firsts[i], 1 - position + firsts[i]];
      const inner = (x: number): number => 2 / 3 - square(x) + cube(x) / 2;
      weights[ORDER * i] = cube(u) / 6;
      weights[ORDER * i + 1] = inner(t);
      weights[ORDER * i + 2] = inner(u);
      weights[ORDER * i + 3] = cube(t) / 6;
    }
    return { firsts, weights };
  }
}

/** N at diameter `i` of a basis, m⁻³ mm⁻¹. */
export function concentrationAt({ firsts, weights }: Basis, coefficients: Float64Array, i: number): number {
  let logarithm = 0;
  for (let k = 0; k < ORDER; k++) logarithm += weights[ORDER * i + k] * coefficients[firsts[i] + k];
  return Math.exp(logarithm);
}
