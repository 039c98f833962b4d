// The two ways to retrieve: against a lookup table, or with rain of any shape.
import { diametersOf, quantitiesFor } from './any-shape/estimates.ts';
import { anyShapeRetriever } from './any-shape/retriever.ts';
import type { AnyShapeSetup } from './any-shape/setup.ts';
import type { Radar } from './radar.ts';
import type { Observation, Quantity, Retrieval } from './retrieval.ts';
import { quantitiesOf } from './table/estimates.ts';
import { retriever } from './table/retriever.ts';
import type { LookupTable } from './table/table.ts';

/** Plain data, which threads can share. */
export type Method =
  { readonly table: LookupTable; readonly radar: Radar } | { readonly setup: AnyShapeSetup };

/** What makes one row: for each radar its spectrum of the gate, if it has one. */
export type Task = readonly (Observation | undefined)[];

export function retrieverFor(method: Method): (task: Task) => Retrieval {
  if ('setup' in method) return anyShapeRetriever(method.setup);
  const retrieve = retriever(method.table, method.radar);
  return ([observation]) => retrieve(observation!.spectrum);
}

export function outputsOf(method: Method): { quantities: Quantity[]; diameters?: number[] } {
  if ('table' in method) return { quantities: quantitiesOf(method.table) };
  return { quantities: quantitiesFor(method.setup), diameters: diametersOf(method.setup) };
}
