// How every spectrum is drawn: in dB, over the velocities at which there is something to see.
import { toDecibels } from '@dropspec/physics';
import { extent } from './axes.ts';
import type { Axis, Series } from './figure.ts';

const VELOCITY_TITLE = 'Doppler velocity, positive down (m s⁻¹)';
export const SPECTRUM_TITLE = 'Spectral reflectivity (dBZ (m s⁻¹)⁻¹)';

type RangedAxis = Required<Pick<Axis, 'title' | 'range'>>;

export function decibels(linear: ArrayLike<number>): number[] {
  return Array.from(linear, (value) => toDecibels(Math.max(0, value)));
}

/** Axes that show these spectra, in dB, down to `depth` dB below their peak. */
export function spectrumAxes(
  spectra: readonly Pick<Series, 'x' | 'y'>[],
  depth: number,
): { x: RangedAxis; y: RangedAxis } {
  const [weakest, peak] = extent(spectra.flatMap(({ y }) => y)) ?? [-depth, 0];
  const floor = 5 * Math.floor(Math.max(weakest - 1, peak - depth) / 5);
  const [first, last] = extent(spectra.flatMap(({ x }) => x)) ?? [0, 1];
  const [slowest, fastest] = extent(spectra.flatMap(({ x, y }) => x.filter((_, i) => y[i] >= floor))) ?? [
    first,
    last,
  ];
  const margin = Math.max(0.05 * (fastest - slowest), (last - first) / 100);
  return {
    x: {
      title: VELOCITY_TITLE,
      range: [Math.max(first, slowest - margin), Math.min(last, fastest + margin)],
    },
    y: { title: SPECTRUM_TITLE, range: [floor, 5 * Math.ceil((peak + 1) / 5)] },
  };
}
