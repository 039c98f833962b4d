// The two ways to retrieve: against a lookup table, or with rain of any shape.
import { diametersOf, quantitiesFor } from './any-shape/estimates.ts';
import { anyShapeRetriever } from './any-shape/retriever.ts';
import type { AnyShapeSetup } from './any-shape/setup.ts';
import type { Observation, Quantity, Retrieval } from './retrieval.ts';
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

export function retrieverFor(method: Method): (task: Task) => Retrieval {
  if ('setup' in method) return anyShapeRetriever(method.setup);
  const tables = tablesOf(method);
  const retrievers = tables.map(retriever);
  return ([observation]) => {
    const place = tables.findIndex((table) => matchesRadar(table, observation!));
    const found = retrievers[Math.max(0, place)](observation!);
    return method.others
      ? { ...found, values: [...found.values, observation!.spectrum.frequency ?? NaN] }
      : found;
  };
}

export function outputsOf(method: Method): { quantities: Quantity[]; diameters?: number[] } {
  if ('table' in method)
    return { quantities: [...quantitiesOf(method.table), ...(method.others ? [FREQUENCY] : [])] };
  return { quantities: quantitiesFor(method.setup), diameters: diametersOf(method.setup) };
}
