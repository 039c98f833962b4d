// The noise that the radar adds to the signal.
import { fromDecibels, meanOfExponentials, seededRandom, square, toDecibels } from '@dropspec/physics';
import type { Point } from '../settings/settings.ts';

/** dBZ, summed over all bins. A constant noise power stands for a reflectivity that grows with the square of the range. */
export function noiseAt({ noise, noise_at_1km: atKilometre, range = NaN }: Point): number | undefined {
  return atKilometre === undefined ? noise : atKilometre + toDecibels(square(range / 1000));
}

/** The flat noise floor, mm⁶ m⁻³ (m s⁻¹)⁻¹. */
export function noiseFloor(point: Point): number | undefined {
  const noise = noiseAt(point);
  return noise === undefined ? undefined : fromDecibels(noise) / (2 * point.nyquist);
}

/** Adds the floor and the fluctuations. These depend on the seed and the row alone, never on who computes it. */
export function addNoise(spectrum: Float32Array, point: Point, row: number): void {
  const floor = noiseFloor(point);
  if (floor !== undefined) for (let bin = 0; bin < spectrum.length; bin++) spectrum[bin] += floor;
  const { averages, noise_seed: seed } = point;
  if (averages === undefined) return;
  // Stream 0 is the wind's.
  const random = seededRandom(seed, row + 1);
  for (let bin = 0; bin < spectrum.length; bin++) spectrum[bin] *= meanOfExponentials(averages, random);
}
