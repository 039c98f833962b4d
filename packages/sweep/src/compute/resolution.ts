// How finely drops are integrated. It follows from the wind, so that users need not choose, and
// accuracy.test.ts holds it against the float64 twin.
import type { Shortcuts } from '@dropspec/kernel';
import { clamp, relaxationRate } from '@dropspec/physics';
import type { Motion } from './motion.ts';
import type { Turbulence } from './turbulence.ts';

export interface Resolution extends Shortcuts {
  /** Integration steps a sample. */
  readonly steps: number;
  /** Bins are counted this many times finer than the radar's, for a Gaussian that is applied afterwards. */
  readonly refinement: number;
}

/** The step's error goes with the square of the wind's change within it. This one keeps it near 0.02 dB. */
const GUST_PER_STEP = 0.08;

/** A drop's start has decayed to e⁻¹² after this many response times. */
const RESPONSE_TIMES_REMEMBERED = 12;

/** One series has no others to average its errors out, and costs little. */
export const WIND_FILE_FINENESS = 2;

function slowestResponse({ diameters: [smallest, largest], dropAt }: Motion): number {
  const times = [0, 0.125, 0.25, 0.5, 0.75, 1].map((share) => {
    const drop = dropAt(smallest + share * (largest - smallest));
    return 1 / relaxationRate(drop, drop.fallSpeed);
  });
  return Math.max(...times);
}

export function resolutionOf(motion: Motion, turbulence: Turbulence): Resolution {
  const { gust, sigma, samplingRate, fromFile } = turbulence;
  const fineness = fromFile ? WIND_FILE_FINENESS : 1;
  const steps = fineness * Math.max(1, Math.ceil(gust / GUST_PER_STEP));
  const finestFeature = Math.min(sigma / 8, motion.gaussianWidth / 2);
  return {
    steps,
    nodeSpacing: 0.3 / fineness / Math.sqrt(Math.max(1, gust / GUST_PER_STEP)),
    memory: Math.ceil(fineness * RESPONSE_TIMES_REMEMBERED * slowestResponse(motion) * samplingRate) + 1,
    refinement: motion.gaussianWidth > 0 ? clamp(Math.ceil(motion.grid.width / finestFeature), 1, 16) : 1,
  };
}
