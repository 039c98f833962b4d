export { type PlainFile, withPlainFile } from './bytes.ts';
export type { Header, Quantity, TableColumn } from './header.ts';
export { parseNumber } from './numbers.ts';
export { findTable, readTable, type Row, type Table } from './table.ts';
export {
  type Line,
  lineError,
  loadTextFile,
  readTextFile,
  streamTextFile,
  type TextFile,
} from './text-file.ts';
export { parseEndTime, parseTime, timeProblem } from './times.ts';
