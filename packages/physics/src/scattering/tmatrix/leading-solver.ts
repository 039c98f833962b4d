import { complex, type Complex, divide, subtract } from '../complex.ts';

/** Square, by rows. */
export interface ComplexMatrix {
  readonly size: number;
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** Σ matrix[row, column]·vector[column], from column `from` to the end of the vector. */
export function rowTimes(
  matrix: ComplexMatrix,
  row: number,
  vector: readonly Complex[],
  from: number = 0,
): Complex {
  let re = 0;
  let im = 0;
  for (let column = from; column < vector.length; column++) {
    const at = row * matrix.size + column;
    re += matrix.re[at] * vector[column].re - matrix.im[at] * vector[column].im;
    im += matrix.re[at] * vector[column].im + matrix.im[at] * vector[column].re;
  }
  return complex(re, im);
}

/**
 * Solves the first `count` equations for the first `count` unknowns, for any count, after one LU factorization
 * that overwrites the matrix. There is no pivoting: it would mix the leading systems, and Q's rows differ in scale
 * by so many decades that size says nothing about a pivot.
 */
export function leadingSolver(
  matrix: ComplexMatrix,
  rightSide: readonly Complex[],
): (count: number) => Complex[] {
  const { size, re, im } = matrix;
  const element = (row: number, column: number): Complex =>
    complex(re[row * size + column], im[row * size + column]);
  for (let pivot = 0; pivot < size; pivot++) {
    for (let row = pivot + 1; row < size; row++) {
      const factor = divide(element(row, pivot), element(pivot, pivot));
      re[row * size + pivot] = factor.re;
      im[row * size + pivot] = factor.im;
      for (let column = pivot + 1; column < size; column++) {
        const above = pivot * size + column;
        re[row * size + column] -= factor.re * re[above] - factor.im * im[above];
        im[row * size + column] -= factor.re * im[above] + factor.im * re[above];
      }
    }
  }
  const reduced: Complex[] = [];
  for (let row = 0; row < size; row++) reduced.push(subtract(rightSide[row], rowTimes(matrix, row, reduced)));

  return (count) => {
    const solution = reduced.slice(0, count);
    for (let row = count - 1; row >= 0; row--) {
      solution[row] = divide(
        subtract(solution[row], rowTimes(matrix, row, solution, row + 1)),
        element(row, row),
      );
    }
    return solution;
  };
}
