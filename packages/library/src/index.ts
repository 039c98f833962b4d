// The public API of the package. All else is private, and may change.
export { openResult } from '@dropspec/formats';
export type {
  Dimension,
  DsdArrays,
  NumberList,
  Overrides,
  Result,
  Selected,
  SpectrumArrays,
  Where,
} from '@dropspec/formats';
export type { Progress } from '@dropspec/batch';
export { InputError } from '@dropspec/common';
export type { Settings, Variable } from '@dropspec/sweep';
export { type Observed, retrieve, type RetrievedGate, type RetrieveOptions } from './retrieve.ts';
export { type RunOptions, runSweep, type RunSummary } from './run-sweep.ts';
export { simulateSpectrum, type Spectrum } from './simulate-spectrum.ts';
export type { SweepDefinition, SweepOptions, SweepSource } from './sweep-source.ts';
