import { type Pointer, Workspace } from './wasm.ts';

/** The factors L·Lᵀ of a symmetric, positive definite matrix. */
export class Cholesky {
  readonly #size: number;
  readonly #lower: Float64Array;

  /** `matrix` is row by row. Only its lower triangle is read, and it is overwritten. */
  constructor(matrix: Float64Array) {
    this.#size = Math.sqrt(matrix.length);
    const space = new Workspace();
    const lower = space.putDoubles(matrix);
    space.kernel.factorize(lower, this.#size);
    matrix.set(space.doubles(lower, matrix.length));
    this.#lower = matrix;
  }

  get logDeterminant(): number {
    let sum = 0;
    for (let i = 0; i < this.#size; i++) sum += 2 * Math.log(this.#lower[i * this.#size + i]);
    return sum;
  }

  #forward(space: Workspace, vector: Float64Array): [lower: Pointer, solution: Pointer] {
    const [lower, solution] = [space.putDoubles(this.#lower), space.putDoubles(vector)];
    space.kernel.substituteForward(lower, this.#size, solution);
    return [lower, solution];
  }

  /** A⁻¹·vector. */
  solve(vector: Float64Array): Float64Array {
    const space = new Workspace();
    const [lower, solution] = this.#forward(space, vector);
    space.kernel.substituteBack(lower, this.#size, solution);
    return space.doubles(solution, this.#size).slice();
  }

  /** gradientᵀ·A⁻¹·gradient: the variance of a function with this gradient, where A is the information. */
  variance(gradient: Float64Array): number {
    const space = new Workspace();
    const values = space.doubles(this.#forward(space, gradient)[1], this.#size);
    let sum = 0;
    for (let i = 0; i < values.length; i++) sum += values[i] * values[i];
    return sum;
  }

  /** The lower triangle of A⁻¹. */
  inverse(): Float64Array {
    const [space, { length }] = [new Workspace(), this.#lower];
    const [lower, columns, inverse] = [
      space.putDoubles(this.#lower),
      space.reserve(2 * length),
      space.reserve(2 * length),
    ];
    space.kernel.invert(lower, this.#size, columns, inverse);
    return space.doubles(inverse, length).slice();
  }
}
