import { Workspace } from './wasm.ts';

/** The factors L·Lᵀ of a symmetric, positive definite matrix. */
export class Cholesky {
  readonly #size: number;
  readonly #lower: Float64Array;

  constructor(size: number) {
    this.#size = size;
    this.#lower = new Float64Array(size * size);
  }

  /** Makes them those of a matrix, row by row, plus a diagonal one. Only the lower triangle is read. */
  factorize(matrix: Float64Array, diagonal?: ArrayLike<number>): this {
    const [space, size] = [new Workspace(), this.#size];
    const lower = space.putDoubles(matrix);
    const entries = space.doubles(lower, matrix.length);
    for (let i = 0; diagonal && i < size; i++) entries[i * size + i] += diagonal[i];
    space.kernel.factorize(lower, size);
    this.#lower.set(entries);
    return this;
  }

  /** A⁻¹·vector. */
  solve(vector: ArrayLike<number>): Float64Array {
    const space = new Workspace();
    const [lower, solution] = [space.putDoubles(this.#lower), space.putDoubles(vector)];
    space.kernel.substituteForward(lower, this.#size, solution);
    space.kernel.substituteBack(lower, this.#size, solution);
    return space.copyOfDoubles(solution, this.#size);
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
