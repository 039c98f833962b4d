// A local minimum of a spectrum, such as a Mie notch.
import { fromDecibels } from './maths.ts';
import type { VelocityBins } from './moments.ts';

/** Empirical. A shallower dip is no notch. */
const LEAST_DEPTH_DECIBELS = 0.5;

/** In m s⁻¹. */
export interface DipSearch {
  readonly expected: number;
  /** How far from there the dip may be. */
  readonly reach: number;
  /** How far from the dip its two rims are looked for. */
  readonly rims: number;
  /** What the depth must exceed the least by, as where the spectrum scatters. */
  readonly margin?: number;
}

export interface Dip {
  /** m s⁻¹, by a parabola through the lowest three bins. */
  readonly velocity: number;
  /** The lower rim over the lowest bin. */
  readonly depth: number;
}

export function deepestDip(
  values: ArrayLike<number>,
  { firstCentre, width }: VelocityBins,
  { expected, reach, rims, margin = 0 }: DipSearch,
): Dip | undefined {
  const side = Math.ceil(rims / width);
  const highest = (from: number, to: number): number => {
    let most = -Infinity;
    for (let bin = Math.max(0, from); bin <= Math.min(to, values.length - 1); bin++)
      most = Math.max(most, values[bin]);
    return most;
  };
  let dip: Dip | undefined;
  for (let bin = 1; bin < values.length - 1; bin++) {
    if (Math.abs(firstCentre + bin * width - expected) > reach) continue;
    const [before, here, after] = [values[bin - 1], values[bin], values[bin + 1]];
    // A dip that is lost in the noise, or that has no drops, has no position.
    if (!(here < before && here <= after && here > 0)) continue;
    const depth = Math.min(highest(bin - side, bin - 1), highest(bin + 1, bin + side)) / here;
    if (!(depth > (dip?.depth ?? fromDecibels(LEAST_DEPTH_DECIBELS) + margin))) continue;
    dip = {
      velocity: firstCentre + (bin + (before - after) / (2 * (before - 2 * here + after))) * width,
      depth,
    };
  }
  return dip;
}
