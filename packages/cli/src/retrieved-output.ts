// What retrieve prints, writes and draws.
import { renameSync, rmSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import {
  type Cell,
  type Column,
  csvLines,
  jsonLines,
  type ObservationSeries,
  type Retrieved,
  type RetrievedRow,
  writeRetrieved,
} from '@dropspec/formats';
import type { Fit } from '@dropspec/report';
import { FLAGS, type Journal, type Method, outputsOf, type Tasks, UNCORRECTED } from '@dropspec/retrieval';
import { prepareOutput, temporaryPath, writeAtomically } from '@dropspec/runner';
import { InputError } from '@dropspec/sweep';
import { flagText, placeColumnsOf, placeTitle, rounded } from './spectrum-cells.ts';

const OUTPUT_EXTENSIONS = ['.nc', '.csv', '.json'];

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

export function checkOutput(output: string, inputs: readonly string[]): void {
  if (inputs.some((input) => resolve(input) === resolve(output)))
    throw new InputError(
      `${output}: is an input of this command, and would be overwritten. Give another name with -o`,
    );
  prepareOutput(output, OUTPUT_EXTENSIONS);
}

export function history(): string {
  return ['dropspec', ...process.argv.slice(2)].join(' ');
}

export function retrievedOf(
  method: Method,
  series: ObservationSeries,
  tasks: Tasks,
  journal: Journal,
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
      history: history(),
      ...('table' in method ? { table_sweep: method.table.sweep } : { retrieval_sweep: method.setup.sweep }),
    },
    rowAt,
  };
}

export type Rows = [columns: readonly Column[], rows: Iterable<readonly Cell[]>];

export function asRows(retrieved: Retrieved): Rows {
  const places = placeColumnsOf(retrieved);
  function* rows(): Generator<Cell[]> {
    for (let index = 0; index < retrieved.times.length; index++) {
      const row = retrieved.rowAt(index);
      yield [...places.map(({ cellOf }) => cellOf(row)), flagText(row.flags), ...row.values];
    }
  }
  return [[...places, { name: 'flag' }, ...retrieved.quantities], rows()];
}

/** The file appears whole or not at all. A CSV or JSON file has the `rows`. */
export async function writeOutput(
  output: string,
  retrieved: Retrieved,
  rows: Rows = asRows(retrieved),
): Promise<void> {
  const extension = extname(output).toLowerCase();
  if (extension !== '.nc') {
    const lines = extension === '.csv' ? csvLines : jsonLines;
    return writeAtomically(dirname(output), basename(output), lines(...rows));
  }
  const temporary = temporaryPath(dirname(output));
  try {
    await writeRetrieved(temporary, retrieved);
    renameSync(temporary, output);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** `shown` are the names of the values that go under each title. */
export function fitsOf(
  path: string,
  { quantities }: Retrieved,
  row: RetrievedRow,
  shown: readonly string[],
): Fit[] {
  const valueOf = (name: string): number =>
    row.values[quantities.findIndex((quantity) => quantity.name === name)];
  const { spectra = [] } = row;
  return spectra.flatMap((spectrum) => {
    if (!spectrum?.fitted) return [];
    const { firstVelocity, velocityStep, observed, fitted, frequency } = spectrum;
    return {
      title: `${placeTitle(row, basename(path))}${spectra.length > 1 ? `, ${frequency} GHz` : ''}: ${flagText(row.flags)}`,
      subtitle: shown.map((name) => `${name} ${Number(valueOf(name).toPrecision(3))}`).join(', '),
      observed: {
        velocities: Array.from(observed, (_, bin) => firstVelocity + bin * velocityStep),
        values: observed,
      },
      models: [{ name: 'fit', values: fitted }],
    };
  });
}
