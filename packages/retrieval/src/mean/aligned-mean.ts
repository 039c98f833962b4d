// The mean of a gate's spectra, each moved to the mean updraft first. A plain mean takes the updraft's changes for turbulence.
import { type ObservedSpectrum, periodOf, signalOf } from '@dropspec/instruments';
import { fromDecibels, mean, modulo, square, toDecibels } from '@dropspec/physics';
import { isInWindow } from '../radar.ts';
import type { Observation } from '../retrieval.ts';
import { clutterBins } from '../spectrum/clutter.ts';
import { levelsOf, type Shape, shiftsOf } from './shifts.ts';

/** Where more than this share of the bins is empty, the radar has blanked them for being weak. Fewer are gaps. */
const MOST_GAPS = 0.1;
/** A bin of the mean is missing unless it was seen in spectra with this share of the signal. */
const LEAST_SEEN = 0.25;

/** One spectrum, around the whole circle of velocities. */
interface Dwell extends Partial<Shape> {
  readonly first: number;
  /** NaN is a gap, and 0 a blanked bin. */
  readonly values: Float64Array;
  /** What a blanked bin counts for: half of the weakest that was kept. */
  readonly blank: number;
  /** The mean noise in a bin, and the sum of the signal. */
  readonly noise: number;
  readonly power: number;
}

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** With 0 for a blanked bin. Any NaN that is left is a gap. */
function withBlanks({ spectrum: { values }, radar }: Observation): Float64Array {
  const empty = values.reduce((count, value) => count + Number(!value), 0);
  const isBlanked = radar.noiseSubtracted || empty > MOST_GAPS * values.length;
  return isBlanked ? values.map((value) => value || 0) : values.map((value) => value || NaN);
}

/** Undefined if it holds nothing but gaps. */
function dwellOf(observation: Observation, clutter: readonly number[], origin: number): Dwell | undefined {
  const { spectrum, radar } = observation;
  const { firstVelocity, velocityStep } = spectrum;
  const kept = withBlanks(observation);
  for (const bin of clutter) kept[bin] = NaN;
  // The noise may show only outside the velocity window.
  const signal = signalOf({ ...spectrum, values: kept, noise: undefined }, radar);
  let weakest = Infinity;
  for (let bin = 0; bin < kept.length; bin++) {
    if (!isInWindow(firstVelocity + bin * velocityStep, radar)) kept[bin] = NaN;
    if (kept[bin] && kept[bin] < weakest) weakest = kept[bin];
  }
  if (kept.every(Number.isNaN)) return undefined;
  const values = new Float64Array(Math.round(periodOf(spectrum, radar) / velocityStep)).fill(NaN);
  values.set(kept.subarray(0, values.length));
  const turn = Math.round(((signal?.firstCentre ?? 0) - firstVelocity) / velocityStep);
  const excess = values.map((value, bin) =>
    Number.isNaN(value) ? NaN : (signal?.values[modulo(bin - turn, values.length)] ?? 0),
  );
  return {
    first: (firstVelocity - origin) / velocityStep,
    values,
    blank: weakest > 0 && weakest < Infinity ? weakest / 2 : 0,
    noise: signal?.noise.level ?? mean(Array.from(kept).filter(Number.isFinite)),
    power: signal?.values.reduce((sum, value) => sum + value) ?? 0,
    levels: signal && levelsOf(excess, signal.noise.threshold - signal.noise.level),
  };
}

/** The mean of the dwells, each moved up by a whole number of bins. It is blank where most of their signal is. */
function stacked(dwells: readonly Dwell[], moves: readonly number[]): Float64Array {
  const bins = dwells[0].values.length;
  const [excess, seen, blanked] = [0, 0, 0].map(() => new Float64Array(bins));
  const hasSignal = dwells.some(({ power }) => power > 0);
  const weights = dwells.map(({ power }) => (hasSignal ? power : 1));
  dwells.forEach(({ values, blank, noise }, i) => {
    for (let bin = 0, to = modulo(moves[i], bins); bin < bins; bin++, to = (to + 1) % bins) {
      if (Number.isNaN(values[bin])) continue;
      excess[to] += (values[bin] || blank) - noise;
      seen[to] += weights[i];
      if (values[bin] === 0) blanked[to] += weights[i];
    }
  });
  const [all, floor] = [sumOf(weights), mean(dwells.map(({ noise }) => noise))];
  return excess.map((sum, bin) => {
    if (seen[bin] < LEAST_SEEN * all) return NaN;
    // The dwells with a gap here are taken to have the others' shape, at their own power.
    return blanked[bin] > seen[bin] / 2 ? 0 : floor + (sum / dwells.length) * (all / seen[bin]);
  });
}

/**
 * Takes out of a mean the shift and the width that the `fractions` of a bin have left in it. Interpolating each dwell
 * instead would smooth its speckle, and the fit would trust it too much. This changes the speckle by about 2 %.
 */
function withoutFractions(values: Float64Array, fractions: number[], weights: number[]): Float64Array {
  const moment = (of: (fraction: number) => number): number =>
    sumOf(fractions.map((fraction, i) => weights[i] * of(fraction))) / sumOf(weights) || 0;
  const shift = moment((fraction) => fraction);
  const variance = moment((fraction) => square(fraction - shift));
  return values.map((value, bin) => {
    const at = (step: number): number => values[modulo(bin + step, values.length)] || NaN;
    const [slope, curvature] = [(at(1) - at(-1)) / 2, (at(2) - 2 * value + at(-2)) / 4];
    const change = -shift * slope + ((square(shift) - variance) / 2) * curvature;
    // The series does not hold at the foot of a cliff.
    return Math.abs(change) < value / 2 ? value + change : value;
  });
}

/** Clutter stands still, so the plain mean shows a line that is too faint for any one spectrum. */
function clutterAmong(members: readonly Observation[]): number[][] {
  const [{ spectrum, radar }] = members;
  const alike = members.filter((one) => one.spectrum.firstVelocity === spectrum.firstVelocity);
  const values = new Float64Array(spectrum.values.length);
  for (const { spectrum: one } of alike)
    for (let bin = 0; bin < values.length; bin++) values[bin] += one.values[bin] || 0;
  const averages = radar.averages && radar.averages * alike.length;
  const lasting = clutterBins({ ...spectrum, values }, { ...radar, averages });
  return members.map((one) => {
    if (!isInWindow(0, one.radar)) return [];
    const isAlike = one.spectrum.firstVelocity === spectrum.firstVelocity;
    return isAlike && lasting.length > 0 ? lasting : clutterBins(one.spectrum, one.radar);
  });
}

/** What the files state beside the spectra. */
function statedMeans(spectra: readonly ObservedSpectrum[]): Pick<ObservedSpectrum, 'noise' | 'instrument'> {
  const meanOf = (of: (spectrum: ObservedSpectrum) => number | undefined): number =>
    mean(spectra.map((spectrum) => of(spectrum) ?? NaN).filter(Number.isFinite));
  const noise = toDecibels(meanOf((spectrum) => fromDecibels(spectrum.noise ?? NaN)));
  return {
    noise: Number.isFinite(noise) ? noise : undefined,
    instrument: spectra.some(({ instrument }) => instrument)
      ? {
          massWeightedDiameter: meanOf(({ instrument }) => instrument?.massWeightedDiameter),
          rainRate: meanOf(({ instrument }) => instrument?.rainRate),
          pathAttenuation: meanOf(({ instrument }) => instrument?.pathAttenuation),
        }
      : undefined,
  };
}

/** The strongest spectra make most of a mean's speckle. Undefined unless all state their own. */
function averagesOf(members: readonly Observation[], dwells: readonly Dwell[]): number | undefined {
  const totals = dwells.map(({ power, noise, values }) => power + Math.max(0, noise) * values.length);
  const variance = sumOf(totals.map((total, i) => square(total) / (members[i].radar.averages ?? NaN)));
  return Math.round(square(sumOf(totals)) / variance) || undefined;
}

/** The members share their bins' width and number, and their Nyquist velocity. The mean has the first one's place and bins. */
export function alignedMean(all: readonly Observation[]): Observation {
  const [{ spectrum, radar }] = all;
  const { firstVelocity, velocityStep } = spectrum;
  const members = all.filter((one) => one.radar.noiseSubtracted || !one.spectrum.values.every(Number.isNaN));
  const alone = { ...all[0], mean: { count: members.length, span: 0, updraftSpread: NaN } };
  if (all.length === 1 || members.length === 0) return alone;
  const clutter = clutterAmong(members);
  const found = members.map((one, i) => dwellOf(one, clutter[i], firstVelocity));
  const [used, dwells] = [members.filter((_, i) => found[i]), found.filter((dwell) => dwell !== undefined)];
  if (dwells.length === 0) return alone;

  const placed = dwells.filter((dwell): dwell is Dwell & Shape => dwell.levels !== undefined);
  const shifts = shiftsOf(placed, velocityStep);
  const shiftOf = new Map<Dwell, number>(placed.map((dwell, i) => [dwell, shifts[i]]));
  const exact = dwells.map((dwell) => dwell.first - (shiftOf.get(dwell) ?? 0));
  const moves = exact.map(Math.round);
  const circle = withoutFractions(
    stacked(dwells, moves),
    exact.map((move, i) => move - moves[i]),
    dwells.map(({ power }) => power),
  );
  const spectra = used.map((one) => one.spectrum);
  // A blanked bin is marked as the file marks it.
  const blank = spectra.some(({ values }) => values.includes(0)) ? 0 : NaN;
  const times = spectra.map(({ time, middleTime = time }) => middleTime!).sort((a, b) => a - b);
  return {
    spectrum: {
      ...spectrum,
      ...statedMeans(spectra),
      middleTime: mean(times),
      values: spectrum.values.map((_, bin) =>
        circle[bin % circle.length] === 0 ? blank : circle[bin % circle.length],
      ),
    },
    radar: { ...radar, averages: averagesOf(used, dwells) },
    hadClutter: clutter.some(({ length }) => length > 0),
    mean: {
      count: dwells.length,
      span: times.at(-1)! - times[0],
      updraftSpread:
        shifts.length > 1 ? velocityStep * Math.sqrt(sumOf(shifts.map(square)) / (shifts.length - 1)) : NaN,
    },
  };
}
