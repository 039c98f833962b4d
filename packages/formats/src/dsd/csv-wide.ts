// A plain CSV with one row for each time, and a column of N(D) for each class, whose title gives its size.
import type { TableColumn } from '../text/header.ts';
import { findTable, type Table } from '../text/table.ts';
import { lineError, quote, type TextFile } from '../text/text-file.ts';
import { checkClassCount, checkClasses } from './classes.ts';
import { classesAround, concentrationIn, timeColumns, timeReader } from './csv-columns.ts';
import type { DsdFormat, DsdRecord, DsdSource } from './source.ts';
import type { Summary } from './summary.ts';

const SIZE = String.raw`(\d+(?:[.,]\d+)?)`;
/** As in 0.5, 0.5-1.0, N_0.5_mm, D=500 µm and N(0.5 to 1 mm). */
const TITLE = new RegExp(
  String.raw`^(?:n|nd|d|concentration|diameter)?[ _=(]{0,3}${SIZE}(?: ?(?:-|–|to|_| ) ?${SIZE})?[ _([]{0,3}(mm|[uμ]m)?[)\]]{0,2}$`,
);

interface ClassColumn extends TableColumn {
  /** mm: both limits, or the centre alone. */
  readonly sizes: readonly number[];
  readonly hasUnit: boolean;
}

function classColumns(titles: readonly string[]): ClassColumn[] {
  return titles.flatMap((title, index) => {
    const [, first, second, unit] = TITLE.exec(title.normalize('NFKC').toLowerCase()) ?? [];
    if (first === undefined) return [];
    const perMillimetre = unit === undefined || unit === 'mm' ? 1 : 1000;
    const sizes = (second ? [first, second] : [first]).map(
      (size) => Number(size.replace(',', '.')) / perMillimetre,
    );
    return [{ index, title, scale: 1, sizes, hasUnit: unit !== undefined }];
  });
}

function read(table: Table, summary: Summary): DsdSource {
  const { path, header } = table;
  const columns = classColumns(header.titles).sort((a, b) => a.sizes[0] - b.sizes[0]);
  checkClassCount(path, columns.length);
  const odd =
    columns.find(({ sizes }) => sizes.length !== columns[0].sizes.length)?.title ??
    header.titles.find((title) => /^[\d.]/.test(title) && classColumns([title]).length === 0);
  if (odd !== undefined)
    throw lineError(
      path,
      header.line,
      `the title ${quote(odd)} is unlike the other classes'. Write all as 0.5-1.0, in mm.`,
    );
  const centresOnly = columns[0].sizes.length === 1;
  if (
    centresOnly &&
    columns.every(({ sizes, hasUnit }, i) => !hasUnit && sizes[0] === i + Math.min(1, columns[0].sizes[0]))
  )
    throw lineError(
      path,
      header.line,
      'the titles number the classes, without their sizes. Write them as 0.5-1.0, in mm.',
    );

  const firsts = columns.map(({ sizes }) => sizes[0]);
  const classes = centresOnly
    ? classesAround(firsts, summary)
    : { lower: firsts, upper: columns.map(({ sizes }) => sizes[1]) };
  checkClasses(classes, () => `${path}, line ${header.line}`);
  const timeOf = timeReader(table);
  function* records(): Generator<DsdRecord> {
    for (const row of table.rows())
      yield {
        time: timeOf?.(row),
        concentrations: columns.map((column) => concentrationIn(table, row, column)),
      };
  }
  return { classes, records: records() };
}

export const csvWide: DsdFormat<TextFile> = {
  name: 'CSV with time and a column of N(D) for each class, titled as in 0.5-1.0 (mm)',
  open(file, summary) {
    const table = findTable(
      file,
      (header) => timeColumns(header).length > 0 && classColumns(header.titles).length > 1,
    );
    return table && read(table, summary);
  },
};
