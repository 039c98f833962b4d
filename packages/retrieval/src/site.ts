// The radars and the air above them, as `retrieve` and `compare` take them from a sweep file.
import { InputError, type Warn } from '@dropspec/common';
import { formatTime } from '@dropspec/datasets';
import { PERIOD_TOLERANCE, periodOf, type SpectrumOutline } from '@dropspec/instruments';
import { loadSite, type SiteFile, type SiteOptions } from '@dropspec/results';
import {
  type Atmosphere,
  axesOf,
  type Axis,
  largestOf,
  type Point,
  pointAt,
  type SettingName,
  SETTINGS,
  smallestOf,
  type Surroundings,
  surroundingsOf,
} from '@dropspec/sweep';
import type { Radar } from './radar.ts';
import { type Survey, rangeText } from './spectrum/survey.ts';

/** Plain data, which threads can share. */
export interface Site {
  /** One for each observed frequency, with the air at the radar. `range` is only that of a spectrum without a height. */
  readonly radars: readonly Point[];
  readonly atmosphere?: Atmosphere;
  /** Whether the sweep gives a Nyquist velocity of its own. */
  readonly hasNyquist: boolean;
}

/** The settings that a file may state too, by the names of its properties. */
const STATED = {
  k_squared: 'kSquared',
  averages: 'averages',
  nyquist: 'nyquist',
  beamwidth: 'beamwidth',
  range_resolution: 'rangeResolution',
  dwell: 'dwell',
} as const;
const OF_BEAM = ['beamwidth', 'range_resolution', 'dwell'] as const;
/** Data sheets round by about this share. */
const SAME_SETTING = 0.01;

/** Nominal frequencies, such as 35 and 35.5 GHz, name the same radar. */
export const SAME_BAND = 0.05;
/** m. Files round a site's altitude, or give that of the ground. */
const SAME_ALTITUDE = 20;
/** s. Most stations launch a sonde every 12 hours. */
const OLDEST_SOUNDING = 12 * 3600;

function extentOf(values: ArrayLike<number>): [number, number] | undefined {
  const known = Array.from(values).filter((value) => !Number.isNaN(value));
  return known.length > 0 ? [smallestOf(known), largestOf(known)] : undefined;
}

/** The soundings that these times lie between, and one more at each end, which tells how far the last one reaches. */
function around(atmosphere: Atmosphere, [first, last]: readonly [number, number]): Atmosphere {
  const start = atmosphere.findLastIndex(({ time }) => time! <= first);
  const end = atmosphere.findIndex(({ time }) => time! >= last);
  return atmosphere.slice(Math.max(0, start - 1), end < 0 ? undefined : end + 2);
}

export async function loadSiteFor(
  source: string | object,
  { times, kinds }: Survey,
  options: SiteOptions,
): Promise<SiteFile> {
  const { warn } = options;
  const heights = kinds.map(({ spectrum }) => spectrum.height ?? NaN);
  const altitude = kinds.find(({ radar }) => radar.altitude !== undefined)?.radar.altitude;
  const stated = OF_BEAM.filter((name) => kinds.every(({ radar }) => radar[STATED[name]] !== undefined));
  const file = await loadSite(source, {
    ...options,
    heights: extentOf(heights),
    defaults: (isGiven) => ({
      // They only stand in for the checks, as each spectrum brings its own.
      ...Object.fromEntries(
        stated.flatMap((name) => (isGiven(name) ? [] : [[name, kinds[0].radar[STATED[name]]]])),
      ),
      ...options.defaults?.((name) => isGiven(name) || stated.some((one) => one === name)),
      ...(!isGiven('altitude') && SETTINGS.altitude.field.fits?.(altitude ?? NaN) && { altitude }),
    }),
  });
  const { name, atmosphere, sweep, profileName = `the profile of ${name}` } = file;
  const taken = sweep.settings.altitude!;
  if (Math.abs(taken - altitude!) > SAME_ALTITUDE)
    warn(
      `${name}: its radar.altitude of ${taken} m is taken, and not the ${altitude} m that the spectra's file states`,
    );
  if (!atmosphere) return file;
  if (sweep.settings.range === undefined && heights.some(Number.isNaN))
    throw new InputError(
      `${name}: has a profile, and some spectra have no height. Add a column height_m, or give radar.range`,
    );
  const span = extentOf(times);
  if (atmosphere.length === 1) {
    warnOfOldSounding(profileName, atmosphere[0].time, span, warn);
    return file;
  }
  if (!span || times.some(Number.isNaN))
    throw new InputError(
      `${profileName}: has several times, and the spectra have none. Give a file of one time`,
    );
  const [first, last] = [atmosphere[0].time!, atmosphere.at(-1)!.time!];
  if (span[0] > last + OLDEST_SOUNDING || span[1] < first - OLDEST_SOUNDING)
    throw new InputError(
      `${profileName}: runs from ${formatTime(first)} to ${formatTime(last)}, and the spectra from ${formatTime(span[0])} to ${formatTime(span[1])}. Give the file of their day`,
    );
  return { ...file, atmosphere: around(atmosphere, span) };
}

function warnOfOldSounding(name: string, time: number = NaN, span: number[] = [], warn: Warn): void {
  const farthest = span.find((end) => Math.abs(end - time) > OLDEST_SOUNDING);
  if (farthest !== undefined)
    warn(
      `${name}: is of ${formatTime(time)}, and is used for spectra of ${formatTime(farthest)} all the same`,
    );
}

export interface Choice {
  /** The indices along each of the sweep's axes that are left to choose from. By default, all. */
  readonly kept?: readonly (readonly number[])[];
  /** Whether the values of a setting are all the same to the command. */
  readonly isIndifferent: (name: SettingName) => boolean;
  /** Refuses an axis that is still open. */
  readonly undecided: (axis: Axis, first: number) => InputError;
}

/** The sweep's radar for an observed frequency, GHz. */
export function radarAt({ name, sweep }: SiteFile, frequency: number | undefined, choice: Choice): Point {
  const axes = axesOf(sweep);
  const indices = axes.map((axis, d) => {
    const kept = choice.kept?.[d] ?? [...axis.values.keys()];
    const frequencies = axis.columns.find((column) => column.name === 'frequency')?.values.map(Number);
    const offBy = (index: number): number =>
      frequencies && frequency ? Math.abs(frequencies[index] / frequency - 1) : 0;
    const least = smallestOf(kept.map(offBy));
    if (least > SAME_BAND)
      throw new InputError(
        `${name}: has no radar at ${frequency} GHz, only at ${[...new Set(frequencies)].join(', ')}. Add a case for it`,
      );
    const left = kept.filter((index) => offBy(index) === least);
    const matters = axis.columns.filter(
      (column) => column.name in SETTINGS && !choice.isIndifferent(column.name as SettingName),
    );
    if (left.every((index) => matters.every(({ values }) => values[index] === values[left[0]])))
      return left[0];
    throw choice.undecided(axis, left[0]);
  });
  return pointAt(sweep.settings, axes, indices);
}

/** A radar's settings at a spectrum's height and time, by the sweep alone. */
function surroundingsAt(
  { radars, atmosphere }: Site,
  place: number,
  { height, time, middleTime = time }: SpectrumOutline,
): Surroundings {
  const radar = radars[place];
  const range = height ?? (atmosphere && radar.range);
  if (range === undefined) return { point: radar, isCovered: true };
  const { point, isCovered } = surroundingsOf(radar, atmosphere, range, middleTime);
  return { point: { ...point, range: Math.max(1, range) }, isCovered };
}

/** The sweep's Nyquist velocity, if the bins can be a part of its interval. Bins that lie evenly about 0 are the whole one. */
function nyquistFor(
  { firstVelocity, velocityStep, values }: SpectrumOutline,
  nyquist: number,
): number | undefined {
  const span = (values.length - 1) * velocityStep;
  if (span > 2 * nyquist * (1 + PERIOD_TOLERANCE)) return undefined;
  const isCentred = Math.abs(2 * firstVelocity + span) < 1.5 * velocityStep;
  return isCentred && span + 2 * velocityStep < 2 * nyquist ? undefined : nyquist;
}

export interface Situation extends Surroundings {
  readonly radar: Radar;
}

/** A spectrum's radar and air. What the flags or the file state is used, and the sweep supplies the rest. */
export function situationOf(
  site: Site,
  place: number,
  { spectrum, radar }: { readonly spectrum: SpectrumOutline; readonly radar: Radar },
): Situation {
  const { point, isCovered } = surroundingsAt(site, place, spectrum);
  const beam = OF_BEAM.map((name) => [name, radar[STATED[name]] ?? point[name]]);
  return {
    isCovered,
    point: { ...point, ...(Object.fromEntries(beam) as Partial<Point>) },
    radar: {
      ...radar,
      nyquist: radar.nyquist ?? (site.hasNyquist ? nyquistFor(spectrum, point.nyquist) : undefined),
      averages: radar.averages ?? point.averages,
      pathLoss: radar.pathLoss ?? point.path_loss,
    },
  };
}

/** Says which was taken, for each setting on which the sweep and the spectra differ. */
export function warnOfDifferences(
  site: Site,
  { name: path, isGiven }: SiteFile,
  { kinds, stated }: Survey,
  warn: Warn,
): void {
  const points = kinds.map(({ spectrum, place }) => surroundingsAt(site, place, spectrum).point);
  for (const [name, property] of Object.entries(STATED) as [keyof typeof STATED, keyof Radar][]) {
    if (!isGiven(name) || stated[property] !== undefined) continue;
    const differing = kinds.flatMap((kind, i) => {
      const { spectrum, radar } = kind;
      const implied = name === 'nyquist' ? periodOf(spectrum, {}) / 2 : NaN;
      const [own, sweeps] = [Number(radar[property] ?? implied), Number(points[i][name])];
      const isTaken = radar[property] !== undefined || nyquistFor(spectrum, sweeps) === undefined;
      return Math.abs(own / sweeps - 1) > SAME_SETTING ? [{ own, sweeps, isTaken }] : [];
    });
    if (differing.length === 0) continue;
    const [own, sweeps] = (['own', 'sweeps'] as const).map((whose) =>
      rangeText(differing.map((one) => one[whose])),
    );
    const fix = name === 'nyquist' ? ' To set it for certain, give --nyquist' : '';
    const taken = differing[0].isTaken
      ? "The spectra's is taken."
      : "The sweep's is taken, and the bins as a part of its interval.";
    warn(`${path}: radar.${name} is ${sweeps}, and the spectra have ${own}. ${taken}${fix}`);
  }
}

/** °C. Below this, precipitation is snow more often than rain (Jennings et al. 2018). */
const COLDEST_RAIN = 1;
/** °C. No drop stays liquid in colder air. */
const COLDEST_DROP = -40;

export function holdsDrops({ temperature }: Point): boolean {
  return temperature >= COLDEST_DROP;
}

/** By the names of their flags. */
export function doubtsAbout({ point, isCovered }: Surroundings): { other_air: boolean; too_cold: boolean } {
  return { other_air: !isCovered, too_cold: point.temperature < COLDEST_RAIN };
}
