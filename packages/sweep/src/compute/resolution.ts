// How finely drops are integrated. It follows from the wind, so that users need not choose, and
// accuracy.test.ts holds it against the float64 reference.
import type { Shortcuts } from '@dropspec/kernel';
import { clamp, responseTime } from '@dropspec/physics';
import type { Motion } from './motion.ts';
import type { Turbulence } from './turbulence.ts';

export interface Resolution extends Shortcuts {
  /** Integration steps a sample. */
  readonly steps: number;
  /** Bins are counted this many times finer than the radar's, for a Gaussian that is applied afterwards. */
  readonly refinement: number;
}

/** The step's error goes with the square of the wind's change within it, m s⁻¹. This keeps it near 0.02 dB. */
const GUST_PER_STEP = 0.08;

/** That holds at this sampling rate, Hz, and for bins this wide, m s⁻¹. */
const USUAL_RATE = 20;
const USUAL_BIN = 0.045;

/** In ln D, for a wind that needs one step. */
const WIDEST_NODE_SPACING = 0.3;

/** Counting in bins before a Gaussian is applied loses where in its bin the power was, so they are made fine. */
const FINE_BINS_PER_WIDTH = 6;
export const MOST_REFINEMENT = 8;

/** A drop's start has decayed to e⁻¹² after this many response times. */
const RESPONSE_TIMES_REMEMBERED = 12;

/** One series has no others to average its errors out, and costs little. */
export const WIND_FILE_FINENESS = 3;

function slowestResponse({ diameters: [smallest, largest], dropAt }: Motion): number {
  const shares = [0, 0.125, 0.25, 0.5, 0.75, 1];
  return Math.max(...shares.map((share) => responseTime(dropAt(smallest + share * (largest - smallest)))));
}

/** The steps that a sample needs, unrounded. */
function roughnessOf({ grid }: Motion, { gust, samplingRate }: Turbulence): number {
  // Drizzle answers to the wind's acceleration, which a faster rate raises, and finer bins show smaller errors.
  const strictness = Math.max(1, samplingRate / USUAL_RATE) * clamp(USUAL_BIN / grid.width, 1, 16);
  return Math.max(1, (gust / GUST_PER_STEP) * Math.sqrt(strictness));
}

export function resolutionOf(motion: Motion, turbulence: Turbulence): Resolution {
  const { sigma, samplingRate, fromFile } = turbulence;
  const fineness = fromFile ? WIND_FILE_FINENESS : 1;
  const roughness = roughnessOf(motion, turbulence);
  const finestBin = Math.min(sigma, motion.gaussianWidth) / FINE_BINS_PER_WIDTH / fineness;
  return {
    steps: fineness * Math.ceil(roughness),
    nodeSpacing: WIDEST_NODE_SPACING / fineness / Math.sqrt(roughness),
    memory: Math.ceil(fineness * RESPONSE_TIMES_REMEMBERED * slowestResponse(motion) * samplingRate) + 1,
    refinement:
      motion.refinement ??
      (motion.gaussianWidth > 0
        ? clamp(Math.ceil(motion.grid.width / finestBin), 1, MOST_REFINEMENT * fineness)
        : 1),
  };
}

/** A shift splits one fine bin as if it were evenly filled. These are empirical, and keep that error under 0.1 dB. */
const SHIFTED_BINS = { perSpread: 12, perPeakSpeed: 40, timesSamples: 1.5e5 };

export interface Shifted {
  /** The smallest drop at which a spectrum may peak, m. */
  readonly peakDiameter: number;
  readonly seeds: number;
}

/** How many times finer than the radar's the bins must be for a shift, as a power of two. */
export function refinementForShifts(
  motion: Motion,
  turbulence: Turbulence,
  { peakDiameter, seeds }: Shifted,
): number {
  const { sigma, timeScale, samples, firstAveraged } = turbulence;
  const bin = motion.grid.width;
  // What the slowest drop keeps of σ, in a wind whose correlation decays exponentially.
  const spread = sigma * Math.sqrt(timeScale / (timeScale + slowestResponse(motion)));
  // A bin in the tail holds few samples, and each one that is split wrongly shows.
  const samplesPerBin = (seeds * (samples - firstAveraged) * bin) / sigma;
  const needed = Math.max(
    (SHIFTED_BINS.perSpread * bin) / spread,
    (SHIFTED_BINS.perPeakSpeed * bin) / motion.fallSpeed(peakDiameter),
    SHIFTED_BINS.timesSamples / samplesPerBin,
  );
  let refinement = MOST_REFINEMENT;
  while (refinement < needed) refinement *= 2;
  return refinement;
}
