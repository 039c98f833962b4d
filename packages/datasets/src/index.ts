export { conversion } from '@dropspec/common';
export { readCfTimes } from './cf/cf-times.ts';
export { type CfDataset, isDataset, openDataset, type OpenDataset, withDataset } from './cf/dataset.ts';
export { type Datum, datumIn, isAboveSeaLevel, withoutDatum } from './cf/directions.ts';
export { qualityFlagsOf, worstOf } from './cf/quality.ts';
export { product, stridesOf, type Values } from './cf/stored.ts';
export type { CfVariable, Hyperslab } from './cf/variable.ts';
export { loadHdf5 } from './netcdf/hdf5.ts';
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
export { ForeignFileError } from './text/decode.ts';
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
export { parseEndTime, parseTime, secondsOf, timeFlag, timeProblem } from './time/times.ts';
export { zoneNamed } from './time/zones.ts';
export {
  CONCENTRATION_UNITS,
  INTERVAL_UNITS,
  LENGTH_UNITS,
  RAIN_RATE_UNITS,
  SPEED_UNITS,
  factorFor,
  scaleOf,
  statedUnits,
  type Units,
} from './units.ts';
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
export { windowLength, windowStart } from './time/windows.ts';
export { stepReader } from './cf/step-reader.ts';
