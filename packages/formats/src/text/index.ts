export { type PlainFile, STANDARD_INPUT, withPlainFile } from './bytes.ts';
export type { Header, Quantity, TableColumn } from './header.ts';
export { parseNumber } from './numbers.ts';
export { findTable, readTable } from './find-table.ts';
export type { Row, CsvTable } from './table.ts';
export {
  type Line,
  lineError,
  loadTextFile,
  readTextFile,
  streamTextFile,
  type TextFile,
} from './text-file.ts';
export { filesNamedBy, seriesName } from './series.ts';
