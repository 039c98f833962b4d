export { conversion } from '@dropspec/common';
export type { Archive, StoredArray, Values } from './netcdf/archive.ts';
export { readCfTimes } from './netcdf/cf-times.ts';
export { isAboveSeaLevel } from './netcdf/directions.ts';
export { openHdf5Archive } from './netcdf/hdf5-archive.ts';
export { loadHdf5, withTimeout } from './netcdf/hdf5.ts';
export { qualityFlagsOf, worstOf } from './netcdf/quality.ts';
export { type Hyperslab, isDataset, type CfDataset, type CfVariable, withDataset } from './netcdf/reader.ts';
export { product, stridesOf } from './netcdf/stored.ts';
export { factorFor, scaleOf, type Units } from './netcdf/units.ts';
export { type Page, pageAt, pageShape } from './pages.ts';
export { type NumberList, withPlainLists } from './plain-lists.ts';
export {
  type Cell,
  type Column,
  CSV,
  formatTime,
  JSON_ARRAY,
  type RowFormat,
  type Stream,
  type Table,
  textOf,
} from './rows.ts';
export { fileChunks, firstBytes, type PlainFile, STANDARD_INPUT, withPlainFile } from './text/bytes.ts';
export { splitCells } from './text/cells.ts';
export { DELIMITERS, describeHeader, findTable, readTable } from './text/find-table.ts';
export { ForeignFileError } from './text/foreign-file.ts';
export { type Header, type Quantity, type TableColumn, titleKey } from './text/header.ts';
export { isFillValue, parseNumber } from './text/numbers.ts';
export {
  filesNamedBy,
  type Series,
  type SeriesContext,
  seriesName,
  type SeriesReport,
  withSeries,
} from './text/series.ts';
export { Summary } from './text/summary.ts';
export { COMMENT, type CsvTable, type NumberReader, type Row } from './text/table.ts';
export {
  type Line,
  lineError,
  quote,
  readTextFile,
  streamTextFile,
  type TextFile,
} from './text/text-file.ts';
export { Clock, type ClockOptions, type StampReader } from './time/clock.ts';
export { parseWritten, stampIn, timeOfDay } from './time/grammar.ts';
export { stampColumns, stampReader, timeColumns, timeReader, zoneInTitles } from './time/time-column.ts';
export { timeFlag } from './time/time-flag.ts';
export { parseEndTime, parseTime, secondsOf, timeProblem } from './time/times.ts';
export { zoneNamed } from './time/zones.ts';
export { CONCENTRATION_UNITS, INTERVAL_UNITS, LENGTH_UNITS, RAIN_RATE_UNITS, SPEED_UNITS } from './units.ts';
export {
  asciiJson,
  CHECKSUMS,
  chunkBytes,
  type Chunking,
  chunkingOf,
  chunkPath,
  CONSOLIDATED,
  DIMENSIONS_ATTRIBUTE,
  isZarrStore,
} from './zarr/metadata.ts';
export { openZarrArchive } from './zarr/zarr-archive.ts';
