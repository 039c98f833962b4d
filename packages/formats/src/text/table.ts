// A table as people save it: any delimiter and decimal mark, with title, unit, comment and blank rows.
import { InputError } from '@dropspec/sweep';
import { splitCells } from './cells.ts';
import { type Header, makeHeader, type TableColumn } from './header.ts';
import { learnMarks, type Marks, parseNumber, parseNumberWith } from './numbers.ts';
import { type Line, lineError, quote, type TextFile } from './text-file.ts';
import { parseTime } from './times.ts';

const DELIMITERS = ['\t', ';', ',', '|', ' '];
/** A spreadsheet's #DIV/0! or #N/A is no comment. */
const COMMENT = /^\s*(?:#(?![A-Z][A-Z/\d]*[!?]?(?:[,;\t]|$))|%|\/\/|```)/;
const CELLS_THAT_SHOW_THE_MARKS = 100_000;
const MAX_LENGTH_ABOVE_HEADER = 20_000;
const MAX_LINES_IN_A_CELL = 50;
const MAX_SPANNING_LENGTH = 10_000;

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Table {
  readonly path: string;
  readonly header: Header;
  /** The data rows, from the start each time. There is at least one, and each has a cell for every title. */
  rows(): Iterable<Row>;
  /** A cell's value in the reader's unit. NaN if it is empty or marked as missing; anything else is refused. */
  number(row: Row, column: TableColumn): number;
}

function holdsData(cells: readonly string[]): boolean {
  return cells.some((cell) => Number.isFinite(parseNumber(cell)) || parseTime(cell) !== undefined);
}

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
    if (held.length < MAX_LINES_IN_A_CELL) yield { number: held[0].number, text };
    else yield* held;
    held = [];
  }
  yield* held;
}

function makeTable(file: TextFile, header: Header, delimiter: string, after: number): Table {
  const { path } = file;
  const width = header.titles.findLastIndex((title) => title !== '') + 1;
  function* rows(): Generator<Row> {
    let count = 0;
    for (const { number: line, text } of wholeRows(file.lines(), after, delimiter)) {
      const cells = splitCells(text, delimiter);
      if (cells.every((cell) => cell === '')) continue;
      // Files that were joined end to end repeat their header.
      if (header.titles.every((title, i) => title === cells[i])) continue;
      const tooMany = cells.findLastIndex((cell) => cell !== '') >= header.titles.length;
      if (cells.length < width || tooMany) {
        const fix = !tooMany
          ? 'If the file is cut off, copy it again; else complete or delete the line.'
          : delimiter === ','
            ? 'If the numbers have commas in them, separate the columns with semicolons.'
            : 'Give each column a title.';
        throw lineError(path, line, `has ${cells.length} cells where the header has ${width}. ${fix}`);
      }
      count++;
      yield { line, cells };
    }
    if (count === 0) throw lineError(path, header.line, 'no data follows the header. Export the file again.');
  }
  function* firstCells(): Generator<string> {
    let count = 0;
    for (const { cells } of rows()) {
      yield* cells;
      if ((count += cells.length) > CELLS_THAT_SHOW_THE_MARKS) return;
    }
  }
  let marks: Marks | undefined;
  function number({ line, cells }: Row, { index, title, scale }: TableColumn): number {
    const value = parseNumberWith((marks ??= learnMarks(firstCells())), cells[index]);
    if (typeof value === 'number') return value * scale;
    const problem =
      value === 'ambiguous'
        ? 'is ambiguous: its mark may be decimal or separate thousands. Use a decimal point and no separators.'
        : 'is not a number. Write the number alone, or delete the line.';
    throw lineError(path, line, `${quote(cells[index])} in column ${quote(title)} ${problem}`);
  }
  return { path, header, rows, number };
}

/** The table under the first line that `isHeader` accepts, if there is one near the top of the file. */
export function findTable(file: TextFile, isHeader: (header: Header) => boolean): Table | undefined {
  let searched = 0;
  for (const [i, { number, text }] of file.head.entries()) {
    if (searched > MAX_LENGTH_ABOVE_HEADER) break;
    searched += text.length;
    if (!/[a-z]/i.test(text)) continue;
    for (const delimiter of DELIMITERS) {
      // NumPy writes the header as a comment.
      const titles = splitCells(text.replace(/^\s*[#%]+ */, ''), delimiter);
      if (titles.length < 2) continue;
      const next = file.head.at(i + 1);
      const below = next && !COMMENT.test(next.text) ? splitCells(next.text, delimiter) : [];
      const hasUnits = below.length === titles.length && !holdsData(below) && below.some(isUnitLike);
      const header = makeHeader(file.path, number, titles, hasUnits ? below : []);
      if (!isHeader(header)) continue;
      // A commented list of the columns may stand above the real header.
      const repeated = COMMENT.test(text) && hasUnits && isHeader(makeHeader(file.path, number, below));
      if (!repeated) return makeTable(file, header, delimiter, hasUnits && next ? next.number : number);
    }
  }
  return undefined;
}

function isUnitLike(cell: string): boolean {
  return cell === '-' || parseNumber(cell) === undefined;
}

/** Says which line looks most like the file's header, for a message. */
export function describeHeader({ head }: TextFile): string {
  const firstData = head.findIndex(({ text }) => /^\s*"?[-+.\d]/.test(text));
  const above = head.slice(0, firstData < 0 ? 1 : Math.max(firstData, 1)).slice(-2);
  const { number, text } = above.reduce((a, b) => (b.text.length >= a.text.length ? b : a));
  return `line ${number} reads ${quote(text, 100)}`;
}

/** As `findTable`, but refuses a file without one. `expected` names the columns, for the message. */
export function readTable(file: TextFile, isHeader: (header: Header) => boolean, expected: string): Table {
  const table = findTable(file, isHeader);
  if (table) return table;
  throw new InputError(
    `${file.path}: no header has the columns ${expected}; ${describeHeader(file)}. Check the titles and their units.`,
  );
}
