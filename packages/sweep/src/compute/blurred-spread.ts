// Eqs. 10–12: an even spread of velocities, blurred by a Gaussian or another shape, and integrated over each bin.
import { type BandedRow, trimmed } from '@dropspec/kernel';
import { GAUSSIAN_REACH, gaussianExcess } from '@dropspec/physics';

/** A random X with no mean and a variance of one. */
export interface Shape {
  /** Nothing that matters lies farther from zero. */
  readonly reach: number;
  /** The means of max(X − z, 0) and of max(−X − z, 0), for z ≥ 0. */
  readonly above: (z: number) => number;
  readonly below: (z: number) => number;
}

// The excess is cut off at the Gaussian's reach, so the last share before it would be off.
const GAUSSIAN: Shape = { reach: GAUSSIAN_REACH - 0.5, above: gaussianExcess, below: gaussianExcess };

/** The mean of max(width·X − distance, 0), or the same for −X. */
function excess(distance: number, width: number, shape: Shape, isAbove: boolean): number {
  const side = isAbove === distance >= 0 ? shape.above : shape.below;
  const blurred = width > 0 ? width * side(Math.abs(distance) / width) : 0;
  return distance < 0 ? blurred - distance : blurred;
}

/** Each bin's share of an even spread from `from` to `to`, blurred by `width`. All three are in bins. */
export function blurredSpread(from: number, to: number, width: number, shape: Shape = GAUSSIAN): BandedRow {
  // The shares below are a difference quotient, which needs the ends apart.
  const half = Math.max(Math.abs(to - from) / 2, 1e-3 * width, 1e-9);
  const centre = (from + to) / 2;

  const reach = half + shape.reach * width;
  const first = Math.floor(centre - reach);
  const values = new Float64Array(Math.floor(centre + reach) + 1 - first);
  // First, the share that lies farther out than each bin's upper boundary, on its side of the centre.
  for (let i = 0; i + 1 < values.length; i++) {
    const distance = Math.abs(first + i + 1 - centre);
    const isAbove = first + i + 1 > centre;
    values[i] =
      (excess(distance - half, width, shape, isAbove) - excess(distance + half, width, shape, isAbove)) /
      (2 * half);
  }
  const central = Math.floor(centre) - first;
  for (let i = 0, below = 0; i < values.length; i++) {
    const above = values[i];
    const share = i === central ? 1 - below - above : i < central ? above - below : below - above;
    values[i] = share <= 0 ? 0 : share;
    below = above;
  }
  return trimmed({ first, values });
}
