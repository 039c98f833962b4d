// The observed spectra of a retrieval or a comparison, with what the user states about them.
import { InputError, type Warn } from '@dropspec/common';
import {
  GIVEN_SPECTRA,
  type ObservationOptions,
  type ObservationSeries,
  openObservations,
  seriesOfArrays,
  type SpectrumArrays,
} from '@dropspec/instruments';
import { seriesName, timeFlag } from '@dropspec/datasets';
import { OWN_RESULT } from '@dropspec/results';
import type { Observation } from './retrieval.ts';
import { isSameFrequency, type Radar } from './radar.ts';

/** Files, folders and globs, or the spectra themselves. */
export type ObservedSources = readonly string[] | readonly SpectrumArrays[];

export function arePaths(sources: ObservedSources): sources is readonly string[] {
  return sources.length > 0 && sources.every((source) => typeof source === 'string');
}

export interface ObservedOptions extends Omit<ObservationOptions, 'from' | 'to'> {
  readonly from?: string;
  readonly to?: string;
  readonly frequency?: number;
  readonly averages?: number;
  readonly nyquist?: number;
  readonly kSquared?: number;
  readonly minVelocity?: number;
  readonly maxVelocity?: number;
  readonly pathLoss?: number;
}

export interface Observed {
  /** For messages and titles. */
  readonly name: string;
  /** The caller closes it. */
  readonly series: ObservationSeries;
  /** What the flags say of the radar, which overrides the files. */
  readonly stated: Radar;
  /** What holds for all spectra. */
  readonly radar: Radar;
  /** GHz, if it is known. */
  readonly frequency?: number;
}

/** A series whose spectra are means over time. */
export interface MeanSeries extends ObservationSeries {
  meanAt(index: number): Observation;
}

/** `stated` is what the user says of the radars. A mean has that from its members. */
export function observationAt(
  series: ObservationSeries | MeanSeries,
  index: number,
  stated: Radar,
): Observation {
  if ('meanAt' in series) return series.meanAt(index);
  return { spectrum: series.at(index), radar: { ...series.radarAt(index), ...stated } };
}

/** The least and the greatest value of each numeric option. */
export const OPTION_RANGES = {
  frequency: [0.5, 1000],
  averages: [1, 1e9],
  nyquist: [0.1, 200],
  kSquared: [0.01, 1],
  minVelocity: [-400, 400],
  maxVelocity: [-400, 400],
  minHeight: [-1e5, 1e6],
  maxHeight: [-1e5, 1e6],
  pathLoss: [0, 300],
  tableHeight: [0, 1e5],
  calibrationSd: [0.01, 30],
} as const;

function checkRanges(options: object): void {
  for (const [name, [least, most]] of Object.entries(OPTION_RANGES)) {
    const value = (options as Record<string, unknown>)[name] ?? least;
    if (!(typeof value === 'number' && value >= least && value <= most))
      throw new InputError(`${name}: expected a number from ${least} to ${most}`);
  }
}

export async function openObserved(
  sources: ObservedSources,
  options: ObservedOptions,
  warn: Warn,
  isLazy: boolean = false,
): Promise<Observed> {
  checkRanges(options);
  const name = arePaths(sources) ? seriesName(sources) : GIVEN_SPECTRA;
  const { averages, kSquared, nyquist, minVelocity, maxVelocity, pathLoss } = options;
  if ((minVelocity ?? -Infinity) >= (maxVelocity ?? Infinity))
    throw new InputError(
      `--min-velocity ${minVelocity}: is not below --max-velocity ${maxVelocity}. Velocities are positive down`,
    );
  const window = { from: timeFlag('--from', options.from), to: timeFlag('--to', options.to) };
  const reading = { ...options, ...window, moreFormats: [OWN_RESULT] };
  const series = arePaths(sources)
    ? await openObservations(sources, reading, warn, isLazy)
    : seriesOfArrays(sources, reading);
  const { frequency = series.radar.frequency } = options;
  if (frequency && series.radar.frequency && !isSameFrequency(frequency, series.radar.frequency)) {
    series.close();
    throw new InputError(
      `--frequency ${frequency}: ${name} was observed at ${series.radar.frequency} GHz. Leave the flag out`,
    );
  }
  const flags = Object.entries({ averages, kSquared, nyquist, minVelocity, maxVelocity, pathLoss });
  const stated: Radar = Object.fromEntries(flags.filter(([, value]) => value !== undefined));
  return { name, series, stated, frequency, radar: { ...series.radar, ...stated } };
}
