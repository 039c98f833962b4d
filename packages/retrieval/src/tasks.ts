// Which observed spectra make each row of a retrieval.
import type { ObservationSeries } from '@dropspec/instruments';
import type { Observation } from './retrieval.ts';
import type { Task } from './method.ts';
import type { Radar } from './radar.ts';

export interface Tasks {
  readonly count: number;
  /** The most spectra in one. */
  readonly radars: number;
  /** The places in the series of a row's spectra. */
  spectraOf(row: number): number[];
  at(row: number): Task;
}

/** `stated` is what the user says of the radars. */
export function observationAt(series: ObservationSeries, index: number, stated: Radar): Observation {
  return { spectrum: series.at(index), radar: { ...series.radarAt(index), ...stated } };
}

const NONE = -1;

/** `members` has `radars` places in the series for each row. */
function tasksOver(series: ObservationSeries, members: Int32Array, radars: number, stated: Radar): Tasks {
  const membersOf = (row: number): number[] => Array.from(members.subarray(row * radars, (row + 1) * radars));
  return {
    count: members.length / radars,
    radars,
    spectraOf: (row) => membersOf(row).filter((member) => member !== NONE),
    at: (row) =>
      membersOf(row).map((member) => (member === NONE ? undefined : observationAt(series, member, stated))),
  };
}

export function eachAlone(series: ObservationSeries, stated: Radar): Tasks {
  return tasksOver(
    series,
    new Int32Array(series.count).map((_, i) => i),
    1,
    stated,
  );
}

/** Spectra of one time and height at different frequencies go together. Where each radar has several, they pair in order. */
export function joinedByGate(series: ObservationSeries, stated: Radar): Tasks {
  const {
    count,
    times,
    heights,
    radarPlaces,
    frequencies: { length: radars },
  } = series;
  if (radars === 1) return eachAlone(series, stated);
  const compare = (a: number, b: number): number => times[a] - times[b] || heights[a] - heights[b] || 0;
  const sorted = new Int32Array(count).map((_, i) => i).sort((a, b) => compare(a, b) || a - b);
  const members = new Int32Array(count * radars).fill(NONE);
  let rows = 0;
  for (let start = 0, end = 0; start < count; start = end) {
    const taken = new Int32Array(radars);
    for (; end < count && compare(sorted[start], sorted[end]) === 0; end++) {
      const place = radarPlaces[sorted[end]];
      members[(rows + taken[place]++) * radars + place] = sorted[end];
    }
    rows += Math.max(...taken);
  }
  return tasksOver(series, members.slice(0, rows * radars), radars, stated);
}
