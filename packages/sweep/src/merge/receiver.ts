// What the radar does to the signal: it folds it into its bins, and adds noise.
import type { ColumnRange } from '@dropspec/kernel';
import { fromDecibels, meanOfExponentials, seededRandom, square, toDecibels } from '@dropspec/physics';
import type { Point } from '../settings/settings.ts';

/** Adds `signal`·`scale`, which covers `bins` of the endless grid, into the radar's bins. */
export function fold(
  signal: ArrayLike<number>,
  bins: ColumnRange,
  scale: number,
  out: Float32Array | Float64Array,
): void {
  const size = out.length;
  let bin = ((bins.first % size) + size) % size;
  for (let i = 0; i < bins.count; bin = 0) {
    const end = Math.min(bins.count, i + size - bin);
    for (; i < end; i++, bin++) out[bin] += signal[i] * scale;
  }
}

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
