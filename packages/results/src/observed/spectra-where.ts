// Which observed spectra `--where` keeps.
import { InputError } from '@dropspec/common';
import { parseTime } from '@dropspec/datasets';
import { selectIndices, wantedValues, type Where } from '../result/selection.ts';
import { placesOf, type Spectra } from './spectra-rows.ts';

/** In s. A radar's times are seldom round, so one this near stands for that which was asked for. */
const NEAR_TIME = 60;

function nearestTime(times: readonly number[], wanted: number | string): number | string {
  const time = typeof wanted === 'number' ? wanted : (parseTime(wanted) ?? NaN);
  const nearest = times.reduce((a, b) => (Math.abs(b - time) < Math.abs(a - time) ? b : a));
  return Math.abs(nearest - time) <= NEAR_TIME ? nearest : wanted;
}

/** The places in the series of the spectra at these values of `time`, `height` and `frequency`. There is at least one. */
export function spectraWhere(spectra: Spectra, where: Where): number[] {
  const places = placesOf(spectra).filter(({ values }) => values.some(Number.isFinite));
  const dimensions = places.map((place) => ({
    ...place,
    values: [...new Set(place.values)].sort((a, b) => a - b),
  }));
  const times = dimensions.find(({ name }) => name === 'time')?.values.filter(Number.isFinite);
  const near = times && 'time' in where && wantedValues(where.time).map((one) => nearestTime(times, one));
  const kept = selectIndices(dimensions, near ? { ...where, time: near } : where).map(
    (indices, d) => new Set(indices.map((i) => dimensions[d].values[i])),
  );
  const rows = [...spectra.series.times.keys()].filter((row) =>
    places.every(({ values }, d) => kept[d].has(values[row])),
  );
  if (rows.length === 0) throw new InputError(`${spectra.name}: has no spectrum there. Change --where`);
  return rows;
}
