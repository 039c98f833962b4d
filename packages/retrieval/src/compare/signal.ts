// Takes the noise out of an observed spectrum, and undoes its folding.
import type { ObservedSpectrum } from '@dropspec/instruments';
import type { Noise } from '@dropspec/physics';
import { estimateAverages, findNoise } from '../noise.ts';
import { measuredValues, modulo, periodOf, type Radar } from '../radar.ts';
import { type Curve, curveMoments, moved } from './curve.ts';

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
  const at = (bin: number): number => values[modulo(bin, values.length)];
  return values.map((value, bin) => {
    if (!Number.isNaN(value)) return value;
    let [left, right] = [bin, bin];
    while (Number.isNaN(at(left))) left--;
    while (Number.isNaN(at(right))) right++;
    return (at(left) * (right - bin) + at(right) * (bin - left)) / (right - left);
  });
}

/** The runs of true values around a circle. */
function runsOf(marks: readonly boolean[]): { first: number; count: number }[] {
  if (marks.every(Boolean)) return [{ first: 0, count: marks.length }];
  return marks.flatMap((mark, first) => {
    if (!mark || marks.at(first - 1)) return [];
    let count = 1;
    while (marks[(first + count) % marks.length]) count++;
    return [{ first, count }];
  });
}

/** Undefined without a signal. Of its aliases, this is the one whose mean is nearest to `expectedMean`. */
export function signalOf(spectrum: ObservedSpectrum, radar: Radar, expectedMean: number): Signal | undefined {
  const measured = measuredValues(spectrum, radar);
  if (!measured.some((value) => value > 0)) return undefined;
  const averages = radar.averages ?? estimateAverages(measured);
  const noise = findNoise(measured, averages);
  const period = periodOf(spectrum, radar);
  const bins = Math.round(period / spectrum.velocityStep);
  const whole = bridged(measured);
  const values = Array.from({ length: bins }, (_, bin) => whole[bin] ?? noise.level);

  const excess = new Float64Array(bins);
  for (const { first, count } of runsOf(values.map((value) => value > noise.threshold))) {
    if (count < SHORTEST_RUN) continue;
    for (let bin = first; bin < first + count; bin++) excess[bin % bins] = values[bin % bins] - noise.level;
  }
  if (!excess.some((value) => value > 0)) return undefined;

  // A notch may reach the noise too, but the gap between the spectrum's two ends is wider.
  const gaps = runsOf(Array.from(excess, (value) => value === 0)).sort((a, b) => b.count - a.count);
  const gap = gaps[0] ?? { first: values.indexOf(Math.min(...values)), count: 0 };
  const cut = gap.first + Math.floor(gap.count / 2);
  const curve = {
    firstCentre: spectrum.firstVelocity + cut * spectrum.velocityStep,
    width: spectrum.velocityStep,
    values: excess.map((_, bin) => excess[(cut + bin) % bins]),
  };
  const folds = Math.round((expectedMean - curveMoments(curve).mean) / period);
  const isFaintAtCut = noise.level < 1e-4 * Math.max(...excess);
  return {
    ...moved(curve, folds * period),
    noise,
    averages,
    fillsInterval: gap.count < bins / 16 && !isFaintAtCut,
  };
}
