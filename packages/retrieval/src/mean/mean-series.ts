// A series of spectra as one of their means over time. Each mean is made when it is asked for.
import { counted, InputError, type Warn } from '@dropspec/common';
import { formatTime, windowStart } from '@dropspec/datasets';
import type { SpectrumOutline } from '@dropspec/instruments';
import { settingNamed } from '@dropspec/sweep';
import { type MeanSeries, type Observed, observationAt } from '../observed.ts';
import { isTilted, type Radar } from '../radar.ts';
import type { Observation } from '../retrieval.ts';
import { alignedMean } from './aligned-mean.ts';

export interface MeanOptions {
  /** The length of the windows to average over, in s or with a unit. */
  readonly meanOver?: number | string;
}

/** Gives the radar of a spectrum at this place among the frequencies, with all that is known of it. */
type Completion = (place: number, observation: Observation) => Radar;

/** In s. */
export function windowLengthOf({ meanOver }: MeanOptions): number | undefined {
  if (meanOver === undefined) return undefined;
  const parsed = settingNamed('mean_over').field.single.safeParse(meanOver);
  if (!parsed.success) throw new InputError(`meanOver: ${parsed.error.issues[0].message}`);
  return parsed.data as number;
}

/** Gives each distinct list a number. */
function numbering(): (...parts: unknown[]) => number {
  const numbers = new Map<string, number>();
  return (...parts) => {
    const key = parts.join();
    return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  };
}

/** Only spectra that agree in these can be averaged. Unfolded ones each start at a velocity of their own, which is no hindrance. */
function modeOf({ velocityStep, values }: SpectrumOutline, radar: Radar): unknown[] {
  const { nyquist, rangeResolution, kSquared, noiseSubtracted, attenuationCorrected } = radar;
  const sizes = [velocityStep, nyquist, rangeResolution].map((size) => size?.toPrecision(4));
  return [sizes, values.length, isTilted(radar), kSquared, noiseSubtracted, attenuationCorrected];
}

interface Groups {
  /** The spectra, a mean's after one another, and where each mean's begin and end among them. */
  readonly order: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly times: Float64Array;
}

/** By time, height, radar and label. Of several modes in one mean, it keeps the upright one with the most spectra. */
function groupsOf({ name, series }: Observed, timeOf: (instant: number) => number, warn: Warn): Groups {
  const { count, heights, radarPlaces } = series;
  const [times, gates, modes] = [new Float64Array(count), new Int32Array(count), new Int32Array(count)];
  const [gateNumber, modeNumber] = [numbering(), numbering()];
  const isUpright: boolean[] = [];
  for (let index = 0; index < count; index++) {
    const [outline, radar] = [series.outlineAt(index), series.radarAt(index)];
    times[index] = timeOf(outline.middleTime ?? outline.time!);
    gates[index] = gateNumber(radarPlaces[index], heights[index], outline.label);
    modes[index] = modeNumber(modeOf(outline, radar));
    isUpright[modes[index]] = !isTilted(radar);
  }
  const byMean = (a: number, b: number): number =>
    times[a] - times[b] || heights[a] - heights[b] || gates[a] - gates[b];
  const order = gates
    .map((_, index) => index)
    .filter((index) => !Number.isNaN(times[index]))
    .sort((a, b) => byMean(a, b) || modes[a] - modes[b] || a - b);

  const [starts, ends]: number[][] = [[], []];
  const rank = (from: number, to: number): number => to - from + (isUpright[modes[order[from]]] ? count : 0);
  let [leftOut, firstMixed] = [order.length, NaN];
  for (let start = 0, end = 1; start < order.length; start = end++) {
    const first = order[start];
    while (end < order.length && !byMean(first, order[end]) && modes[first] === modes[order[end]]) end++;
    if (start > 0 && !byMean(order[start - 1], first)) {
      if (Number.isNaN(firstMixed)) firstMixed = times[first];
      if (rank(start, end) <= rank(starts.at(-1)!, ends.at(-1)!)) continue;
      leftOut += ends.pop()! - starts.pop()!;
    }
    starts.push(start);
    ends.push(end);
    leftOut -= end - start;
  }
  if (leftOut > 0)
    warn(
      `${name}: left out ${counted(leftOut, 'spectrum', 'spectra')} with other bins, gates or elevations than the rest of their mean, first in that of ${formatTime(firstMixed)}`,
    );
  return {
    order,
    starts: Int32Array.from(starts),
    ends: Int32Array.from(ends),
    times: Float64Array.from(starts, (start) => times[order[start]]),
  };
}

/** `timeOf` gives the time of the mean that an instant belongs to, or NaN to leave it out. All spectra have times. */
export function meanSeries(
  observed: Observed,
  timeOf: (instant: number) => number,
  warn: Warn,
  completed: Completion = (_, { radar }) => radar,
): MeanSeries {
  const { series, stated } = observed;
  const { order, starts, ends, times } = groupsOf(observed, timeOf, warn);
  const firsts = starts.map((start) => order[start]);
  const membersOf = (index: number): number[] => Array.from(order.subarray(starts[index], ends[index]));
  function meanAt(index: number): Observation {
    const members = membersOf(index).map((member) => {
      const observation = observationAt(series, member, stated);
      return { ...observation, radar: completed(series.radarPlaces[member], observation) };
    });
    const { spectrum, ...rest } = alignedMean(members);
    const { time, middleTime = time } = spectrum;
    return { ...rest, spectrum: { ...spectrum, time: times[index], middleTime } };
  }
  return {
    ...series,
    count: times.length,
    times,
    heights: Float64Array.from(firsts, (first) => series.heights[first]),
    radarPlaces: firsts.map((first) => series.radarPlaces[first]),
    outlineAt: (index) => ({ ...series.outlineAt(firsts[index]), time: times[index] }),
    idAt: (index) => series.idAt(firsts[index]),
    radarAt: (index) => series.radarAt(firsts[index]),
    hold: (indices) => series.hold(Array.from(indices).flatMap(membersOf)),
    at: (index) => meanAt(index).spectrum,
    meanAt,
  };
}

/** The means over windows of `length` s. A spectrum belongs to the window that holds its middle. */
export function meansOver(
  observed: Observed,
  length: number,
  warn: Warn,
  completed?: Completion,
): MeanSeries {
  const { name, series } = observed;
  if (series.times.some(Number.isNaN))
    throw new InputError(
      `--mean-over: ${name} has spectra without a time. Add a column time, or leave the flag out`,
    );
  const means = meanSeries(observed, (instant) => windowStart(instant, length), warn, completed);
  if (means.count === series.count)
    warn(
      `--mean-over: no window of ${length} s holds two spectra of one height${series.hasLabels ? ' and label' : ''}, so nothing is averaged. Give a longer one, with its unit, as in "5 min"`,
    );
  return { ...means, digest: `${series.digest} ${length}` };
}
