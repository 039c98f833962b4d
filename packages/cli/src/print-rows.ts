import { once } from 'node:events';
import { printable } from '@dropspec/common';
import { type Cell, type Column, csvLines, jsonLines } from '@dropspec/formats';

/** A longer table on a terminal keeps the column widths of this many rows. */
const ROWS_TO_ALIGN = 1000;

function display(cell: Cell): string {
  if (typeof cell === 'string') return printable(cell);
  return Number.isNaN(cell) ? '-' : String(Number(cell.toPrecision(6)));
}

export function* tableLines(columns: readonly Column[], rows: Iterable<readonly Cell[]>): Generator<string> {
  const held = [
    columns.map(({ name }) => printable(name)),
    columns.map(({ unit }) => (unit === '1' ? '' : printable(unit ?? ''))),
  ];
  let widths: number[] | undefined;
  function* flush(): Generator<string> {
    const fixed = (widths ??= columns.map((_, i) => Math.max(...held.map((row) => row[i].length))));
    for (const row of held.splice(0)) yield `${row.map((text, i) => text.padStart(fixed[i])).join('  ')}\n`;
  }
  for (const row of rows) {
    held.push(row.map(display));
    if (held.length >= ROWS_TO_ALIGN) yield* flush();
  }
  yield* flush();
}

export interface RowOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly table?: boolean;
}

/** Prints to stdout: as the flags say, else an aligned table on a terminal and CSV elsewhere. */
export async function printRows(
  columns: readonly Column[],
  rows: Iterable<readonly Cell[]>,
  options: RowOptions,
): Promise<void> {
  const aligned = options.table || (process.stdout.isTTY && !options.csv);
  const format = options.json ? jsonLines : aligned ? tableLines : csvLines;
  let text = '';
  for (const line of format(columns, rows)) {
    text += line;
    if (text.length < 65_536) continue;
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    text = '';
  }
  process.stdout.write(text);
}
