import type { ColumnRange } from '@dropspec/kernel';
import { edgesOf, momentsOf, toDecibels } from '@dropspec/physics';
import { MOMENTS, radarGrid } from '../plan/variables.ts';
import type { Settings } from '../settings/settings.ts';
import { noiseFloor } from './receiver.ts';

/** Without noise, edges lie 30 dB below the peak. */
const EDGE_BELOW_PEAK = 1e-3;

/** Gives the values of `MOMENTS` for an unfolded signal, which times `scale` is per m s⁻¹. */
export type MomentTaker = (signal: ArrayLike<number>, scale: number) => number[];

export function momentTaker(settings: Settings, bins: ColumnRange): MomentTaker {
  const { start, width } = radarGrid(settings);
  const velocities = { firstCentre: start + (bins.first + 0.5) * width, width };
  const floor = noiseFloor(settings);
  const missing = MOMENTS.map(() => NaN);

  return (signal, scale) => {
    const moments = momentsOf(signal, velocities);
    if (!(moments.total * scale > 0)) return missing;
    const level = floor === undefined ? signal[moments.peak] * EDGE_BELOW_PEAK : floor / scale;
    const edges = edgesOf(signal, velocities, moments.peak, level);
    let aliased = 0;
    for (let i = Math.min(bins.count, -bins.first) - 1; i >= 0; i--) aliased += signal[i];
    for (let i = Math.max(0, settings.bins - bins.first); i < bins.count; i++) aliased += signal[i];
    return [
      toDecibels(moments.total * scale * width),
      moments.mean,
      moments.width,
      moments.skewness,
      moments.kurtosis,
      edges.leftEdge,
      edges.rightEdge,
      edges.leftSlope,
      edges.rightSlope,
      Math.min(1, aliased / moments.total),
    ];
  };
}
