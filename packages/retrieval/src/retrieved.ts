// The finished rows of a retrieval, with what the observations add to them.
import { type ObservationSeries, type Retrieved, type RetrievedRow, rounded } from '@dropspec/formats';
import { UNCORRECTED } from './attenuation.ts';
import { FLAGS } from './flags.ts';
import type { Journal } from './journal.ts';
import { type Method, outputsOf } from './method.ts';
import type { Tasks } from './tasks.ts';

const INSTRUMENT = [
  { key: 'rainRate', name: 'instrument_rain_rate', about: "the instrument's own rain rate", unit: 'mm h-1' },
  {
    key: 'massWeightedDiameter',
    name: 'instrument_mass_weighted_diameter',
    about: "Dm of the instrument's own size distribution",
    unit: 'mm',
  },
  {
    key: 'pathAttenuation',
    name: 'instrument_path_attenuation',
    about: "the instrument's own two-way path attenuation",
    unit: 'dB',
  },
] as const;

export function retrievedOf(
  method: Method,
  series: ObservationSeries,
  tasks: Tasks,
  journal: Journal,
  history: string,
): Retrieved {
  const { quantities, diameters } = outputsOf(method);
  const beside = series.hasInstrument ? INSTRUMENT : [];
  // The instrument's columns follow the residual, where programs that count columns expect them.
  const besideAt = quantities.indexOf(UNCORRECTED);
  const ofRows = (values: Float64Array): Float64Array =>
    new Float64Array(tasks.count).map((_, row) => values[tasks.firstOf(row)]);
  function rowAt(row: number): RetrievedRow {
    const { values, flags, fitted, concentration } = journal.at(row);
    const spectra = tasks.at(row).map((observation) => observation?.spectrum);
    const { time, height, label, instrument } = spectra.find(Boolean)!;
    return {
      time,
      height,
      label,
      flags,
      values: values
        .toSpliced(besideAt, 0, ...beside.map(({ key }) => instrument?.[key] ?? NaN))
        .map(rounded),
      concentration,
      spectra: spectra.map(
        (spectrum, radar) => spectrum && { ...spectrum, observed: spectrum.values, fitted: fitted?.[radar] },
      ),
    };
  }
  return {
    quantities: quantities.toSpliced(besideAt, 0, ...beside),
    flags: FLAGS,
    times: ofRows(series.times),
    heights: ofRows(series.heights),
    hasLabels: series.hasLabels,
    diameters,
    extent: { radars: tasks.radars, bins: series.mostBins },
    attributes: {
      history,
      ...('table' in method ? { table_sweep: method.table.sweep } : { retrieval_sweep: method.setup.sweep }),
    },
    rowAt,
  };
}
