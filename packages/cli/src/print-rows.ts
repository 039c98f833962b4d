import { once } from 'node:events';
import { InputError, printable } from '@dropspec/common';
import {
  type Cell,
  type Column,
  CSV,
  JSON_ARRAY,
  type RowFormat,
  type Table,
  textOf,
} from '@dropspec/datasets';
import { type Command, Option } from 'commander';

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

/** Adds the flags that `printRows` understands. */
export function withRowFlags(command: Command): Command {
  return command
    .addOption(new Option('--json', 'print one JSON array of objects').conflicts(['csv', 'table']))
    .addOption(new Option('--csv', 'print CSV (the default in a pipe)').conflicts('table'))
    .option('--table', 'print an aligned table (the default on a terminal)');
}

export interface ShowOptions extends RowOptions {
  readonly where?: string[];
  readonly spectrum?: boolean;
  readonly columns?: string;
}

export function chosenColumns<Named extends Column>(
  available: readonly Named[],
  { columns }: ShowOptions,
): readonly Named[] {
  if (columns === undefined) return available;
  return columns.split(',').map((wanted) => {
    const column = available.find(({ name }) => name === wanted.trim());
    if (column) return column;
    throw new InputError(
      `--columns: there is no ${wanted}. Choose from ${available.map(({ name }) => name).join(', ')}`,
    );
  });
}
