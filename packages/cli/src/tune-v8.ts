import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 has no quick compiler between its interpreter and its optimizer, and hands code to the optimizer so early
 * that compiling takes a third of a run of some seconds, much of it for HDF5. These make it wait longer. They are
 * empirical, change no result, and do not exist in every later V8.
 */
const NODE_20_FLAGS = ['--interrupt-budget=600000', '--wasm-tiering-budget=100000000'];

/** It affects the whole process, so the command calls it and the library does not. */
export function tuneV8(): void {
  if (process.versions.node.startsWith('20.')) for (const flag of NODE_20_FLAGS) setFlagsFromString(flag);
}
