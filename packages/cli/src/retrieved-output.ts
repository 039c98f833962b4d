// What retrieve prints, writes and draws.
import { renameSync, rmSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import {
  type Cell,
  type Column,
  csvLines,
  jsonLines,
  type ObservedSpectrum,
  type Retrieved,
  writeRetrieved,
} from '@dropspec/formats';
import type { Fit } from '@dropspec/report';
import { FLAGS, quantitiesOf, type Retrieval, type Table } from '@dropspec/retrieval';
import { temporaryPath, writeAtomically } from '@dropspec/runner';
import { flagText, placeColumns, placeTitle, rounded } from './spectrum-cells.ts';

export const OUTPUT_EXTENSIONS = ['.nc', '.csv', '.json'];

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
  table: Table,
  spectra: readonly ObservedSpectrum[],
  retrievals: readonly Retrieval[],
  attributes: Retrieved['attributes'],
): Retrieved {
  const beside = spectra.some(({ instrument }) => instrument) ? INSTRUMENT : [];
  const rows = spectra.map(({ time, height, label, instrument }, i) => {
    const { values, flags } = retrievals[i];
    return {
      time,
      height,
      label,
      flags,
      values: [...values, ...beside.map(({ key }) => instrument?.[key] ?? NaN)].map(rounded),
    };
  });
  return { quantities: [...quantitiesOf(table), ...beside], flags: FLAGS, rows, attributes };
}

export function asRows({ quantities, rows }: Retrieved): [columns: Column[], rows: Cell[][]] {
  const places = placeColumns(rows);
  return [
    [...places, { name: 'flag' }, ...quantities],
    rows.map((row) => [...places.map(({ cellOf }) => cellOf(row)), flagText(row.flags), ...row.values]),
  ];
}

/** The file appears whole or not at all. */
export async function writeOutput(output: string, retrieved: Retrieved): Promise<void> {
  const extension = extname(output).toLowerCase();
  if (extension !== '.nc') {
    const lines = extension === '.csv' ? csvLines : jsonLines;
    return writeAtomically(dirname(output), basename(output), lines(...asRows(retrieved)));
  }
  const temporary = temporaryPath(dirname(output));
  try {
    await writeRetrieved(temporary, retrieved);
    renameSync(temporary, output);
  } finally {
    rmSync(temporary, { force: true });
  }
}

export function fitsToDraw(
  path: string,
  table: Table,
  spectra: readonly ObservedSpectrum[],
  retrievals: readonly Retrieval[],
): Fit[] {
  const names = quantitiesOf(table).map(({ name }) => name);
  const shown = [...table.axes.map(({ name }) => name), 'updraft'];
  return spectra.flatMap((spectrum, i) => {
    const { values, flags, fitted } = retrievals[i];
    if (!fitted) return [];
    const velocities = spectrum.values.map((_, bin) => spectrum.firstVelocity + bin * spectrum.velocityStep);
    return {
      title: `${placeTitle(spectrum, basename(path))}: ${flagText(flags)}`,
      subtitle: shown
        .map((name) => `${name} ${Number(values[names.indexOf(name)].toPrecision(3))}`)
        .join(', '),
      observed: { velocities, values: spectrum.values },
      models: [{ name: 'fit', values: fitted }],
    };
  });
}
