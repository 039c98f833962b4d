// What the radar does to the signal: it folds it into its bins, and adds noise.
import type { ColumnRange } from '@dropspec/kernel';
import { fromDecibels, meanOfExponentials, seededRandom } from '@dropspec/physics';
import type { Settings } from '../settings/settings.ts';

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

/** The flat noise floor, mm⁶ m⁻³ (m s⁻¹)⁻¹. */
export function noiseFloor({ noise, nyquist }: Settings): number | undefined {
  return noise === undefined ? undefined : fromDecibels(noise) / (2 * nyquist);
}

/** Adds the floor and the fluctuations. These depend on the seed and the row alone, never on who computes it. */
export function addNoise(spectrum: Float32Array, settings: Settings, row: number): void {
  const floor = noiseFloor(settings);
  if (floor !== undefined) for (let bin = 0; bin < spectrum.length; bin++) spectrum[bin] += floor;
  const { averages, noise_seed: seed } = settings;
  if (averages === undefined) return;
  // Stream 0 is the wind's.
  const random = seededRandom(seed, row + 1);
  for (let bin = 0; bin < spectrum.length; bin++) spectrum[bin] *= meanOfExponentials(averages, random);
}
