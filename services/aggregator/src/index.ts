export { runAggregator } from './aggregator.ts';
export { collect, SweepStopped } from './collect.ts';
export { countPending } from './pending.ts';
export { sha256Of } from './results.ts';
export { unbundle } from './bundle.ts';
