// Eqs. 10–12: an even spread of velocities, blurred by a Gaussian and integrated over each bin.
import { type BandedRow, trimmed } from '@dropspec/kernel';
import { GAUSSIAN_REACH, gaussianExcess } from '@dropspec/physics';

/** The mean of max(X − distance, 0), for a Gaussian X around zero. */
function excess(distance: number, width: number): number {
  const blurred = width > 0 ? width * gaussianExcess(Math.abs(distance) / width) : 0;
  return distance < 0 ? blurred - distance : blurred;
}

/** Each bin's share of an even spread from `from` to `to`, blurred by `width`. All three are in bins. */
export function blurredSpread(from: number, to: number, width: number): BandedRow {
  // The shares below are a difference quotient, which needs the ends apart.
  const half = Math.max(Math.abs(to - from) / 2, 1e-3 * width, 1e-9);
  const centre = (from + to) / 2;

  // The excess is cut off at the Gaussian's reach, so the last share before it would be off.
  const reach = half + (GAUSSIAN_REACH - 0.5) * width;
  const first = Math.floor(centre - reach);
  const values = new Float64Array(Math.floor(centre + reach) + 1 - first);
  // First, the share that lies farther out than each bin's upper boundary, on its side of the centre.
  for (let i = 0; i + 1 < values.length; i++) {
    const distance = Math.abs(first + i + 1 - centre);
    values[i] = (excess(distance - half, width) - excess(distance + half, width)) / (2 * half);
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
