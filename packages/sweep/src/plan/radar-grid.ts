import type { VelocityGrid } from '@dropspec/kernel';
import { type Point, type Settings, valuesOf } from '../settings/settings.ts';

export const OF_GRID = ['nyquist', 'bins', 'velocity_start'] as const;
type Radar = Pick<Point, (typeof OF_GRID)[number]>;

/** The radar's bins (Eq. 14). */
export function radarGrid(radar: Radar): VelocityGrid {
  return { start: radar.velocity_start ?? -radar.nyquist, width: (2 * radar.nyquist) / radar.bins };
}

/** The centres of the radar's bins, m s⁻¹, positive down. */
export function velocitiesOf(radar: Radar): Float64Array {
  const { start, width } = radarGrid(radar);
  return Float64Array.from({ length: radar.bins }, (_, bin) => start + (bin + 0.5) * width);
}

/** Whether the spectra of a sweep have different velocities. */
export function hasSeveralGrids(settings: Settings): boolean {
  return OF_GRID.some((name) => new Set(valuesOf(settings[name])).size > 1);
}
