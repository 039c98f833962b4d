// Cubic interpolation of a table's rows along all of its axes, with the slope along each.
import { clamp } from '@dropspec/physics';
import { EXTRAS, type LookupTable } from './table.ts';

export const CUBIC = 4;

interface Stencil {
  readonly first: number;
  readonly weights: number[];
  readonly slopes: number[];
}

/** Lagrange's weights on the `points` nodes around x. An axis too short for a cubic gets as many fewer. */
function stencilAt(nodes: readonly number[], x: number, points: number): Stencil {
  const count = Math.max(Math.min(2, nodes.length), Math.min(CUBIC, nodes.length) - (CUBIC - points));
  const cell = nodes.findLastIndex((node) => node <= x);
  const isNearerBelow = x - nodes[cell] < nodes[cell + 1] - x;
  const first = clamp(
    cell - (count === CUBIC || (count === 3 && isNearerBelow) ? 1 : 0),
    0,
    nodes.length - count,
  );
  const stencil: Stencil = { first, weights: [], slopes: [] };
  for (let i = first; i < first + count; i++) {
    let [weight, slope] = [1, 0];
    for (let j = first; j < first + count; j++) {
      if (j === i) continue;
      const gap = nodes[i] - nodes[j];
      slope = (slope * (x - nodes[j]) + weight) / gap;
      weight *= (x - nodes[j]) / gap;
    }
    stencil.weights.push(weight);
    stencil.slopes.push(slope);
  }
  return stencil;
}

function addScaled(out: Float64Array, weight: number, from: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] += weight * from[i];
}

/** Interpolates between consecutive rows of the table. Most of a fit's time is spent here. */
function alongLastAxis(
  rows: Float32Array,
  firstRow: number,
  { weights, slopes }: Stencil,
  [value, slope]: Float64Array[],
): void {
  const { length } = value;
  const [a, b, c, d] = [0, 1, 2, 3].map((i) => (firstRow + Math.min(i, weights.length - 1)) * length);
  const [wa, wb = 0, wc = 0, wd = 0] = weights;
  const [sa, sb = 0, sc = 0, sd = 0] = slopes;
  for (let i = 0; i < length; i++) {
    const ya = rows[a + i];
    const yb = rows[b + i];
    const yc = rows[c + i];
    const yd = rows[d + i];
    value[i] = wa * ya + wb * yb + wc * yc + wd * yd;
    slope[i] = sa * ya + sb * yb + sc * yc + sd * yd;
  }
}

/** Gives the row at a position, followed by its slope along each axis. They are valid until the next call. */
export type Interpolator = (position: ArrayLike<number>, points?: number) => readonly Float64Array[];

export function interpolator({ axes, rows, bins }: LookupTable): Interpolator {
  const length = bins + EXTRAS;
  if (axes.length === 0) return () => [Float64Array.from(rows)];
  // Level k holds a row that is interpolated along axes k and up, then its slopes along those.
  const levels = Array.from({ length: axes.length }, (_, k) =>
    Array.from({ length: 1 + axes.length - k }, () => new Float64Array(length)),
  );
  function reduce(stencils: readonly Stencil[], k: number, node: number): Float64Array[] {
    const out = levels[k];
    const { weights, slopes } = stencils[k];
    const first = node * axes[k].nodes.length + stencils[k].first;
    if (k === axes.length - 1) {
      alongLastAxis(rows, first, stencils[k], out);
      return out;
    }
    for (const row of out) row.fill(0);
    for (let i = 0; i < weights.length; i++) {
      const inner = reduce(stencils, k + 1, first + i);
      addScaled(out[0], weights[i], inner[0]);
      addScaled(out[1], slopes[i], inner[0]);
      for (let later = 1; later < inner.length; later++) addScaled(out[later + 1], weights[i], inner[later]);
    }
    return out;
  }
  return (position, points = CUBIC) =>
    reduce(
      axes.map(({ nodes }, k) => stencilAt(nodes, position[k], points)),
      0,
      0,
    );
}
