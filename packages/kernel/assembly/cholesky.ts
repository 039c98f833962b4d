// Square float64 matrices, row by row, of which only the lower triangle counts.
import { addScaled, dot, DOUBLE } from './doubles';

/** Replaces a symmetric, positive definite matrix by L, where it is L·Lᵀ. It goes by columns, whose entries do not wait for each other. */
export function factorize(matrix: usize, size: usize): void {
  const stride = size * DOUBLE;
  for (let j: usize = 0; j < size; j++) {
    const own = matrix + j * stride;
    const pivot = sqrt(load<f64>(own + j * DOUBLE) - dot(own, own, j));
    store<f64>(own + j * DOUBLE, pivot);
    const perPivot = 1 / pivot;
    for (let row = own + stride; row < matrix + size * stride; row += stride)
      store<f64>(row + j * DOUBLE, (load<f64>(row + j * DOUBLE) - dot(row, own, j)) * perPivot);
  }
}

/** Replaces a vector by L⁻¹ times it. */
export function substituteForward(lower: usize, size: usize, vector: usize): void {
  for (let i: usize = 0; i < size; i++, lower += size * DOUBLE) {
    const rest = load<f64>(vector + i * DOUBLE) - dot(lower, vector, i);
    store<f64>(vector + i * DOUBLE, rest / load<f64>(lower + i * DOUBLE));
  }
}

/** Replaces a vector by L⁻ᵀ times it. */
export function substituteBack(lower: usize, size: usize, vector: usize): void {
  for (let i = size; i-- > 0;) {
    const row = lower + i * size * DOUBLE;
    const end = i * DOUBLE;
    const value = load<f64>(vector + end) / load<f64>(row + end);
    store<f64>(vector + end, value);
    let at: usize = 0;
    for (; at + DOUBLE < end; at += 2 * DOUBLE)
      addScaled(vector + at, f64x2.splat(-value), v128.load(row + at));
    if (at < end) store<f64>(vector + at, load<f64>(vector + at) - value * load<f64>(row + at));
  }
}

/** Writes the lower triangle of (L·Lᵀ)⁻¹. `columns` is a zeroed matrix, which receives those of L⁻¹ as its rows. */
export function invert(lower: usize, size: usize, columns: usize, inverse: usize): void {
  const stride = size * DOUBLE;
  for (let i: usize = 0; i < size; i++) {
    const row = lower + i * stride;
    const perPivot = 1 / load<f64>(row + i * DOUBLE);
    store<f64>(columns + i * stride + i * DOUBLE, perPivot);
    for (let j: usize = 0; j < i; j++) {
      const column = columns + j * stride;
      store<f64>(column + i * DOUBLE, -dot(row + j * DOUBLE, column + j * DOUBLE, i - j) * perPivot);
    }
  }
  for (let i: usize = 0; i < size; i++) {
    const from = columns + i * DOUBLE;
    for (let j: usize = 0; j <= i; j++)
      store<f64>(inverse + i * stride + j * DOUBLE, dot(from + i * stride, from + j * stride, size - i));
  }
}
