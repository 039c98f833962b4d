// Cases or a profile from a table of text.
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
import { checkedNumber, type FileColumns, type Purpose } from './columns.ts';
import { type SettingColumn, settingColumns, settingTitled } from './csv-titles.ts';

/** As in `,,""`. */
const ONLY_DELIMITERS = /^[\s,;|"]*$/;

/** As in `mie` or `"mie"`, or nothing. */
const BARE_WORD = /^\s*"?[\w.]*"?\s*$/;

/** People type these files, so a last line without its line end is whole. A lone column gets a delimiter. */
function asTyped(file: TextFile, purpose: Purpose): TextFile {
  const last = file.head.at(-1)!.text;
  const isLone =
    (parseNumber(last) !== undefined || BARE_WORD.test(last)) &&
    file.head.some(({ text }) => settingTitled(text, purpose));
  const whole = ({ number, text }: Line): Line => ({ number, text: isLone ? `${text};` : text });
  function* lines(): Generator<Line> {
    for (const line of file.lines()) yield whole(line);
  }
  return { path: file.path, head: file.head.map(whole), lines };
}

/** A title or a comment may name a setting too, so a line with rows of its width below it is preferred. */
function tableIn(file: TextFile, purpose: Purpose, summary: Summary): CsvTable {
  const namesSetting = ({ titles }: Header): boolean => titles.some((title) => settingTitled(title, purpose));
  const plain = file.head.filter(({ text }) => !COMMENT.test(text));
  const hasRows = (header: Header): boolean =>
    namesSetting(header) &&
    plain
      .filter(({ number }) => number > header.line)
      .slice(0, 3)
      .some(({ text }) => DELIMITERS.some((mark) => splitCells(text, mark).length === header.titles.length));
  const isPlain = ({ line }: Header): boolean => plain.some(({ number }) => number === line);
  return (
    findTable(file, (header) => isPlain(header) && hasRows(header), summary) ??
    findTable(file, hasRows, summary) ??
    readTable(file, namesSetting, 'of settings, such as Dm and Nw', summary)
  );
}

function valueAt(table: CsvTable, numberAt: NumberReader, row: Row, column: SettingColumn): CaseValue {
  const { name, unit, index, title } = column;
  const cell = row.cells[index];
  try {
    // A cell may hold a name, or a number with its own unit.
    const isText =
      !settingNamed(name).field.fits || (parseNumber(cell) === undefined && !isMissingValue(cell));
    return isText ? caseValue(name, cell) : checkedNumber(name, numberAt(row, column), unit);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw lineError(table.path, row.line, `in the column ${quote(title)}, ${error.message}`);
  }
}

function checkLeftOutLines(file: TextFile, table: CsvTable, lastRow: number, summary: Summary): void {
  for (const { number, text } of file.lines()) {
    const isEmpty = ONLY_DELIMITERS.test(text);
    if (isEmpty && number > table.header.line && number < lastRow)
      summary.countAtLine('rows without any value, left out', number);
    if (table.isCut() && number > lastRow && !isEmpty && !COMMENT.test(text))
      throw lineError(file.path, number, 'has fewer cells than the header. Complete or delete the line.');
  }
}

export function readCsvColumns(
  written: TextFile,
  purpose: Purpose,
  { summary, clock }: SeriesContext,
): FileColumns {
  const file = asTyped(written, purpose);
  const table = tableIn(file, purpose, summary);
  const { path, header } = table;
  const label = header.find({ names: ['label'] });
  const taken = [label ?? [], timeColumns(header)].flat().map(({ index }) => index);
  const { columns, unknown } = settingColumns(path, header, purpose, taken);
  if (unknown.length > 0)
    summary.note(
      `columns that are no settings, left out: ${unknown
        .slice(0, 20)
        .map((title) => quote(title))
        .join(', ')}`,
    );
  const numberAt = table.numberReader(columns);
  const timeOf = purpose === 'cases' ? timeReader(table, clock) : undefined;

  const values = columns.map((): CaseValue[] => []);
  const [labels, times]: [string[], number[]] = [[], []];
  let lastRow = 0;
  for (const row of table.rows()) {
    if (values[0].length === LIMITS.cases)
      throw lineError(path, row.line, `is past the limit of ${LIMITS.cases} cases. Split the file.`);
    columns.forEach((column, i) => values[i].push(valueAt(table, numberAt, row, column)));
    if (label) labels.push(printable(row.cells[label.index]));
    if (timeOf) times.push(timeOf(row));
    lastRow = row.line;
  }
  checkLeftOutLines(file, table, lastRow, summary);
  return {
    settings: new Map(columns.map(({ name, unit }, i) => [name, { values: values[i], unit }])),
    labels: label && labels,
    times: timeOf && times,
  };
}
