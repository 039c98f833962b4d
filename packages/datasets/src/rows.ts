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

/** Turns rows into text, one after the other. */
export type RowFormat = (columns: readonly Column[]) => {
  readonly start: string;
  line(row: readonly Cell[]): string;
  end(): string;
};

export const CSV: RowFormat = (columns) => {
  // Coordinates repeat from line to line, and turning a number into text is most of the work.
  const [cells, texts]: [Cell[], string[]] = [[], []];
  return {
    start: `${columns.map((column) => csvCell(columnTitle(column))).join(',')}\n`,
    line(row) {
      for (let i = 0; i < row.length; i++) if (row[i] !== cells[i]) texts[i] = csvCell((cells[i] = row[i]));
      return `${texts.join(',')}\n`;
    },
    end: () => '',
  };
};

/** One array of objects keyed by the bare names. A missing value is null. */
export const JSON_ARRAY: RowFormat = (columns) => {
  let rows = 0;
  return {
    start: '[',
    // JSON escapes the control characters of ASCII, and not those above it.
    line: (row) =>
      `${rows++ > 0 ? ',' : ''}\n${printable(JSON.stringify(Object.fromEntries(columns.map(({ name }, i) => [name, row[i]]))))}`,
    end: () => '\n]\n',
  };
};

/** Items that come from memory, or that have to be waited for. */
export type Stream<Item> = Iterable<Item> | AsyncIterable<Item>;

export interface Table {
  readonly columns: readonly Column[];
  /** Of rows. */
  readonly batches: Stream<Iterable<readonly Cell[]>>;
}

/** In pieces that are large enough to be written one by one. */
export async function* textOf(format: RowFormat, { columns, batches }: Table): AsyncGenerator<string> {
  const lines = format(columns);
  let text = lines.start;
  for await (const rows of batches) {
    for (const row of rows) {
      text += lines.line(row);
      if (text.length < 65_536) continue;
      yield text;
      text = '';
    }
  }
  yield text + lines.end();
}

/** Seconds since 1970 as ISO 8601, in UTC. */
export function formatTime(seconds: number): string {
  return new Date(Math.round(seconds * 1000)).toISOString().replace('.000Z', 'Z');
}
