// A table as people save it: any delimiter and decimal mark, with title, unit, comment and blank rows.
import type { InputError } from '@dropspec/common';
import { splitCells } from './cells.ts';
import { CellForm } from './cut-line.ts';
import { ForeignFileError } from './decode.ts';
import type { Header, TableColumn } from './header.ts';
import { learnMarks, type Marks, parseNumberWith } from './numbers.ts';
import type { Summary } from './summary.ts';
import { type Line, lineError, quote, type TextFile } from './text-file.ts';

/** A spreadsheet's #DIV/0! or #N/A is no comment. */
export const COMMENT = /^\s*(?:#(?![A-Z][A-Z/\d]*[!?]?(?:[,;\t]|$))|%|\/\/|```)/;
const CELLS_THAT_SHOW_THE_MARKS = 100_000;
const ROWS_THAT_SHOW_THE_FORM = 1000;
const MAX_LINES_IN_A_CELL = 50;
const MAX_SPANNING_LENGTH = 10_000;

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface CsvTable {
  readonly path: string;
  readonly header: Header;
  /** The data rows, from the start each time. There is at least one, and each has a cell for every title. */
  rows(): Iterable<Row>;
  /**
   * Reads numbers from these columns, which alone show what a point or a comma means. `alsoShown` are other
   * numbers of the file that do so, such as sizes in the titles.
   */
  numberReader(columns: readonly (TableColumn | undefined)[], alsoShown?: readonly string[]): NumberReader;
  /** Whether `rows` has left out a half-written last line. */
  isCut(): boolean;
}

/** A cell's value in the reader's unit. NaN if it is empty or marked as missing; anything else is refused. */
export type NumberReader = (row: Row, column: TableColumn) => number;

/** Joins the lines of a quoted cell that runs over several. */
function* wholeRows(lines: Iterable<Line>, after: number, delimiter: string): Generator<Line> {
  const opens = new RegExp(`(?:^|[${delimiter}]) ?"(?:[^"]|"")*$`);
  const isOpen = (text: string): boolean =>
    text.includes('"') &&
    text.length < MAX_SPANNING_LENGTH &&
    text.split('"').length % 2 === 0 &&
    opens.test(text);
  let held: Line[] = [];
  for (const line of lines) {
    if (line.number <= after || (held.length === 0 && COMMENT.test(line.text))) continue;
    held.push(line);
    const text = held.length === 1 ? line.text : held.map((part) => part.text).join(' ');
    if (held.length < MAX_LINES_IN_A_CELL && isOpen(text)) continue;
    if (held.length < MAX_LINES_IN_A_CELL) yield { ...line, number: held[0].number, text };
    else yield* held;
    held = [];
  }
  yield* held;
}

/** The rows below line `after`. */
export function makeTable(
  file: TextFile,
  header: Header,
  delimiter: string,
  after: number,
  summary: Summary,
): CsvTable {
  const { path } = file;
  const width = header.titles.findLastIndex((title) => title !== '') + 1;
  const above = new Set(file.head.filter(({ number }) => number <= after).map(({ text }) => text));
  let isCut = false;
  const misfit = ({ line, cells }: Row, fix: string): InputError =>
    lineError(path, line, `has ${cells.length} cells where the header has ${width}. ${fix}`);

  function* rows(): Generator<Row> {
    let count = 0;
    let short: Row | undefined;
    const lastCells = new CellForm();
    for (const { number: line, text, isOpenEnded } of wholeRows(file.lines(), after, delimiter)) {
      const cells = splitCells(text, delimiter);
      if (cells.every((cell) => cell === '')) continue;
      // Files that were joined end to end repeat their header.
      if (header.titles.every((title, i) => title === cells[i]) || above.has(text)) continue;
      if (short) throw misfit(short, 'Complete or delete the line.');
      if (cells.findLastIndex((cell) => cell !== '') >= header.titles.length) {
        const fix = 'If the numbers have commas in them, separate the columns with semicolons.';
        throw misfit({ line, cells }, delimiter === ',' ? fix : 'Give each column a title.');
      }
      if (cells.length < width || (isOpenEnded && count > 0 && lastCells.looksCut(cells[width - 1]))) {
        short = { line, cells };
        continue;
      }
      if (count++ < ROWS_THAT_SHOW_THE_FORM) lastCells.add(cells[width - 1]);
      yield { line, cells };
    }
    if (count === 0) {
      const { message } = short
        ? misfit(short, 'If the file is cut off, copy it again.')
        : lineError(path, header.line, 'no data follows the header. Export the file again.');
      throw new ForeignFileError(message);
    }
    if (short) summary.countCutLine(short.line);
    isCut = short !== undefined;
  }

  function numberReader(
    columns: readonly (TableColumn | undefined)[],
    alsoShown: readonly string[] = [],
  ): NumberReader {
    const indices = columns.flatMap((column) => column?.index ?? []);
    function* firstCells(): Generator<string> {
      yield* alsoShown;
      let count = 0;
      for (const { cells } of rows()) {
        for (const index of indices) yield cells[index];
        if ((count += indices.length) > CELLS_THAT_SHOW_THE_MARKS) return;
      }
    }
    let marks: Marks | undefined;
    return ({ line, cells }, { index, title, scale }) => {
      const value = parseNumberWith((marks ??= learnMarks(firstCells())), cells[index]);
      if (typeof value === 'number') return value * scale;
      const problem =
        value === 'ambiguous'
          ? 'is ambiguous: its mark may be decimal or separate thousands. Use a decimal point and no separators.'
          : 'is not a number. Write the number alone, or delete the line.';
      throw lineError(path, line, `${quote(cells[index])} in column ${quote(title)} ${problem}`);
    };
  }
  return { path, header, rows, numberReader, isCut: () => isCut };
}
