export { openOutput, openRetrieved, type RetrievalFile } from './retrieved/open-retrieved.ts';
export { OWN_RESULT } from './result/as-observations.ts';
export { isSameStamp, type Stamp } from './result/attributes.ts';
export { contentsOf } from './result/contents.ts';
export { stampOf } from './result/open-stored.ts';
export { openResult } from './result/open-result.ts';
export { csvBytesOf, datasetOfResult, resultDataset } from './result/result-dataset.ts';
export type { Result, Selected } from './result/result.ts';
export {
  keptPart,
  parseWhere,
  selectedRows,
  selectIndices,
  wantedValues,
  type Where,
} from './result/selection.ts';
export {
  cellOf,
  coordinatesAlong,
  coordinatesOf,
  type Dimension,
  dimensionColumns,
  spectrumRows,
} from './result/spectrum-rows.ts';
export { flagText, placeColumns, placeTitle, rounded } from './retrieved/cells.ts';
export { retrievedDataset, retrievedTable } from './retrieved/retrieved-dataset.ts';
export type { Retrieved, RetrievedRow } from './retrieved/retrieved.ts';
export { type LoadOptions, loadSweep, sweepName } from './sweep-file/load-sweep.ts';
export { applyOverrides, type Overrides, parseOverride, writtenAt } from './sweep-file/overrides.ts';
export { type Checksums, ChunkWriter } from './writing/chunk-writer.ts';
export { incomplete } from './writing/dataset.ts';
export { FIGURE_ENDINGS, prepareOutput } from './writing/guard.ts';
export { replaceOutput, replaceStore, withPathBeside, writeOutput } from './writing/output.ts';
export { hasStamp, ownStore } from './writing/own-store.ts';
export { formatOf, writeFile } from './writing/write.ts';
export { completeZarr, writeZarr } from './writing/zarr.ts';
export * from './sweep-file/load-site.ts';
export { spectraDataset } from './observed/spectra-dataset.ts';
export { momentsOf, OBSERVED_MOMENTS, radarOf, type Spectra, spectraTable } from './observed/spectra-rows.ts';
export { spectraWhere } from './observed/spectra-where.ts';
