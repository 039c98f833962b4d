// Observed spectra as `dropspec spectra` shows them: each with its radar and its moments.
import type { Cell, Column, Table } from '@dropspec/datasets';
import {
  type ObservationSeries,
  type ObservedSpectrum,
  type RadarProperties,
  type SignalMoments,
  signalMoments,
} from '@dropspec/instruments';
import type { Described } from '../result/attributes.ts';
import { placeColumns } from '../retrieved/cells.ts';
import { type Place, PLACES } from '../writing/row-layout.ts';

export interface Spectra {
  /** For messages and titles. */
  readonly name: string;
  readonly series: ObservationSeries;
  /** What the flags say, which overrides the files. */
  readonly stated: RadarProperties & { readonly minVelocity?: number; readonly maxVelocity?: number };
  /** GHz, for the spectra that have none of their own. */
  readonly frequency?: number;
}

export const OBSERVED_MOMENTS: readonly (Described & { readonly key: keyof SignalMoments })[] = [
  { key: 'reflectivity', name: 'reflectivity', about: 'equivalent reflectivity of the signal', unit: 'dBZ' },
  {
    key: 'meanVelocity',
    name: 'mean_velocity',
    about: 'mean Doppler velocity, positive down',
    unit: 'm s-1',
  },
  { key: 'width', name: 'spectrum_width', about: 'standard deviation of the velocity', unit: 'm s-1' },
  { key: 'noise', name: 'noise', about: 'noise, summed over all bins', unit: 'dBZ' },
];

export const FREQUENCY: Described = { name: 'frequency', about: 'frequency of the radar', unit: 'GHz' };

export function placesOf({ series, frequency }: Spectra): [time: Place, height: Place, frequency: Place] {
  const { times, heights, frequencies, radarPlaces } = series;
  return [
    { ...PLACES.time, values: times },
    { ...PLACES.height, values: heights },
    { ...FREQUENCY, values: Float64Array.from(radarPlaces, (at) => frequencies[at] ?? frequency ?? NaN) },
  ];
}

export function radarOf({ series, stated, frequency }: Spectra, index: number): RadarProperties {
  return {
    ...series.radarAt(index),
    ...stated,
    frequency: series.frequencies[series.radarPlaces[index]] ?? frequency,
  };
}

export function momentsOf(
  { stated }: Spectra,
  spectrum: ObservedSpectrum,
  radar: RadarProperties,
): SignalMoments {
  return signalMoments(spectrum, radar, [stated.minVelocity ?? -Infinity, stated.maxVelocity ?? Infinity]);
}

const COLUMNS: readonly Column[] = [
  FREQUENCY,
  ...OBSERVED_MOMENTS,
  { name: 'averages' },
  { name: 'nyquist', unit: 'm s-1' },
  { name: 'bins' },
  { name: 'range_resolution', unit: 'm' },
  { name: 'dwell', unit: 's' },
  { name: 'beamwidth', unit: 'degree' },
  { name: 'elevation', unit: 'degree' },
];

export function spectraTable(spectra: Spectra): Table {
  const { series } = spectra;
  const places = placeColumns([{ time: 0, height: 0, label: series.hasLabels ? '' : undefined }]);
  function* rows(): Generator<Cell[]> {
    for (let index = 0; index < series.count; index++) {
      const [spectrum, radar] = [series.at(index), radarOf(spectra, index)];
      const moments = momentsOf(spectra, spectrum, radar);
      const values = [
        radar.frequency,
        ...OBSERVED_MOMENTS.map(({ key }) => moments[key]),
        radar.averages,
        radar.nyquist,
        spectrum.values.length,
        radar.rangeResolution,
        radar.dwell,
        radar.beamwidth,
        radar.elevation,
      ];
      yield [
        ...places.map(({ cellOf }) => cellOf(spectrum)),
        ...values.map((value = NaN) => (Number.isFinite(value) ? Number(value.toPrecision(7)) : NaN)),
      ];
    }
  }
  return { columns: [...places, ...COLUMNS], batches: [rows()] };
}
