// The public API of the package. All else is private, and may change.
export {
  type Dimension,
  openResult,
  type Overrides,
  type Result,
  type Selected,
  type Where,
} from '@dropspec/results';
export type { DsdArrays, SpectrumArrays } from '@dropspec/instruments';
export type { NumberList } from '@dropspec/datasets';
export type { Progress } from '@dropspec/batch';
export { InputError } from '@dropspec/common';
export type { Settings, Variable } from '@dropspec/sweep';
export { type Observed, retrieve, type RetrievedGate, type RetrieveOptions } from './retrieve.ts';
export { type RunOptions, runSweep, type RunSummary } from './run-sweep.ts';
export { simulateSpectrum, type Spectrum } from './simulate-spectrum.ts';
export type { SweepDefinition, SweepOptions, SweepSource } from './sweep-source.ts';
