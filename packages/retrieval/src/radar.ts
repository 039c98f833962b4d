// What is known of the radar that made the observations.
import { modulo, type VelocityBins } from '@dropspec/physics';
import { InputError } from '@dropspec/common';
import type { RadarProperties } from '@dropspec/instruments';

/** What the file states, under what the user does. */
export type Radar = RadarProperties & {
  /** Only bins within these velocities are fitted: m s⁻¹, positive down, as the file has them. */
  readonly minVelocity?: number;
  readonly maxVelocity?: number;
  /** The two-way attenuation that the user states, dB. */
  readonly pathLoss?: number;
};

/** This moves the first Mie notch at 94 GHz by 0.03 m s⁻¹. */
const FREQUENCY_TOLERANCE = 0.01;

export function isSameFrequency(a: number, b: number): boolean {
  return Math.abs(a - b) <= FREQUENCY_TOLERANCE * Math.max(a, b);
}

export function isInWindow(
  velocity: number,
  { minVelocity = -Infinity, maxVelocity = Infinity }: Radar,
): boolean {
  return velocity >= minVelocity && velocity <= maxVelocity;
}

/** Degrees from the zenith. A wind of 10 m s⁻¹ then passes for an updraft of 0.5 m s⁻¹. */
export const MOST_TILT = 3;

export function isTilted({ elevation = 90 }: Radar): boolean {
  return Math.abs(elevation - 90) > MOST_TILT;
}

/** Refuses a table or a sweep whose `frequency` is not the observed one, where that is known. */
export function checkFrequency(path: string, frequency: number, observed: number | undefined): void {
  if (observed === undefined || isSameFrequency(frequency, observed)) return;
  throw new InputError(
    `${path}: is for ${frequency} GHz, but the spectra were observed at ${observed} GHz. ` +
      `Use one with radar.frequency: ${observed}`,
  );
}

export interface Receiver extends VelocityBins {
  readonly bins: number;
  /** Twice the Nyquist velocity, m s⁻¹. */
  readonly period: number;
}

/** Folding hides whole periods of a shift, so the weakest air motion that fits is taken. */
export function nearestAlias(updraft: number, period: number): number {
  return modulo(updraft + period / 2, period) - period / 2;
}
