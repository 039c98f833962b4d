// One radar's observed spectra, on their grid of times and heights.
import { momentsOf, OBSERVED_MOMENTS, radarOf, type Spectra } from '@dropspec/results';
import type { Axis } from '../chart/figure.ts';
import { axisTitle } from '../result/labels.ts';
import { thin } from '../thin.ts';

const MOST_HEIGHTS = 160;
/** Heights this many gate lengths apart have room for a gate between them. */
const GAP_GATES = 1.9;

export const HEIGHT_AXIS: Axis = { title: axisTitle('height', 'm') };

export interface Profile {
  /** ms since 1970, or NaN. */
  readonly time: number;
  /** At each height, the place of its spectrum in the series. */
  readonly rows: readonly (number | undefined)[];
}

export interface Gates {
  /** m, ascending. */
  readonly heights: readonly number[];
  /** In time order. */
  readonly profiles: readonly Profile[];
  readonly notes: readonly string[];
}

/** A cell reaches halfway to its neighbours, so a gate beside a gap gets an empty neighbour, and keeps its length. */
function withGaps(kept: readonly number[], lengths: ReadonlyMap<number, number>): number[] {
  const all = [...lengths.keys()].sort((a, b) => a - b);
  const gaps = all.slice(1).flatMap((upper, i) => {
    const [below, above] = [lengths.get(all[i])!, lengths.get(upper)!];
    const isGap = Math.min(below, above) > 0 && upper - all[i] > GAP_GATES * Math.max(below, above);
    return isGap ? [all[i] + below, upper - above] : [];
  });
  return [...new Set([...kept, ...thin(gaps, MOST_HEIGHTS)])].sort((a, b) => a - b);
}

/** Undefined unless times and heights tell these spectra apart. */
export function gatesOf(spectra: Spectra, rows: readonly number[]): Gates | undefined {
  const { times, heights: ofRows } = spectra.series;
  const lengths = new Map<number, number>();
  for (const row of rows)
    if (!lengths.has(ofRows[row])) lengths.set(ofRows[row], radarOf(spectra, row).rangeResolution ?? NaN);
  if (lengths.has(NaN)) return undefined;
  const kept = thin(
    [...lengths.keys()].sort((a, b) => a - b),
    MOST_HEIGHTS,
  );
  const heights = withGaps(kept, lengths);
  const levels = new Map(heights.map((height, level) => [height, level]));
  const byTime = new Map<number, (number | undefined)[]>();
  for (const row of rows) {
    const level = levels.get(ofRows[row]);
    if (level === undefined) continue;
    const column = byTime.get(times[row]) ?? heights.map((): number | undefined => undefined);
    if (column[level] !== undefined) return undefined;
    column[level] = row;
    byTime.set(times[row], column);
  }
  if (byTime.size > 1 && byTime.has(NaN)) return undefined;
  return {
    heights,
    profiles: Array.from(byTime, ([time, own]) => ({ time: 1000 * time, rows: own })).sort(
      (a, b) => a.time - b.time,
    ),
    notes: kept.length < lengths.size ? [`Showing ${kept.length} of ${lengths.size} heights.`] : [],
  };
}

export type Moment = (typeof OBSERVED_MOMENTS)[number];

/** Gives a moment of the spectrum at a place in the series, or NaN. It computes each spectrum's once. */
export type MomentAt = (row: number | undefined, moment: Moment) => number;

export function momentReader(spectra: Spectra): MomentAt {
  const { series } = spectra;
  const isKnown = new Uint8Array(series.count);
  const known = new Map(OBSERVED_MOMENTS.map(({ key }) => [key, new Float32Array(series.count)]));
  return (row, moment) => {
    if (row === undefined) return NaN;
    if (!isKnown[row]) {
      const moments = momentsOf(spectra, series.at(row), radarOf(spectra, row));
      for (const [key, values] of known) values[row] = moments[key];
      isKnown[row] = 1;
    }
    return known.get(moment.key)![row];
  };
}
