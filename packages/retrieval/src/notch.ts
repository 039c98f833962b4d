// Whether an observed echo shows the first Mie notch, which fixes the air motion.
import { modulo } from '@dropspec/physics';
import type { Receiver } from './radar.ts';

/** From the notch, m s⁻¹: the first maximum of backscatter, the notch itself, and the rise beyond it. Empirical. */
const AROUND_NOTCH = [-1.8, -0.9, 0, 0.6];
/** m s⁻¹. In a shorter interval rain is aliased over its own notch, and any echo would pass for it. */
const SHORTEST_PERIOD = 6;
/** Empirical. At each of those velocities the echo must be above the noise, and above this share of the peak. */
const DEEPEST = 1e-3;

export interface SeenSpectrum {
  readonly receiver: Receiver;
  /** The fit, with its noise. */
  readonly fitted: Float64Array;
  readonly floor: number;
  readonly isMeasured: (bin: number) => boolean;
}

/** Whether the echo reaches over the notch, which lies at this Doppler velocity. */
export function spansNotch(velocity: number, { receiver, fitted, floor, isMeasured }: SeenSpectrum): boolean {
  const least = Math.max(2 * floor, DEEPEST * fitted.reduce((peak, value) => Math.max(peak, value)));
  return (
    receiver.period >= SHORTEST_PERIOD &&
    AROUND_NOTCH.every((offset) => {
      const bin = Math.floor(
        modulo(velocity + offset - receiver.firstCentre + receiver.width / 2, receiver.period) /
          receiver.width,
      );
      // The notch and the rise must have been measured, though a few blanked bins do no harm.
      return (
        fitted[bin] > least &&
        (offset < 0 || [-3, -2, -1, 0, 1, 2, 3].some((aside) => isMeasured(bin + aside)))
      );
    })
  );
}
