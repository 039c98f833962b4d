// The two ways to retrieve: against a lookup table, or with rain of any shape. Both fit gates, and then their columns.
import { diametersOf, quantitiesFor } from './any-shape/estimates.ts';
import { anyShapeRetriever } from './any-shape/retrieve-gate.ts';
import type { AnyShapeSetup } from './any-shape/setup.ts';
import { echoProfile, levelChange } from './column/echo-profile.ts';
import { meltingBase } from './column/melting-layer.ts';
import { alongColumn, type ColumnOptions } from './column/retrieve-column.ts';
import { CLUTTER, type GateFit, type Observation, type Quantity, type Retrieval } from './retrieval.ts';
import { matchesRadar } from './table/check-table.ts';
import { quantitiesOf } from './table/estimates.ts';
import { retriever } from './table/retrieve-spectrum.ts';
import type { LookupTable } from './table/table.ts';

/** Plain data, which threads can share. */
export type Method = TableMethod | { readonly setup: AnyShapeSetup };

export interface TableMethod {
  readonly table: LookupTable;
  /** Those of further radars, from the same file. */
  readonly others?: readonly LookupTable[];
}

export function tablesOf({ table, others = [] }: TableMethod): LookupTable[] {
  return [table, ...others];
}

/** It tells apart the rows of several radars. */
const FREQUENCY = { name: 'frequency', about: 'radar frequency', unit: 'GHz' };

/** What makes one row: for each radar its spectrum of the gate, if it has one. */
export type GateSpectra = readonly (Observation | undefined)[];

function gateFitterFor(method: Method): (gate: GateSpectra) => GateFit {
  if ('setup' in method) return anyShapeRetriever(method.setup);
  const tables = tablesOf(method);
  const retrievers = tables.map(retriever);
  return ([observation]) => {
    const place = tables.findIndex((table) => matchesRadar(table, observation!));
    const fit = retrievers[Math.max(0, place)](observation!);
    return { ...fit, values: { ...fit.values, [FREQUENCY.name]: observation!.spectrum.frequency ?? NaN } };
  };
}

function columnOptionsOf(method: Method): ColumnOptions {
  if ('table' in method) return { reference: 0 };
  const frequencies = method.setup.radars.map(({ frequency }) => frequency);
  return { reference: frequencies.indexOf(Math.max(...frequencies)), calibration: method.setup.calibration };
}

/** The places of each column's gates. Spectra without a height, or that share one, stand alone. */
function columnsAmong(gates: readonly GateSpectra[]): number[][] {
  const spectra = gates.map((gate) => gate.find(Boolean)!.spectrum);
  const columns = new Map<string, number[]>();
  spectra.forEach(({ time, label, frequency }, at) => {
    const key = JSON.stringify([time, label, gates[at].length === 1 && frequency]);
    if (!columns.get(key)?.push(at)) columns.set(key, [at]);
  });
  return [...columns.values()].flatMap((places) => {
    const heights = new Set(places.map((at) => spectra[at].height));
    return heights.size === places.length && !heights.has(undefined) ? [places] : places.map((at) => [at]);
  });
}

/** The fits of one column's gates, with what each owes to its neighbours. */
function fitGates(column: readonly GateSpectra[], fitGate: (gate: GateSpectra) => GateFit): GateFit[] {
  if (column.length === 1) return [fitGate(column[0])];
  const profiles = column[0].map((_, radar) => echoProfile(column.map((gate) => gate[radar])));
  const base = Math.min(...profiles.map(meltingBase));
  return column.map((gate) => {
    const height = gate.find(Boolean)!.spectrum.height!;
    const fit = fitGate(
      gate.map(
        (own, radar) =>
          own && { ...own, levelChange: levelChange(profiles[radar], own.ownHeight ?? height, height) },
      ),
    );
    const isNews = height >= base && !fit.flags.some((flag) => flag === 'too_cold' || flag === 'no_signal');
    return isNews ? { ...fit, flags: [...fit.flags, 'melting_layer'] } : fit;
  });
}

/** Gives a function from the gates of whole columns to their rows. A row depends on no other column. */
export function retrieverFor(method: Method): (gates: readonly GateSpectra[]) => Retrieval[] {
  const [fitGate, options] = [gateFitterFor(method), columnOptionsOf(method)];
  const { quantities } = outputsOf(method);
  return (gates) => {
    const rows: Retrieval[] = [];
    for (const places of columnsAmong(gates)) {
      const fits = alongColumn(
        fitGates(
          places.map((at) => gates[at]),
          fitGate,
        ),
        options,
      );
      fits.forEach(({ values, flags, fitted, concentration }, i) => {
        rows[places[i]] = {
          values: quantities.map(({ name }) => values[name] ?? NaN),
          flags,
          fitted,
          concentration,
        };
      });
    }
    return rows;
  };
}

export function outputsOf(method: Method): { quantities: Quantity[]; diameters?: number[] } {
  if ('table' in method)
    return { quantities: [...quantitiesOf(method.table), ...(method.others ? [FREQUENCY] : []), CLUTTER] };
  return { quantities: [...quantitiesFor(method.setup), CLUTTER], diameters: diametersOf(method.setup) };
}
