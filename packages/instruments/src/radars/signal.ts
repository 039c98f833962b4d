// Takes the noise out of an observed spectrum, and undoes its folding.
import { InputError } from '@dropspec/common';
import {
  type Curve,
  curveMoments,
  estimateAverages,
  findNoise,
  fromDecibels,
  modulo,
  moved,
  type Noise,
  toDecibels,
} from '@dropspec/physics';
import type { ObservedSpectrum, RadarProperties, SpectrumOutline } from './observations.ts';

/** Allows for rounded velocities. */
export const PERIOD_TOLERANCE = 0.002;

/** The velocity by which the radar folds, m s⁻¹. */
export function periodOf({ values, velocityStep }: SpectrumOutline, { nyquist }: RadarProperties): number {
  const span = values.length * velocityStep;
  if (nyquist === undefined) return span;
  // Some radars repeat their first bin at the other end.
  if (span - velocityStep <= 2 * nyquist * (1 + PERIOD_TOLERANCE)) return 2 * nyquist;
  throw new InputError(
    `--nyquist ${nyquist}: the bins cover ${span.toFixed(2)} m/s, which is more than twice that. Correct it, or leave it out`,
  );
}

/** m s⁻¹: midway between cloud and the largest drops, so that both are unfolded rightly. */
const USUAL_VELOCITY = 3.5;

/** Empirical. Fewer neighbouring bins than this above the noise are chance or interference. */
const SHORTEST_RUN = 4;

export interface Signal extends Curve {
  readonly noise: Noise;
  readonly averages: number;
  /** Whether it fills the whole interval, so that neither the noise nor the fold can be seen. */
  readonly fillsInterval: boolean;
}

/** Draws a straight line across each run of missing bins. */
function bridged(values: Float64Array): Float64Array {
  if (!values.includes(NaN)) return values;
  const at = (bin: number): number => values[modulo(bin, values.length)];
  return values.map((value, bin) => {
    if (!Number.isNaN(value)) return value;
    let [left, right] = [bin, bin];
    while (Number.isNaN(at(left))) left--;
    while (Number.isNaN(at(right))) right++;
    return (at(left) * (right - bin) + at(right) * (bin - left)) / (right - left);
  });
}

/** The runs of bins around a circle whose values are above the threshold, or else of those that are not. */
function runsOf(
  values: Float64Array,
  threshold: number,
  areAbove: boolean,
): { first: number; count: number }[] {
  const { length } = values;
  const isMarked = (bin: number): boolean => values[bin % length] > threshold === areAbove;
  const runs = [];
  for (let first = 0; first < length; first++) {
    if (!isMarked(first) || isMarked(first + length - 1)) continue;
    let count = 1;
    while (isMarked(first + count)) count++;
    runs.push({ first, count });
  }
  return runs.length === 0 && isMarked(0) ? [{ first: 0, count: length }] : runs;
}

/** Empirical, in standard deviations: about the highest that noise reaches in a few hundred bins. */
const HIGHEST_NOISE = 3;

/** A signal that fills the interval hides the noise, so the file's own word on it goes first. */
function noiseOf(spectrum: ObservedSpectrum, radar: RadarProperties, averages: number): Noise {
  if (spectrum.noise === undefined) return findNoise(spectrum.values, averages);
  if (radar.noiseSubtracted) return { level: 0, threshold: 0 };
  const level = fromDecibels(spectrum.noise) / periodOf(spectrum, radar);
  return { level, threshold: level * (1 + HIGHEST_NOISE / Math.sqrt(averages)) };
}

/** Undefined without a signal. Of its aliases, this is the one whose mean is nearest to `expectedMean`. */
export function signalOf(
  spectrum: ObservedSpectrum,
  radar: RadarProperties,
  expectedMean: number = USUAL_VELOCITY,
): Signal | undefined {
  // Where the instrument subtracts the noise, an empty bin is no gap: it says that nothing was there.
  const measured = radar.noiseSubtracted ? spectrum.values.map((value) => value || 0) : spectrum.values;
  if (!measured.some((value) => value > 0)) return undefined;
  const averages = radar.averages ?? estimateAverages(measured);
  const period = periodOf(spectrum, radar);
  const noise = noiseOf({ ...spectrum, values: measured }, radar, averages);
  const bins = Math.round(period / spectrum.velocityStep);
  const values = new Float64Array(bins).fill(noise.level);
  values.set(bridged(measured).subarray(0, bins));

  const excess = new Float64Array(bins);
  for (const { first, count } of runsOf(values, noise.threshold, true)) {
    if (count < SHORTEST_RUN && noise.threshold > 0) continue;
    for (let bin = first; bin < first + count; bin++) excess[bin % bins] = values[bin % bins] - noise.level;
  }
  if (!excess.some((value) => value > 0)) return undefined;

  // A notch may reach the noise too, but the gap between the spectrum's two ends is wider.
  const gaps = runsOf(excess, 0, false).sort((a, b) => b.count - a.count);
  const gap = gaps[0] ?? { first: values.indexOf(Math.min(...values)), count: 0 };
  const cut = gap.first + Math.floor(gap.count / 2);
  const turned = new Float64Array(bins);
  turned.set(excess.subarray(cut % bins));
  turned.set(excess.subarray(0, cut % bins), bins - (cut % bins));
  const curve = {
    firstCentre: spectrum.firstVelocity + cut * spectrum.velocityStep,
    width: spectrum.velocityStep,
    values: turned,
  };
  const folds = Math.round((expectedMean - curveMoments(curve).mean) / period);
  const isFaintAtCut = excess.some((value) => noise.level < 1e-4 * value);
  return {
    ...moved(curve, folds * period),
    noise,
    averages,
    fillsInterval: gap.count < bins / 16 && !isFaintAtCut,
  };
}

/** The limits are velocities as the file has them, before the unfolding. */
function within(
  signal: Curve,
  { firstVelocity }: ObservedSpectrum,
  [least, most]: readonly [number, number],
): Curve {
  if (least === -Infinity && most === Infinity) return signal;
  const { firstCentre, width, values } = signal;
  const turn = Math.round((firstCentre - firstVelocity) / width);
  function kept(value: number, bin: number): number {
    const velocity = firstVelocity + modulo(bin + turn, values.length) * width;
    return velocity >= least && velocity <= most ? value : 0;
  }
  return { ...signal, values: values.map(kept) };
}

export interface SignalMoments {
  /** dBZ. */
  readonly reflectivity: number;
  /** m s⁻¹, positive down. */
  readonly meanVelocity: number;
  readonly width: number;
  /** Summed over all bins, dBZ. */
  readonly noise: number;
}

/** Of the signal, less the noise, and unfolded. NaN for what the spectrum does not show. Only the file's velocities within `window` count. */
export function signalMoments(
  spectrum: ObservedSpectrum,
  radar: RadarProperties,
  window: readonly [number, number] = [-Infinity, Infinity],
): SignalMoments {
  const signal = signalOf(spectrum, radar);
  const { values, velocityStep } = spectrum;
  function foundNoise(): number {
    if (radar.noiseSubtracted) return NaN;
    const { level } = signal?.noise ?? findNoise(values, radar.averages ?? estimateAverages(values));
    return level > 0 ? toDecibels(level * periodOf(spectrum, radar)) : NaN;
  }
  const {
    total = NaN,
    mean = NaN,
    width = NaN,
  } = signal ? curveMoments(within(signal, spectrum, window)) : {};
  return {
    reflectivity: toDecibels(total * velocityStep),
    meanVelocity: mean,
    width,
    noise: spectrum.noise ?? foundNoise(),
  };
}
