// A linear spectrum that is packed into 16 bits keeps only 48 dB below the largest value in its file.
import { isFillValue, type Summary } from '@dropspec/datasets';
import { MIN_DECIBELS } from './observations.ts';

/** Empirical: below this many steps, the rounding hides a bin's speckle. */
const FEWEST_STEPS = 3;
/** A notch, or the least value of the file, may come near zero without harm. */
const MOST_WEAK_BINS = 3;
/** One whole step may come out a little less by rounding. */
const UNDER_A_STEP = 0.99;

/**
 * Bins under the step of the packing become zeros, which count as blanked. Left at the packing's offset, they would pass
 * for noise without any scatter. `where` names the spectrum in a warning.
 */
export function blankUnresolved(
  values: Float64Array,
  step: number | undefined,
  summary: Summary,
  where: string,
): Float64Array {
  if (!step) return values;
  const weakest = FEWEST_STEPS * step;
  const hasResolvedNoise = values.some((value) => value < -weakest && !isFillValue(value, MIN_DECIBELS));
  if (hasResolvedNoise || values.filter((value) => Math.abs(value) < weakest).length <= MOST_WEAK_BINS)
    return values;
  summary.note(
    `the spectrum is packed into integers with a step of ${Number(step.toPrecision(2))}, which is too coarse for its weak bins, so sigma and the updraft may be wrong. Save it as floats, or in dB`,
  );
  summary.count('spectra that lost bins to the packing', where);
  return values.map((value) => (Math.abs(value) < UNDER_A_STEP * step ? 0 : value));
}
