// Rows of values as CSV or JSON text, one line at a time.
import { printable } from '@dropspec/common';

export interface Column {
  readonly name: string;
  readonly unit?: string;
}

/** NaN is a missing value. */
export type Cell = number | string;

/** The name with its unit, as in `velocity_m_s` and `spectrum_mm6_m-3_per_m_s`. */
function columnTitle({ name, unit }: Column): string {
  if (unit === undefined || unit === '1') return name;
  const suffix = unit.replace('(m s-1)-1', 'per m s').replace('m s-1', 'm s');
  return `${name}_${suffix.replaceAll(' ', '_')}`;
}

/** A spreadsheet would run text that starts like a formula, as `=1+1` does. */
const FORMULA_START = /^[=+\-@\t\r]/;

function csvCell(cell: Cell): string {
  if (typeof cell === 'number') return Number.isNaN(cell) ? '' : String(cell);
  const text = printable(FORMULA_START.test(cell) ? `'${cell}` : cell);
  return text.includes('"') || text.includes(',') ? `"${text.replaceAll('"', '""')}"` : text;
}

export function* csvLines(columns: readonly Column[], rows: Iterable<readonly Cell[]>): Generator<string> {
  yield `${columns.map((column) => csvCell(columnTitle(column))).join(',')}\n`;
  for (const row of rows) yield `${row.map(csvCell).join(',')}\n`;
}

/** One array of objects keyed by the bare names. A missing value is null. */
export function* jsonLines(columns: readonly Column[], rows: Iterable<readonly Cell[]>): Generator<string> {
  let separator = '';
  yield '[';
  for (const row of rows) {
    // JSON escapes the control characters of ASCII, and not those above it.
    yield `${separator}\n${printable(JSON.stringify(Object.fromEntries(columns.map(({ name }, i) => [name, row[i]]))))}`;
    separator = ',';
  }
  yield '\n]\n';
}

/** Seconds since 1970 as ISO 8601, in UTC. */
export function formatTime(seconds: number): string {
  return new Date(Math.round(seconds * 1000)).toISOString().replace('.000Z', 'Z');
}
