// The two ways to retrieve: against a lookup table, or with rain of any shape. Both fit gates, and then their columns.
import { diametersOf, quantitiesFor } from './any-shape/estimates.ts';
import { anyShapeRetriever } from './any-shape/retriever.ts';
import type { AnyShapeSetup } from './any-shape/setup.ts';
import { echoProfile, levelChange } from './column/echo-profile.ts';
import { meltingBase } from './column/melting-layer.ts';
import { alongColumn, type ColumnOptions } from './column/retrieve-column.ts';
import { CLUTTER, type GateFit, type Observation, type Quantity, type Retrieval } from './retrieval.ts';
import { matchesRadar } from './table/check-table.ts';
import { quantitiesOf } from './table/estimates.ts';
import { retriever } from './table/retriever.ts';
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
export type Task = readonly (Observation | undefined)[];

function gateFitterFor(method: Method): (task: Task) => GateFit {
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

/** The places of each column's tasks. Spectra without a height, or that share one, stand alone. */
function columnsAmong(tasks: readonly Task[]): number[][] {
  const spectra = tasks.map((task) => task.find(Boolean)!.spectrum);
  const columns = new Map<string, number[]>();
  spectra.forEach(({ time, label, frequency }, at) => {
    const key = JSON.stringify([time, label, tasks[at].length === 1 && frequency]);
    if (!columns.get(key)?.push(at)) columns.set(key, [at]);
  });
  return [...columns.values()].flatMap((places) => {
    const heights = new Set(places.map((at) => spectra[at].height));
    return heights.size === places.length && !heights.has(undefined) ? [places] : places.map((at) => [at]);
  });
}

/** The fits of one column's gates, with what each owes to its neighbours. */
function fitGates(column: readonly Task[], fitGate: (task: Task) => GateFit): GateFit[] {
  if (column.length === 1) return [fitGate(column[0])];
  const profiles = column[0].map((_, radar) => echoProfile(column.map((task) => task[radar])));
  const base = Math.min(...profiles.map(meltingBase));
  return column.map((task) => {
    const height = task.find(Boolean)!.spectrum.height!;
    const fit = fitGate(
      task.map(
        (own, radar) =>
          own && { ...own, levelChange: levelChange(profiles[radar], own.ownHeight ?? height, height) },
      ),
    );
    const isNews = height >= base && !fit.flags.some((flag) => flag === 'too_cold' || flag === 'no_signal');
    return isNews ? { ...fit, flags: [...fit.flags, 'melting_layer'] } : fit;
  });
}

/** Gives a function from the tasks of whole columns to their rows. A row depends on no other column. */
export function retrieverFor(method: Method): (tasks: readonly Task[]) => Retrieval[] {
  const [fitGate, options] = [gateFitterFor(method), columnOptionsOf(method)];
  const { quantities } = outputsOf(method);
  return (tasks) => {
    const rows: Retrieval[] = [];
    for (const places of columnsAmong(tasks)) {
      const fits = alongColumn(
        fitGates(
          places.map((at) => tasks[at]),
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
