// Cases from a table of text, and what a profile's table shares with it.
import { printable } from '@dropspec/common';
import { type CaseValue, caseValue, isMissingValue, LIMITS, settingNamed, ValueError } from '@dropspec/sweep';
import {
  COMMENT,
  type CsvTable,
  DELIMITERS,
  findTable,
  type Header,
  type Line,
  lineError,
  type NumberReader,
  parseNumber,
  quote,
  readTable,
  type Row,
  type SeriesContext,
  splitCells,
  type Summary,
  type TextFile,
  timeColumns,
  timeReader,
} from '@dropspec/datasets';
import { type FileColumns, inOwnUnit, listOfNames } from './columns.ts';
import { type SettingColumn, settingColumns, settingTitled } from './csv-titles.ts';

/** As in `,,""`. */
const ONLY_DELIMITERS = /^[\s,;|"]*$/;

/** As in `mie` or `"mie"`, or nothing. */
const BARE_WORD = /^\s*"?[\w.]*"?\s*$/;

type TitleTest = (title: string) => boolean;

type TypedTable = CsvTable & { readonly file: TextFile };

/** People type these files, so a last line without its line end is whole. A lone column gets a delimiter. */
function asTyped(file: TextFile, isKnown: TitleTest): TextFile {
  const last = file.head.at(-1)!.text;
  const isLone =
    (parseNumber(last) !== undefined || BARE_WORD.test(last)) && file.head.some(({ text }) => isKnown(text));
  const whole = ({ number, text }: Line): Line => ({ number, text: isLone ? `${text};` : text });
  function* lines(): Generator<Line> {
    for (const line of file.lines()) yield whole(line);
  }
  return { path: file.path, head: file.head.map(whole), lines };
}

/** A title or a comment may name a setting too, so a line with rows of its width below it is preferred. */
export function tableOfSettings(
  written: TextFile,
  isKnown: TitleTest,
  expected: string,
  summary: Summary,
): TypedTable {
  const file = asTyped(written, isKnown);
  const namesSetting = ({ titles }: Header): boolean => titles.some(isKnown);
  const plain = file.head.filter(({ text }) => !COMMENT.test(text));
  const hasRows = (header: Header): boolean =>
    namesSetting(header) &&
    plain
      .filter(({ number }) => number > header.line)
      .slice(0, 3)
      .some(({ text }) => DELIMITERS.some((mark) => splitCells(text, mark).length === header.titles.length));
  const isPlain = ({ line }: Header): boolean => plain.some(({ number }) => number === line);
  const table =
    findTable(file, (header) => isPlain(header) && hasRows(header), summary) ??
    findTable(file, hasRows, summary) ??
    readTable(file, namesSetting, expected, summary);
  return { ...table, file };
}

/** A cell may hold a name, or a number with its own unit. A bare number goes through `take`, which may throw ValueError. */
export function cellValue(
  table: CsvTable,
  numberAt: NumberReader,
  row: Row,
  column: SettingColumn,
  take: (written: number) => CaseValue,
): CaseValue {
  const { name, index, title } = column;
  const cell = row.cells[index];
  try {
    const isText =
      !settingNamed(name).field.fits || (parseNumber(cell) === undefined && !isMissingValue(cell));
    return isText ? caseValue(name, cell) : take(numberAt(row, column));
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw lineError(table.path, row.line, `in the column ${quote(title)}, ${error.message}`);
  }
}

/** The table's rows. Afterwards, it tells of the lines that were none. */
export function* rowsOf(table: TypedTable, summary: Summary): Generator<Row> {
  const { path, file, header } = table;
  let [count, lastRow] = [0, 0];
  for (const row of table.rows()) {
    if (count++ === LIMITS.cases)
      throw lineError(path, row.line, `is past the limit of ${LIMITS.cases} rows. Split the file.`);
    lastRow = row.line;
    yield row;
  }
  for (const { number, text } of file.lines()) {
    const isEmpty = ONLY_DELIMITERS.test(text);
    if (isEmpty && number > header.line && number < lastRow)
      summary.countAtLine('rows without any value, left out', number);
    if (table.isCut() && number > lastRow && !isEmpty && !COMMENT.test(text))
      throw lineError(path, number, 'has fewer cells than the header. Complete or delete the line.');
  }
}

export function readCsvColumns(file: TextFile, { summary, clock }: SeriesContext): FileColumns {
  const isSetting = (title: string): boolean => Boolean(settingTitled(title, 'cases'));
  const table = tableOfSettings(file, isSetting, 'of settings, such as Dm and Nw', summary);
  const { path, header } = table;
  const label = header.find({ names: ['label'] });
  const taken = [label ?? [], timeColumns(header)].flat().map(({ index }) => index);
  const { columns, unknown } = settingColumns(path, header, 'cases', taken);
  if (unknown.length > 0) summary.note(`columns that are no settings, left out: ${listOfNames(unknown)}`);
  const numberAt = table.numberReader(columns);
  const timeOf = timeReader(table, clock);

  const values = columns.map((): CaseValue[] => []);
  const [labels, times]: [string[], number[]] = [[], []];
  for (const row of rowsOf(table, summary)) {
    columns.forEach((column, i) => {
      const { name, unit } = column;
      values[i].push(
        cellValue(table, numberAt, row, column, (number) => caseValue(name, inOwnUnit(name, number, unit))),
      );
    });
    if (label) labels.push(printable(row.cells[label.index]));
    if (timeOf) times.push(timeOf(row));
  }
  return {
    settings: new Map(columns.map(({ name, unit }, i) => [name, { values: values[i], unit }])),
    labels: label && labels,
    times: timeOf && times,
  };
}
