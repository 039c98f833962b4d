import { type BandedMatrix, trimmed } from './banded.ts';
import { LANES, roundUp } from './wasm.ts';

export interface Nodes {
  /** m, a multiple of four of them. */
  readonly diameters: readonly number[];
  /** Node × edge: values at the nodes times this are the values at the edges. */
  readonly interpolation: BandedMatrix;
}

/** Lagrange's weights for nodes at −1, 0, 1 and 2. */
function cubicWeights(x: number): number[] {
  return [
    (-x * (x - 1) * (x - 2)) / 6,
    ((x + 1) * (x - 1) * (x - 2)) / 2,
    (-(x + 1) * x * (x - 2)) / 2,
    ((x + 1) * x * (x - 1)) / 6,
  ];
}

/**
 * A drop's departure from its fall speed is smooth in ln D, so far fewer diameters need integrating than
 * binning. The nodes lie at whole multiples of `spacing`, so they do not depend on how classes are chunked.
 */
export function nodesAround(edges: Float64Array, spacing: number): Nodes {
  const positions = edges.map((diameter) => Math.log(diameter) / spacing);
  const firstNode = Math.floor(positions[0]) - 1;
  const needed = Math.floor(positions[positions.length - 1]) + 3 - firstNode;
  const rows = Array.from({ length: needed }, () => new Float64Array(edges.length));
  positions.forEach((position, edge) => {
    const below = Math.floor(position);
    cubicWeights(position - below).forEach((weight, i) => (rows[below - 1 + i - firstNode][edge] = weight));
  });
  return {
    diameters: Array.from({ length: roundUp(needed, LANES) }, (_, i) =>
      Math.exp((firstNode + Math.min(i, needed - 1)) * spacing),
    ),
    interpolation: rows.map((values) => trimmed({ first: 0, values })),
  };
}
