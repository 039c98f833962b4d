import { Workspace } from './wasm.ts';

/** Solves (A + D)·x = vector, where D is a diagonal matrix. A is as `Cholesky` takes it. */
export function solve(
  matrix: Float64Array,
  diagonal: ArrayLike<number>,
  vector: ArrayLike<number>,
): Float64Array {
  const [space, size] = [new Workspace(), vector.length];
  const [lower, solution] = [space.putDoubles(matrix), space.putDoubles(vector)];
  const entries = space.doubles(lower, matrix.length);
  for (let i = 0; i < size; i++) entries[i * size + i] += diagonal[i];
  space.kernel.factorize(lower, size);
  space.kernel.substituteForward(lower, size, solution);
  space.kernel.substituteBack(lower, size, solution);
  return space.copyOfDoubles(solution, size);
}

/** The factors L·Lᵀ of a symmetric, positive definite matrix. */
export class Cholesky {
  readonly #size: number;
  readonly #lower: Float64Array;

  /** `matrix` is row by row. Only its lower triangle is read. */
  constructor(matrix: Float64Array) {
    this.#size = Math.sqrt(matrix.length);
    const space = new Workspace();
    const lower = space.putDoubles(matrix);
    space.kernel.factorize(lower, this.#size);
    this.#lower = space.copyOfDoubles(lower, matrix.length);
  }

  get logDeterminant(): number {
    let sum = 0;
    for (let i = 0; i < this.#size; i++) sum += 2 * Math.log(this.#lower[i * this.#size + i]);
    return sum;
  }

  /** gradientᵀ·A⁻¹·gradient: the variance of a function with this gradient, where A is the information. */
  variance(gradient: ArrayLike<number>): number {
    const space = new Workspace();
    const solution = space.putDoubles(gradient);
    space.kernel.substituteForward(space.putDoubles(this.#lower), this.#size, solution);
    const values = space.doubles(solution, this.#size);
    let sum = 0;
    for (let i = 0; i < values.length; i++) sum += values[i] * values[i];
    return sum;
  }

  /** The lower triangle of A⁻¹. */
  inverse(): Float64Array {
    const [space, { length }] = [new Workspace(), this.#lower];
    const [lower, columns, inverse] = [
      space.putDoubles(this.#lower),
      space.reserveDoubles(length),
      space.reserveDoubles(length),
    ];
    space.kernel.invert(lower, this.#size, columns, inverse);
    return space.copyOfDoubles(inverse, length);
  }
}
