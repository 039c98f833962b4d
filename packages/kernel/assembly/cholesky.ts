// Square float64 matrices, row by row, of which only the lower triangle counts.
import { addScaled, dot, DOUBLE, sumOfLanes } from './doubles';

/**
 * Replaces a symmetric, positive definite matrix by L, where it is L·Lᵀ. It goes by columns, whose entries do not wait for each
 * other, and takes four of them at a time.
 */
export function factorize(matrix: usize, size: usize): void {
  const stride = size * DOUBLE;
  const last = matrix + (size - 1) * stride;
  for (let own = matrix, column: usize = 0; column < stride; own += stride, column += DOUBLE) {
    const pivot = sqrt(load<f64>(own + column) - dot(own, own, column / DOUBLE));
    const perPivot = 1 / pivot;
    for (let a = own + stride; a <= last; a += 4 * stride) {
      // The last row stands in for those beyond it.
      const b = min(last, a + stride);
      const c = min(last, b + stride);
      const d = min(last, c + stride);
      // With an odd number of entries before the column, the first is taken alone.
      const odd = column & DOUBLE;
      const alone = odd ? v128.load64_zero(own) : f64x2.splat(0);
      let sumA = f64x2.mul(alone, v128.load64_zero(a));
      let sumB = f64x2.mul(alone, v128.load64_zero(b));
      let sumC = f64x2.mul(alone, v128.load64_zero(c));
      let sumD = f64x2.mul(alone, v128.load64_zero(d));
      for (let at = odd; at < column; at += 2 * DOUBLE) {
        const shared = v128.load(own + at);
        sumA = f64x2.add(sumA, f64x2.mul(shared, v128.load(a + at)));
        sumB = f64x2.add(sumB, f64x2.mul(shared, v128.load(b + at)));
        sumC = f64x2.add(sumC, f64x2.mul(shared, v128.load(c + at)));
        sumD = f64x2.add(sumD, f64x2.mul(shared, v128.load(d + at)));
      }
      const restA = load<f64>(a + column) - sumOfLanes(sumA);
      const restB = load<f64>(b + column) - sumOfLanes(sumB);
      const restC = load<f64>(c + column) - sumOfLanes(sumC);
      const restD = load<f64>(d + column) - sumOfLanes(sumD);
      store<f64>(a + column, restA * perPivot);
      store<f64>(b + column, restB * perPivot);
      store<f64>(c + column, restC * perPivot);
      store<f64>(d + column, restD * perPivot);
    }
    store<f64>(own + column, pivot);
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
