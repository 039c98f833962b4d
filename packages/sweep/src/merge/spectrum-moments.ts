import { type ColumnRange, powerSums } from '@dropspec/kernel';
import { edgesOf, momentsOfSums, toDecibels } from '@dropspec/physics';
import { radarGrid } from '../plan/radar-grid.ts';
import type { Point } from '../settings/settings.ts';

/** Without noise, edges lie 30 dB below the peak. */
const EDGE_BELOW_PEAK = 1e-3;

export const NO_MOMENTS = {
  reflectivity: NaN,
  mean_velocity: NaN,
  spectrum_width: NaN,
  skewness: NaN,
  kurtosis: NaN,
  left_edge: NaN,
  right_edge: NaN,
  left_slope: NaN,
  right_slope: NaN,
  aliased_fraction: NaN,
};

/** By their names in a result. */
export type SpectrumMoments = Readonly<typeof NO_MOMENTS>;

/**
 * Of a signal that covers `bins` of the radar's endless grid, and that times `scale` is per m s⁻¹. The edges lie
 * at `floor`, which is in that unit too.
 */
export function spectrumMoments(
  signal: ArrayLike<number>,
  bins: ColumnRange,
  radar: Point,
  scale: number,
  floor: number | undefined,
): SpectrumMoments {
  const { start, width } = radarGrid(radar);
  const velocities = { firstCentre: start + (bins.first + 0.5) * width, width };
  const { sums, peak } = powerSums(signal);
  const moments = momentsOfSums(sums, peak, velocities);
  if (!(moments.total * scale > 0)) return NO_MOMENTS;
  const level = floor === undefined ? signal[moments.peak] * EDGE_BELOW_PEAK : floor / scale;
  const edges = edgesOf(signal, velocities, moments.peak, level);
  let aliased = 0;
  for (let i = Math.min(bins.count, -bins.first) - 1; i >= 0; i--) aliased += signal[i];
  for (let i = Math.max(0, radar.bins - bins.first); i < bins.count; i++) aliased += signal[i];
  return {
    reflectivity: toDecibels(moments.total * scale * width),
    mean_velocity: moments.mean,
    spectrum_width: moments.width,
    skewness: moments.skewness,
    kurtosis: moments.kurtosis,
    left_edge: edges.leftEdge,
    right_edge: edges.rightEdge,
    left_slope: edges.leftSlope,
    right_slope: edges.rightSlope,
    aliased_fraction: Math.min(1, aliased / moments.total),
  };
}
