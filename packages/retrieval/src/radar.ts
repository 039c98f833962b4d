// What is known of the radar that made the observations.
import { InputError } from '@dropspec/common';
import type { Observations, ObservedSpectrum, SpectrumOutline } from '@dropspec/instruments';

export type Radar = Pick<
  Observations,
  'averages' | 'kSquared' | 'noiseSubtracted' | 'attenuationCorrected'
> & {
  /** m s⁻¹. By default, a spectrum's bins are taken to cover the whole interval. */
  readonly nyquist?: number;
  /** Only bins within these velocities are fitted: m s⁻¹, positive down, as the file has them. */
  readonly minVelocity?: number;
  readonly maxVelocity?: number;
  /** The two-way attenuation that the user states, dB. */
  readonly pathLoss?: number;
};

/** This moves the first Mie notch at 94 GHz by 0.03 m s⁻¹. */
const FREQUENCY_TOLERANCE = 0.01;

/** Allows for rounded velocities. */
export const PERIOD_TOLERANCE = 0.002;

export function isSameFrequency(a: number, b: number): boolean {
  return Math.abs(a - b) <= FREQUENCY_TOLERANCE * Math.max(a, b);
}

/** The velocity by which the radar folds, m s⁻¹. */
export function periodOf({ values, velocityStep }: SpectrumOutline, { nyquist }: Radar): number {
  const span = values.length * velocityStep;
  if (nyquist === undefined) return span;
  // Some radars repeat their first bin at the other end.
  if (span - velocityStep <= 2 * nyquist * (1 + PERIOD_TOLERANCE)) return 2 * nyquist;
  throw new InputError(
    `--nyquist ${nyquist}: the bins cover ${span.toFixed(2)} m/s, which is more than twice that. Correct it, or leave it out`,
  );
}

export function isInWindow(
  velocity: number,
  { minVelocity = -Infinity, maxVelocity = Infinity }: Radar,
): boolean {
  return velocity >= minVelocity && velocity <= maxVelocity;
}

/** Where the instrument subtracts the noise, an empty bin is no gap: it says that nothing was there. */
export function measuredValues(
  { values, firstVelocity, velocityStep }: ObservedSpectrum,
  radar: Radar,
): Float64Array {
  return values.map((value, bin) => {
    if (!isInWindow(firstVelocity + bin * velocityStep, radar)) return NaN;
    return radar.noiseSubtracted ? value || 0 : value;
  });
}

export function modulo(value: number, period: number): number {
  return value - period * Math.floor(value / period);
}

/** Refuses a table or a sweep whose `frequency` is not the observed one, where that is known. */
export function checkFrequency(path: string, frequency: number, observed: number | undefined): void {
  if (observed === undefined || isSameFrequency(frequency, observed)) return;
  throw new InputError(
    `${path}: is for ${frequency} GHz, but the spectra were observed at ${observed} GHz. ` +
      `Use one with radar.frequency: ${observed}`,
  );
}
