// Where a table starts in a text file, and how its cells are separated.
import { InputError } from '@dropspec/common';
import { parseWritten } from '../time/grammar.ts';
import { splitCells } from './cells.ts';
import { type Header, isUnit, makeHeader } from './header.ts';
import { parseNumber } from './numbers.ts';
import type { Summary } from './summary.ts';
import { COMMENT, makeTable, type CsvTable } from './table.ts';
import { type Line, quote, type TextFile } from './text-file.ts';

/** As in `-0.5,1` or `"2024-05-01"`. */
const STARTS_WITH_NUMBER = /^\s*"?[-+.\d]/;

/** As in `# time, w`. */
const COMMENT_MARK = /^\s*[#%]+ */;

/** As in `m`, `[°C]` and `%`, and not in `1.2 mm`. */
const UNIT_START = /^[[(]?[\p{L}%°]/u;

export const DELIMITERS = ['\t', ';', ',', '|', ' '];
const MAX_LENGTH_ABOVE_HEADER = 20_000;

function holdsData(cells: readonly string[]): boolean {
  return cells.some((cell) => Number.isFinite(parseNumber(cell)) || parseWritten(cell) !== undefined);
}

/** NumPy writes the header as a comment. */
function uncommented(text: string): string {
  return text.replace(COMMENT_MARK, '');
}

/** The cells of the line below the titles, if those are units. */
function unitsIn(
  [line, next]: readonly (Line | undefined)[],
  delimiter: string,
  count: number,
): string[] | undefined {
  if (!line) return undefined;
  const isComment = COMMENT.test(line.text);
  const cells = splitCells(isComment ? uncommented(line.text) : line.text, delimiter);
  // The unit 1 looks like data, but not beside a word that stands above a number.
  const below = splitCells(next?.text ?? '', delimiter);
  const hasWordOverNumber = cells.some(
    (cell, i) => UNIT_START.test(cell) && isUnitLike(cell) && holdsData([below[i] ?? '']),
  );
  const others = hasWordOverNumber ? cells.filter((cell) => cell !== '1') : cells;
  const areUnits =
    cells.length === count && !holdsData(others) && cells.some(isComment ? isUnit : isUnitLike);
  return areUnits ? cells : undefined;
}

/** The table under the first line that `isHeader` accepts, if there is one near the top of the file. */
export function findTable(
  file: TextFile,
  isHeader: (header: Header) => boolean,
  summary: Summary,
): CsvTable | undefined {
  // Below its units, Campbell's TOA5 has a row that says how each value was sampled.
  const unitRows = /^\W*TOA5\b/.test(file.head[0].text) ? 2 : 1;
  let searched = 0;
  for (const [i, { number, text }] of file.head.entries()) {
    if (searched > MAX_LENGTH_ABOVE_HEADER) break;
    searched += text.length;
    if (!/[a-z]/i.test(text)) continue;
    for (const delimiter of DELIMITERS) {
      const titles = splitCells(uncommented(text), delimiter);
      if (titles.length < 2) continue;
      const units = unitsIn(file.head.slice(i + 1, i + 3), delimiter, titles.length);
      const header = makeHeader(file.path, number, titles, units);
      if (!isHeader(header)) continue;
      // A commented list of the columns may stand above the real header.
      if (COMMENT.test(text) && units && isHeader(makeHeader(file.path, number, units))) continue;
      const lastAbove = file.head
        .slice(i, i + 1 + (units ? unitRows : 0))
        .findLast((line, k) => k < 2 || !holdsData(splitCells(line.text, delimiter)));
      return makeTable(file, header, delimiter, lastAbove?.number ?? number, summary);
    }
  }
  return undefined;
}

function isUnitLike(cell: string): boolean {
  return cell === '-' || parseNumber(cell) === undefined;
}

/** Says which line looks most like the file's header, for a message. */
export function describeHeader({ head }: TextFile): string {
  const firstData = head.findIndex(({ text }) => STARTS_WITH_NUMBER.test(text));
  const above = head.slice(0, firstData < 0 ? 1 : Math.max(firstData, 1)).slice(-2);
  const { number, text } = above.reduce((a, b) => (b.text.length >= a.text.length ? b : a));
  return `line ${number} reads ${quote(text, 100)}`;
}

/** As `findTable`, but refuses a file without one. `expected` names the columns, for the message. */
export function readTable(
  file: TextFile,
  isHeader: (header: Header) => boolean,
  expected: string,
  summary: Summary,
): CsvTable {
  const table = findTable(file, isHeader, summary);
  if (table) return table;
  throw new InputError(
    `${file.path}: no header has the columns ${expected}; ${describeHeader(file)}. Check the titles and their units.`,
  );
}
