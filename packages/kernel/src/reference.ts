// The kernel's work in plain float64, with no shortcut: slow on purpose, so that it is plainly right.
import { GRAVITY, trajectory, type Wave } from '@dropspec/physics';
import { type BandedMatrix, type BandedRow, columnsOf, trimmed } from './banded.ts';
import type { DropMotion } from './drop-motion.ts';

/** Where a drop is on the grid, in bins, at every averaged sample of every wind. */
function positionsOf(diameter: number, motion: DropMotion, winds: readonly Float64Array[]): Float64Array {
  const { firstAveraged, grid } = motion;
  const drop = motion.dropAt(diameter);
  const averaged = winds[0].length - firstAveraged;
  const positions = new Float64Array(winds.length * averaged);
  winds.forEach((wind, i) => {
    const velocities = trajectory(drop, wind, { ...motion, gravity: GRAVITY, initialSlip: drop.fallSpeed });
    for (let t = 0; t < averaged; t++) {
      positions[i * averaged + t] = (velocities[firstAveraged + t] - grid.start) / grid.width;
    }
  });
  return positions;
}

/** Spreads a class evenly between its edges' positions at every sample. */
function spread(edge: Float64Array, nextEdge: Float64Array): BandedRow {
  let first = Infinity;
  let last = -Infinity;
  for (let t = 0; t < edge.length; t++) {
    first = Math.min(first, Math.floor(edge[t]), Math.floor(nextEdge[t]));
    last = Math.max(last, Math.floor(edge[t]), Math.floor(nextEdge[t]));
  }
  const values = new Float64Array(last - first + 1);
  for (let t = 0; t < edge.length; t++) {
    const from = Math.min(edge[t], nextEdge[t]);
    const to = Math.max(edge[t], nextEdge[t]);
    for (let bin = Math.floor(from); bin <= to; bin++) {
      const share = to > from ? (Math.min(to, bin + 1) - Math.max(from, bin)) / (to - from) : 1;
      values[bin - first] += share / edge.length;
    }
  }
  return trimmed({ first, values });
}

/** `inertialResponse`, integrating every edge through the whole spin-up. */
export function referenceInertialResponse(motion: DropMotion, winds: readonly Float64Array[]): BandedMatrix {
  let edge = positionsOf(motion.edges[0], motion, winds);
  return Array.from(motion.edges.subarray(1), (diameter) => {
    const previous = edge;
    edge = positionsOf(diameter, motion, winds);
    return spread(previous, edge);
  });
}

/** Class weights times a response matrix. */
export function referenceSpectrum(weights: ArrayLike<number>, response: BandedMatrix): BandedRow {
  const { first, count } = columnsOf(response);
  const values = new Float64Array(count);
  response.forEach((row, i) =>
    row.values.forEach((share, k) => (values[row.first + k - first] += weights[i] * share)),
  );
  return { first, values };
}

/** `fieldVelocities`, with each wave weakened and delayed as ℓ·dv/dz = w − v has it. */
export function referenceFieldVelocities(
  waves: readonly Wave[],
  positions: Float64Array,
  distances: readonly number[],
): Float64Array[] {
  return distances.map((distance) =>
    Float64Array.from({ length: positions.length / 3 }, (_, point) =>
      waves.reduce((sum, { k, amplitude, phase }) => {
        const angle = k.reduce((all, own, axis) => all + own * positions[3 * point + axis], phase);
        const delay = Math.atan(k[2] * distance);
        return sum + amplitude * Math.cos(delay) * Math.cos(angle - delay);
      }, 0),
    ),
  );
}
