export { runAggregator } from './aggregator.ts';
export { collect, Stopped } from './collect.ts';
export { sha256Of } from './results.ts';
