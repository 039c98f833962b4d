/** Nodes, and terms of a series. */
export const COUNT = 8;

const ANGLES = Array.from({ length: COUNT }, (_, j) => (Math.PI * (j + 0.5)) / COUNT);
const BASIS = ANGLES.map((_, k) => ANGLES.map((angle) => ((k === 0 ? 1 : 2) / COUNT) * Math.cos(k * angle)));

/** Where to sample a function on (−1, 1), in descending order. */
export const CHEBYSHEV_NODES: readonly number[] = ANGLES.map((angle) => Math.cos(angle));

/** What the value at each node counts for in each of the last two terms. */
export const TAIL_WEIGHTS: readonly (readonly number[])[] = BASIS.slice(-2);

/** The Chebyshev series through these values at the nodes. */
export function fitSeries(values: readonly number[]): number[] {
  return BASIS.map((row) => row.reduce((sum, weight, j) => sum + weight * values[j], 0));
}

/** The size of the last two terms, which exceeds the error of a series that converges. */
export function seriesTail(terms: Float64Array, first: number): number {
  return Math.abs(terms[first + COUNT - 1]) + Math.abs(terms[first + COUNT - 2]);
}

/** What the value at each node counts for in the interpolant at t. */
export function weightsAt(t: number): number[] {
  return CHEBYSHEV_NODES.map((node) => {
    let weight = 1;
    for (const other of CHEBYSHEV_NODES) if (other !== node) weight *= (t - other) / (node - other);
    return weight;
  });
}
