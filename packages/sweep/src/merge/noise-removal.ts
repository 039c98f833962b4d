// What a radar's processor keeps of a noisy spectrum.
import { noiseByScatter } from '@dropspec/physics';

/** Empirical: with three, pure noise passes for a signal in under one spectrum of a thousand. */
const FEWEST_BINS_OF_A_PEAK = 3;

/** Three standard deviations of the noise in a mean of a thousand spectra, which is more than radars average. */
const FAINTEST_PEAK = 0.1;

/** Whether any radar could find this signal on this floor. It decides where the noise is given no fluctuations. */
export function isDetectable(signal: Float64Array, floor: number): boolean {
  return signal.some((value) => value >= FAINTEST_PEAK * floor);
}

/**
 * The spectrum less its noise, and that noise. Only peaks count: bins in a row above the highest noise, with their
 * flanks down to its mean. A peak may run over the end of the interval.
 */
export function withoutNoise(
  spectrum: Float32Array,
  averages: number,
): { signal: Float64Array; level: number } {
  const { level, threshold } = noiseByScatter(spectrum, averages);
  const { length } = spectrum;
  const signal = new Float64Array(length);
  const start = spectrum.findIndex((value) => value <= level);
  for (let i = 1, flank = 1, inRow = 0, isPeak = false; i <= length; i++) {
    const value = spectrum[(start + i) % length];
    inRow = value > threshold ? inRow + 1 : 0;
    isPeak ||= inRow >= FEWEST_BINS_OF_A_PEAK;
    if (value > level) continue;
    for (let k = flank; isPeak && k < i; k++)
      signal[(start + k) % length] = spectrum[(start + k) % length] - level;
    [flank, isPeak] = [i + 1, false];
  }
  return { signal, level };
}
