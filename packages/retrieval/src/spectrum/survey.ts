// The kinds of spectrum in a series, and what a user should know of them before any is fitted.
import { counted, type Warn } from '@dropspec/common';
import type { ObservationSeries, SpectrumOutline } from '@dropspec/instruments';
import { largestOf, smallestOf } from '@dropspec/sweep';
import type { Observed } from '../observed.ts';
import { isTilted, MOST_TILT, type Radar } from '../radar.ts';

/** The spectra of one radar with the same settings, height and bins. */
export interface Kind {
  /** The first of them. */
  readonly spectrum: SpectrumOutline;
  /** What the file states, under what the flags do. */
  readonly radar: Radar;
  /** Among the series' frequencies. */
  readonly place: number;
  count: number;
}

function kindsIn(series: ObservationSeries, stated: Radar): Kind[] {
  const kinds = new Map<string, Kind>();
  for (let index = 0; index < series.count; index++) {
    const [spectrum, radar] = [series.outlineAt(index), { ...series.radarAt(index), ...stated }];
    const place = series.radarPlaces[index];
    // An inclinometer gives each record an elevation of its own.
    const settings = Object.values({ ...radar, elevation: isTilted(radar) });
    const key = [place, spectrum.height, spectrum.velocityStep, spectrum.values.length, settings].join();
    if (!kinds.has(key)) kinds.set(key, { spectrum, radar, place, count: 0 });
    kinds.get(key)!.count++;
  }
  return [...kinds.values()];
}

/** As in `4.5 to 10.5`. */
export function rangeText(values: readonly number[]): string {
  const ends = [smallestOf(values), largestOf(values)].map((value) => Number(value.toPrecision(4)));
  return [...new Set(ends)].join(' to ');
}

/** m s⁻¹, near the ground. */
const FASTEST_RAIN = 9.2;

function warnOfGeometry(name: string, kinds: readonly Kind[], warn: Warn): void {
  const countOf = (some: readonly Kind[]): string =>
    counted(
      some.reduce((sum, { count }) => sum + count, 0),
      'spectrum',
      'spectra',
    );
  const tilted = kinds.filter(({ radar }) => isTilted(radar));
  if (tilted.length > 0)
    warn(
      `${name}: the elevation of ${countOf(tilted)} is over ${MOST_TILT}° from the zenith, as at ${rangeText([tilted[0].radar.elevation!])}°. They are taken as vertical, and flagged tilted`,
    );
  const folding = kinds.filter(({ radar }) => radar.foldsIntoNextGate && radar.nyquist! < FASTEST_RAIN);
  if (folding.length > 0)
    warn(
      `${name}: at ${rangeText(folding.map(({ spectrum }) => spectrum.height!))} m the Nyquist velocity is ${rangeText(folding.map(({ radar }) => radar.nyquist!))} m/s, ` +
        "and this FMCW radar folds faster drops into the next gate up. They are fitted as that gate's own, which is wrong where the rain changes from gate to gate, and at the lowest gate of a chirp",
    );
}

/** What the spectra tell of where, when and how they were observed. */
export interface Survey {
  readonly times: Float64Array;
  readonly kinds: readonly Kind[];
  /** By the flags. */
  readonly stated: Radar;
}

export function surveyed(
  { name, series, stated }: Pick<Observed, 'name' | 'series' | 'stated'>,
  warn: Warn,
): Survey {
  const kinds = kindsIn(series, stated);
  warnOfGeometry(name, kinds, warn);
  return { times: series.times, kinds, stated };
}
