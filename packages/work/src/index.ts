export * from './kinds.ts';
export * from './output.ts';
export type { PlannedRetrieval } from './retrieval/index.ts';
export * from './sweep/run-sweep.ts';

/** The fits are a good part of the code, which a sweep should not have to load. */
export function loadRetrievals(): Promise<typeof import('./retrieval/index.ts')> {
  return import('./retrieval/index.ts');
}
