export * from './rows.ts';
export { guessIntervals } from './dsd/guess-intervals.ts';
export { dsdMoments } from './dsd/moments.ts';
export { type DsdOptions, dsdOptionsOf } from './dsd/options.ts';
export { readDsdFiles } from './dsd/read-dsd-files.ts';
export type { DsdArrays } from './dsd/arrays.ts';
export * from './netcdf/index.ts';
export { type NumberList, withPlainLists } from './plain-lists.ts';
export * from './text/index.ts';
export { parseEndTime, parseTime, timeProblem } from './time/times.ts';
export { timeFlag } from './time/time-flag.ts';
export { readWindFile } from './wind/read-wind-file.ts';
export * from './observations/observations.ts';
export { GIVEN_SPECTRA, seriesOfArrays, type SpectrumArrays } from './observations/arrays.ts';
export type { ObservationSeries } from './observations/series.ts';
export { openObservations, readObservations } from './observations/read-observations.ts';
export { VELOCITY } from '@dropspec/sweep';
export { openOutput } from './open-output.ts';
export { openResult } from './result/open-result.ts';
export type { Result, Selected } from './result/result.ts';
export {
  keptPart,
  parseWhere,
  selectedRows,
  selectIndices,
  wantedValues,
  type Where,
} from './result/selection.ts';
export * from './result/spectrum-rows.ts';
export * from './result/result-dataset.ts';
export { contentsOf } from './result/contents.ts';
export { isSameStamp, type Stamp } from './result/attributes.ts';
export { stampOf } from './result/open-archive.ts';
export { type LoadOptions, loadSweep, sweepName } from './sweep-file/load-sweep.ts';
export { applyOverrides, type Overrides, parseOverride, writtenAt } from './sweep-file/overrides.ts';
export * from './retrieved/cells.ts';
export * from './retrieved/open-retrieved.ts';
export type * from './retrieved/retrieved.ts';
export * from './retrieved/retrieved-dataset.ts';
export { pageAt } from './result/pages.ts';
export { chunkBytes, type Chunking, chunkingOf, chunkPath, CONSOLIDATED } from './zarr/metadata.ts';
export * from './zarr/own-store.ts';
export * from './writing/chunk-writer.ts';
export { type Dataset, incomplete } from './writing/dataset.ts';
export * from './writing/guard.ts';
export * from './writing/output.ts';
export * from './writing/write.ts';
export * from './writing/zarr.ts';
