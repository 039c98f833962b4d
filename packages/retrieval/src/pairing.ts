// Pairs the spectra of radars as they really stand: each with a clock and gates of its own.
import { counted, type Warn } from '@dropspec/common';
import type { ObservationSeries } from '@dropspec/instruments';
import { quantile } from '@dropspec/physics';

export const NONE = -1;

/** Empirical, s and m. Further apart, two radars see other rain, unless their dwells or gates are longer still. */
const FARTHEST = { time: 15, height: 100 };

/** A place that a file leaves out. It pairs only with itself. */
const UNKNOWN = -1e15;

export interface Pairing {
  /** For each row, the place in the series of each radar's spectrum. */
  readonly members: Int32Array;
  /** Of each row. NaN where it has none. */
  readonly times: Float64Array;
  readonly heights: Float64Array;
}

/** The times or the heights that a radar has, ascending. */
class Grid {
  readonly values: Float64Array;
  /** The median step, or 0. */
  readonly spacing: number;

  constructor(values: Iterable<number>) {
    this.values = Float64Array.from(new Set(values)).sort();
    const steps = this.values.subarray(1).map((value, i) => value - this.values[i]);
    this.spacing = steps.length > 0 ? quantile(steps, 0.5) : 0;
  }

  /** The lower of two that are as near. NaN if none is nearer than `reach`. */
  nearest(wanted: number, reach: number): number {
    const { values } = this;
    let [low, high] = [0, values.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (values[middle] <= wanted) low = middle;
      else high = middle;
    }
    const found = values[wanted - values[low] <= values[high] - wanted ? low : high];
    return Math.abs(found - wanted) < reach ? found : NaN;
  }
}

/** One radar's spectra, in the order of the series. */
class RadarGrid {
  readonly times: Grid;
  readonly heights: Grid;
  readonly #series: ObservationSeries;
  readonly #byTime = new Map<number, number[]>();

  constructor(series: ObservationSeries, radar: number) {
    this.#series = series;
    const heights = new Set<number>();
    series.radarPlaces.forEach((place, index) => {
      if (place !== radar) return;
      const time = orUnknown(series.times[index]);
      if (!this.#byTime.get(time)?.push(index)) this.#byTime.set(time, [index]);
      heights.add(orUnknown(series.heights[index]));
    });
    [this.times, this.heights] = [new Grid(this.#byTime.keys()), new Grid(heights)];
  }

  /** The spectra of one time, by height. */
  profileAt(time: number): Map<number, number[]> {
    const profile = new Map<number, number[]>();
    for (const index of this.#byTime.get(time) ?? []) {
      const height = orUnknown(this.#series.heights[index]);
      if (!profile.get(height)?.push(index)) profile.set(height, [index]);
    }
    return profile;
  }
}

function orUnknown(place: number): number {
  return Number.isNaN(place) ? UNKNOWN : place;
}

/** Less than a whole step of the coarser radar, so that on one grid only equal places pair. */
function reachOf(series: ObservationSeries, grids: readonly RadarGrid[]): typeof FARTHEST {
  const stated = grids.map((_, radar) => series.radarAt(series.radarPlaces.lastIndexOf(radar)));
  const within = (axis: 'times' | 'heights', farthest: number, extents: (number | undefined)[]): number =>
    Math.min(
      0.999 * Math.max(...grids.map((grid) => grid[axis].spacing)) || Infinity,
      Math.max(farthest, ...extents.map((extent) => extent ?? 0)),
    );
  return {
    time: within(
      'times',
      FARTHEST.time,
      stated.map(({ dwell }) => dwell),
    ),
    height: within(
      'heights',
      FARTHEST.height,
      stated.map(({ rangeResolution }) => rangeResolution),
    ),
  };
}

/**
 * The rows of one gate, from each radar's spectra there. Spectra pair by their ids, and in order where those are equal or
 * a radar has none.
 */
function rowsOfGate(series: ObservationSeries, spectra: readonly (readonly number[])[]): number[][] {
  const ids = spectra.map((own) => own.map((index) => (series.hasLabels ? series.idAt(index) : undefined)));
  const haveIds = ids.every((own) => !own.includes(undefined));
  const rows = new Map<string, number[]>();
  spectra.forEach((own, radar) => {
    const counts = new Map<string | undefined, number>();
    own.forEach((index, at) => {
      const id = haveIds ? ids[radar][at] : undefined;
      counts.set(id, (counts.get(id) ?? 0) + 1);
      const key = `${counts.get(id)} ${id}`;
      rows.set(key, (rows.get(key) ?? spectra.map(() => NONE)).with(radar, index));
    });
  });
  return [...rows.values()];
}

function warnOfUnpaired(
  series: ObservationSeries,
  { alone, unpaired }: Record<'alone' | 'unpaired', number[]>,
  keepsUnpaired: boolean,
  warn: Warn,
): void {
  const spectra = (count: number, radar: number): string =>
    `${counted(count, 'spectrum', 'spectra')} at ${series.frequencies[radar]} GHz`;
  const fate = keepsUnpaired ? 'in rows of their own' : 'left out, unless you name their file first';
  for (let radar = 1; radar < alone.length; radar++) {
    const counts = [
      ...(alone[radar] > 0 ? [`${spectra(alone[radar], 0)} (fitted without the other radar)`] : []),
      ...(unpaired[radar] > 0 ? [`${spectra(unpaired[radar], radar)} (${fate})`] : []),
    ];
    if (counts.length > 0)
      warn(
        `unpaired, as the other radar has none near their time and height with their id: ${counts.join(', and ')}`,
      );
  }
}

/**
 * A row at each of the first radar's times and gates that any radar has a spectrum for, with the others' nearest. With
 * `keepsUnpaired`, spectra that are near none of those get rows of their own.
 */
export function pairRadars(series: ObservationSeries, keepsUnpaired: boolean, warn: Warn): Pairing {
  const grids = series.frequencies.map((_, radar) => new RadarGrid(series, radar));
  const reach = reachOf(series, grids);
  const [members, times, heights]: number[][] = [[], [], []];
  const [alone, unpaired] = [grids.map(() => 0), grids.map(() => 0)];
  const isPlaced = new Uint8Array(series.count);

  /** Those of radars before the `lead` are all placed. */
  function addRowsAt(lead: number, time: number): void {
    const profiles = grids.map((grid, radar) =>
      grid.profileAt(radar < lead ? NaN : grid.times.nearest(time, reach.time)),
    );
    for (const height of grids[lead].heights.values) {
      const spectra = grids.map((grid, radar) => {
        const own = profiles[radar].get(grid.heights.nearest(height, reach.height)) ?? [];
        return lead === 0 ? own : own.filter((index) => !isPlaced[index]);
      });
      for (const row of rowsOfGate(series, spectra)) {
        // A radar may have stored no spectrum where it saw no echo, and the others then stand in for it.
        if (row[lead] === NONE && (lead > 0 || spectra[lead].length > 0)) continue;
        members.push(...row);
        times.push(time);
        heights.push(height);
        row.forEach((index, radar) =>
          index !== NONE ? (isPlaced[index] = 1) : lead === 0 && row[0] !== NONE && alone[radar]++,
        );
      }
    }
  }

  for (const time of grids[0].times.values) addRowsAt(0, time);
  // The finer of two radars has spectra between the rows, which are no loss.
  series.radarPlaces.forEach((radar, index) => {
    if (isPlaced[index]) return;
    const [time, height] = [orUnknown(series.times[index]), orUnknown(series.heights[index])];
    const near = [grids[0].times.nearest(time, reach.time), grids[0].heights.nearest(height, reach.height)];
    const taken = [
      grids[radar].times.nearest(near[0], reach.time),
      grids[radar].heights.nearest(near[1], reach.height),
    ];
    if (!near.includes(NaN) && (taken[0] !== time || taken[1] !== height)) isPlaced[index] = 1;
    else unpaired[radar]++;
  });
  warnOfUnpaired(series, { alone, unpaired }, keepsUnpaired, warn);
  for (let lead = 1; keepsUnpaired && lead < grids.length; lead++)
    for (const time of unpaired[lead] > 0 ? grids[lead].times.values : []) addRowsAt(lead, time);

  const order = Int32Array.from(times.keys()).sort(
    (a, b) => times[a] - times[b] || heights[a] - heights[b] || a - b,
  );
  const placed = (places: number[]): Float64Array =>
    Float64Array.from(order, (row) => (places[row] === UNKNOWN ? NaN : places[row]));
  const radars = grids.length;
  return {
    members: Int32Array.from(
      members,
      (_, at) => members[order[Math.floor(at / radars)] * radars + (at % radars)],
    ),
    times: placed(times),
    heights: placed(heights),
  };
}
