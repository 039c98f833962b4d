import { once } from 'node:events';
import { printable } from '@dropspec/common';
import {
  type Cell,
  type Column,
  CSV,
  JSON_ARRAY,
  type RowFormat,
  type Table,
  textOf,
} from '@dropspec/datasets';

/** A longer table on a terminal keeps the column widths of this many rows. */
const ROWS_TO_ALIGN = 1000;

function display(cell: Cell): string {
  if (typeof cell === 'string') return printable(cell);
  return Number.isNaN(cell) ? '-' : String(Number(cell.toPrecision(6)));
}

export const ALIGNED: RowFormat = (columns) => {
  const held = [
    columns.map(({ name }) => printable(name)),
    columns.map(({ unit }) => (unit === '1' ? '' : printable(unit ?? ''))),
  ];
  let widths: number[] | undefined;
  function flush(): string {
    const fixed = (widths ??= columns.map((_, i) => Math.max(...held.map((row) => row[i].length))));
    return held
      .splice(0)
      .map((row) => `${row.map((text, i) => text.padStart(fixed[i])).join('  ')}\n`)
      .join('');
  }
  return {
    start: '',
    line: (row) => (held.push(row.map(display)) >= ROWS_TO_ALIGN ? flush() : ''),
    end: flush,
  };
};

export interface RowOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly table?: boolean;
}

/** Prints to stdout: as the flags say, else an aligned table on a terminal and CSV elsewhere. */
export async function printTable(table: Table, options: RowOptions): Promise<void> {
  const aligned = options.table || (process.stdout.isTTY && !options.csv);
  for await (const text of textOf(options.json ? JSON_ARRAY : aligned ? ALIGNED : CSV, table))
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

export function printRows(
  columns: readonly Column[],
  rows: Iterable<readonly Cell[]>,
  options: RowOptions,
): Promise<void> {
  return printTable({ columns, batches: [rows] }, options);
}
