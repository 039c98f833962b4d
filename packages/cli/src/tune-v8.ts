import { setFlagsFromString } from 'node:v8';

/** They are empirical, change no result, and do not exist in every later V8. */
const NODE_20_FLAGS = [
  // Node 20 hands code to its optimizer so early that compiling takes a third of a run of some seconds, much of it for HDF5.
  '--interrupt-budget=600000',
  '--wasm-tiering-budget=100000000',
  '--no-turbo-loop-peeling',
];

/** It affects the whole process, so the command calls it and the library does not. */
export function tuneV8(): void {
  if (process.versions.node.startsWith('20.')) for (const flag of NODE_20_FLAGS) setFlagsFromString(flag);
}
