// What both solvers need beside the kernel's Cholesky factors. A symmetric matrix lies row by row, and only its lower triangle counts.
import type { Expansion } from '@dropspec/kernel';

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function entryOf(matrix: Float64Array, i: number, j: number): number {
  return matrix[Math.max(i, j) * Math.sqrt(matrix.length) + Math.min(i, j)];
}

export function times(matrix: Float64Array, vector: ArrayLike<number>): number[] {
  const product = zeros(vector.length);
  for (let i = 0; i < vector.length; i++)
    for (let j = 0; j < vector.length; j++) product[i] += entryOf(matrix, i, j) * vector[j];
  return product;
}

/** Gives these unknowns a row of the unit matrix and no slope, so that no step moves them. */
export function holdStill({ downhill, information }: Expansion, fixed: readonly number[]): void {
  const size = downhill.length;
  for (const place of fixed) {
    for (let k = 0; k < size; k++) information[place * size + k] = information[k * size + place] = 0;
    information[place * size + place] = 1;
    downhill[place] = 0;
  }
}

/** A function of the unknowns near some values of them. */
export interface Linear {
  readonly value: number;
  readonly gradient: ArrayLike<number>;
}

export function zeros(length: number): number[] {
  // oxlint-disable-next-line unicorn/no-new-array -- A typed array, or `Array.from`, takes several times as long to make.
  return new Array<number>(length).fill(0);
}

/** a + factor·b. */
export function combined(a: Linear, factor: number, b: Linear): Linear {
  const gradient = zeros(a.gradient.length);
  for (let k = 0; k < gradient.length; k++) gradient[k] = a.gradient[k] + factor * b.gradient[k];
  return { value: a.value + factor * b.value, gradient };
}
