/** The factors L·Lᵀ of a symmetric, positive definite matrix. */
export class Cholesky {
  readonly #size: number;
  readonly #lower: Float64Array;

  /** `matrix` is row by row. Only its lower triangle is read. */
  constructor(matrix: Float64Array) {
    const size = (this.#size = Math.sqrt(matrix.length));
    const lower = (this.#lower = matrix.slice());
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        let rest = lower[i * size + j];
        for (let k = 0; k < j; k++) rest -= lower[i * size + k] * lower[j * size + k];
        lower[i * size + j] = i === j ? Math.sqrt(rest) : rest / lower[j * size + j];
      }
    }
  }

  get logDeterminant(): number {
    let sum = 0;
    for (let i = 0; i < this.#size; i++) sum += 2 * Math.log(this.#lower[i * this.#size + i]);
    return sum;
  }

  #forward(vector: Float64Array): Float64Array {
    const [size, lower, x] = [this.#size, this.#lower, vector.slice()];
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < i; k++) x[i] -= lower[i * size + k] * x[k];
      x[i] /= lower[i * size + i];
    }
    return x;
  }

  /** A⁻¹·vector. */
  solve(vector: Float64Array): Float64Array {
    const [size, lower, x] = [this.#size, this.#lower, this.#forward(vector)];
    for (let i = size - 1; i >= 0; i--) {
      x[i] /= lower[i * size + i];
      for (let k = 0; k < i; k++) x[k] -= lower[i * size + k] * x[i];
    }
    return x;
  }

  /** gradientᵀ·A⁻¹·gradient: the variance of a function with this gradient, where A is the information. */
  variance(gradient: Float64Array): number {
    return this.#forward(gradient).reduce((sum, value) => sum + value * value, 0);
  }
}
