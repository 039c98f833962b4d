// Which observed spectra make each row of a retrieval.
import type { Warn } from '@dropspec/common';
import type { ObservationSeries } from '@dropspec/instruments';
import { observationAt } from './observed.ts';
import type { Observation } from './retrieval.ts';
import type { GateSpectra } from './method.ts';
import { NONE, type Pairing, pairRadars } from './pairing.ts';
import type { Radar } from './radar.ts';

export interface GateSeries extends Omit<Pairing, 'members'> {
  readonly count: number;
  /** The most spectra in one. */
  readonly radars: number;
  /** The places in the series of a row's spectra. */
  spectraOf(row: number): number[];
  at(row: number): GateSpectra;
}

function gatesOver(
  series: ObservationSeries,
  { members, times, heights }: Pairing,
  stated: Radar,
): GateSeries {
  const radars = members.length / times.length;
  const membersOf = (row: number): number[] => Array.from(members.subarray(row * radars, (row + 1) * radars));
  function memberAt(row: number, member: number): Observation {
    const observation = observationAt(series, member, stated);
    const { spectrum } = observation;
    if (radars === 1 || (series.times[member] === times[row] && series.heights[member] === heights[row]))
      return observation;
    const [time, height] = [times[row], heights[row]].map((place) =>
      Number.isNaN(place) ? undefined : place,
    );
    return { ...observation, spectrum: { ...spectrum, time, height }, ownHeight: spectrum.height };
  }
  return {
    count: times.length,
    radars,
    times,
    heights,
    spectraOf: (row) => membersOf(row).filter((member) => member !== NONE),
    at: (row) => membersOf(row).map((member) => (member === NONE ? undefined : memberAt(row, member))),
  };
}

export function eachAlone(series: ObservationSeries, stated: Radar): GateSeries {
  const { count, times, heights } = series;
  return gatesOver(series, { members: new Int32Array(count).map((_, i) => i), times, heights }, stated);
}

/** The spectra of several radars at about one time and height go together. */
export function joinedByGate(
  series: ObservationSeries,
  stated: Radar,
  keepsUnpaired: boolean,
  warn: Warn,
): GateSeries {
  if (series.frequencies.length === 1) return eachAlone(series, stated);
  return gatesOver(series, pairRadars(series, keepsUnpaired, warn), stated);
}
