// An observed spectrum, made ready to fit: fine bins merged, subtracted noise put back, and blanked bins turned into limits.
import {
  estimateAverages,
  noiseByScatter,
  quantile,
  scale,
  scatterOfSubtractedNoise,
} from '@dropspec/physics';
import { isInWindow, type Receiver } from '../radar.ts';
import type { Prepared } from '../spectrum/prepare.ts';

/** m s⁻¹. Finer bins show nothing more of rain, and are merged to about this width. */
const USEFUL_WIDTH = 0.07;
const FEWEST_BINS = 8;
/** Empirical. Where noise was subtracted, a floor of this many times its remaining scatter is added back. */
const SCATTERS_ADDED = 3;
/** Empirical. Blanked bins are upper limits if the bins at their borders are below this share of the peak, and gaps otherwise. */
const WEAK_BORDER = 0.1;

export interface Measurement {
  readonly receiver: Receiver;
  /** How many of the observed bins make one here. */
  readonly merged: number;
  /** With the `addedNoise`. NaN is a missing bin. */
  readonly observed: Float64Array;
  /** 1 where a bin was blanked for being weak. Its `observed` is then the most that it can have held. */
  readonly upperLimits: Uint8Array;
  /** What stands in for the noise that the radar's processing took out. */
  readonly addedNoise: number;
  /** A first estimate of the mean noise in a bin, and the most power that is more than a spike. */
  readonly floor: number;
  readonly peak: number;
  /** How many spectra a bin seems to be the mean of, by its scatter against its neighbours. */
  readonly roughAverages: number;
  /** The most independent spectra that a bin can be the mean of. */
  readonly mostAverages: number;
  /** Whether it was averaged over time here. */
  readonly isMean: boolean;
}

function merged(values: Float64Array, count: number): Float64Array {
  const means = new Float64Array(Math.floor(values.length / count));
  for (let bin = 0; bin < count * means.length; bin++) means[Math.floor(bin / count)] += values[bin];
  return scale(means, 1 / count);
}

/** For each blanked bin, the greater of the two values that border its gap. The axis is a circle. */
function bordersOf(values: Float64Array): Float64Array {
  const { length } = values;
  const nearest = (bin: number, direction: number): number => {
    while (Number.isNaN(values[bin])) bin = (bin + direction + length) % length;
    return values[bin];
  };
  const borders = new Float64Array(length);
  values.forEach((value, bin) => {
    if (Number.isNaN(value)) borders[bin] = borders[bin - 1] || Math.max(nearest(bin, -1), nearest(bin, 1));
  });
  return borders;
}

/** Undefined if too few bins hold anything. */
export function measurementOf({
  spectrum,
  radar,
  gain,
  clutter,
  mean: overTime,
  receiver: { period },
}: Prepared): Measurement | undefined {
  const { firstVelocity, velocityStep } = spectrum;
  const hasNegatives = spectrum.values.some((value) => value < 0);
  // Without negative values, a zero is a blanked bin.
  const whole = spectrum.values.map((value) => (value === 0 && !hasNegatives ? NaN : gain * value));
  for (const bin of clutter) whole[bin] = NaN;
  const count = Math.max(1, Math.min(Math.round(USEFUL_WIDTH / velocityStep), Math.floor(whole.length / 32)));
  const receiver = {
    firstCentre: firstVelocity + ((count - 1) / 2) * velocityStep,
    width: count * velocityStep,
    bins: Math.floor(whole.length / count),
    period,
  };
  const all = merged(whole, count);
  const isWanted = (bin: number): boolean =>
    isInWindow(receiver.firstCentre + bin * receiver.width, radar) &&
    !clutter.some((one) => Math.floor(one / count) === bin);
  const values = all.map((value, bin) => (isWanted(bin) ? value : NaN));
  const present = values.filter((value) => !Number.isNaN(value)).sort();
  if (present.length < FEWEST_BINS || !(present[present.length - FEWEST_BINS / 2] > 0)) return undefined;

  const peak = present[present.length - 3];
  const borders = bordersOf(all);
  const upperLimits = new Uint8Array(all.length).map((_, bin) =>
    Number(Number.isNaN(all[bin]) && isWanted(bin) && borders[bin] < WEAK_BORDER * peak),
  );
  const averages = estimateAverages(values);
  // Subtracting noise leaves its scatter, noise/√N. What was blanked lay below the weakest values that were kept.
  const isBlanked =
    radar.noiseSubtracted || upperLimits.reduce((sum, one) => sum + one, 0) > values.length / 10;
  const addedNoise = hasNegatives
    ? Math.max(scatterOfSubtractedNoise(values) * Math.sqrt(averages), -2 * present[0])
    : isBlanked
      ? SCATTERS_ADDED * quantile(present, 0.05)
      : 0;
  const observed = values.map(
    (value, bin) => addedNoise + (upperLimits[bin] ? Math.max(0, borders[bin]) : value),
  );
  return {
    receiver,
    merged: count,
    observed,
    upperLimits,
    addedNoise,
    floor: Math.max(addedNoise || noiseByScatter(values, Math.min(averages, 1e4)).level, 1e-7 * peak),
    peak,
    roughAverages: averages,
    isMean: overTime !== undefined,
    mostAverages: count * (radar.averages ?? Infinity),
  };
}
