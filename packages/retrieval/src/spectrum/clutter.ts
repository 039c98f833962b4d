// Ground clutter and a receiver's offset make a line at 0 m/s that is only as wide as the FFT's window. Cloud is wider,
// as turbulence spreads it. The limits are empirical.
import { type ObservedSpectrum, periodOf } from '@dropspec/instruments';
import { estimateAverages, modulo } from '@dropspec/physics';
import type { Radar } from '../radar.ts';

/** The line ends within so many bins of 0 m/s, or in finer bins within so many m s⁻¹. */
const HALF_WIDTH = { bins: 2.5, velocity: 0.1 };
/** It stands out from its shoulders by this factor, and by so many standard deviations of the speckle. */
const LEAST_CONTRAST = { factor: 1.5, deviations: 4.5 };
/** The most of its height that is left at its shoulders. A Gaussian that is 1.2 bins wide leaves this much. */
const HIGHEST_SHOULDER = 0.12;

/** The bins of such a line, with its shoulders. None if there is no line. */
export function clutterBins(spectrum: ObservedSpectrum, radar: Radar): number[] {
  const { values, firstVelocity, velocityStep } = spectrum;
  const around = Math.round(periodOf(spectrum, radar) / velocityStep);
  const zero = -firstVelocity / velocityStep;
  const reach = Math.max(HALF_WIDTH.bins, HALF_WIDTH.velocity / velocityStep) - 0.01;
  const [left, right] = [Math.floor(zero - reach), Math.ceil(zero + reach)];
  const depth = Math.ceil(reach);
  if (around < 8 * depth) return [];

  // Where the noise was taken out, the weakest value tells how much of its scatter is left.
  let [weakest, hasNoise] = [Infinity, true];
  for (const value of values) {
    if (!(value > 0)) hasNoise = false;
    if (value < weakest && value !== 0) weakest = value;
  }
  const added = hasNoise ? 0 : 3 * Math.abs(weakest);
  const at = (bin: number): number => added + (values[modulo(bin, around)] || 0);
  // A geometric mean follows the flank of the rain.
  const shoulder = (further: number): number => Math.sqrt(at(left - further) * at(right + further));
  const peak = Math.max(at(Math.floor(zero + 0.01)), at(Math.ceil(zero - 0.01)));
  const contrast = peak / ((shoulder(0) + shoulder(1)) / 2);
  const base = Math.min(shoulder(0), (shoulder(depth) + shoulder(depth + 1)) / 2);
  if (
    !(contrast > LEAST_CONTRAST.factor && contrast < Infinity) ||
    shoulder(0) - base > HIGHEST_SHOULDER * (peak - base)
  )
    return [];
  // The rounded flank of the rain also stands above the mean of its shoulders.
  if (Math.max(at(left), at(right)) > peak) return [];
  const speckle = 1 / Math.sqrt(radar.averages ?? estimateAverages(values));
  if (Math.log(contrast) < LEAST_CONTRAST.deviations * speckle) return [];
  return Array.from({ length: right - left + 1 }, (_, i) => modulo(left + i, around)).filter(
    (bin) => bin < values.length,
  );
}
