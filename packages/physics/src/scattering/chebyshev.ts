/** Nodes, and terms of a series. */
export const COUNT = 8;

const ANGLES = Array.from({ length: COUNT }, (_, j) => (Math.PI * (j + 0.5)) / COUNT);
const BASIS = ANGLES.map((_, k) => ANGLES.map((angle) => ((k === 0 ? 1 : 2) / COUNT) * Math.cos(k * angle)));

/** Where to sample a function on (−1, 1), in descending order. */
export const CHEBYSHEV_NODES: readonly number[] = ANGLES.map((angle) => Math.cos(angle));

/** The Chebyshev series through these values at the nodes. */
export function fitSeries(values: readonly number[]): number[] {
  return BASIS.map((row) => row.reduce((sum, weight, j) => sum + weight * values[j], 0));
}

/** Clenshaw's recurrence, for the series whose terms start at `first`. */
export function evaluateSeries(terms: Float64Array, first: number, t: number): number {
  let next = 0;
  let afterNext = 0;
  for (let k = COUNT - 1; k > 0; k--) {
    const current = terms[first + k] - afterNext + 2 * t * next;
    afterNext = next;
    next = current;
  }
  return terms[first] + t * next - afterNext;
}

/** The size of the last two terms, which exceeds the error of a series that converges. */
export function seriesTail(terms: Float64Array, first: number): number {
  return Math.abs(terms[first + COUNT - 1]) + Math.abs(terms[first + COUNT - 2]);
}

/** What the value at each node counts for in the interpolant at t. */
export function weightsAt(t: number): number[] {
  return CHEBYSHEV_NODES.map((node) =>
    CHEBYSHEV_NODES.reduce(
      (weight, other) => (other === node ? weight : (weight * (t - other)) / (node - other)),
      1,
    ),
  );
}
