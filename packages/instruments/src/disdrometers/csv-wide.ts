// A plain CSV with one row for each time, and a column of N(D) for each class, whose title gives its size.
import {
  CONCENTRATION_UNITS,
  type CsvTable,
  factorFor,
  findTable,
  LENGTH_UNITS,
  lineError,
  quote,
  type TableColumn,
  type TextFile,
  timeColumns,
  timeReader,
} from '@dropspec/datasets';
import { checkClassCount, checkClasses } from './classes.ts';
import { classesAround, concentrationIn } from './csv-columns.ts';
import type { DsdContext, DsdFormat, DsdRecord, DsdSource } from './source.ts';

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

/** Applies the row of units, which may be those of the values or of the sizes in the titles. */
function withUnits({ path, header }: CsvTable, columns: readonly ClassColumn[]): ClassColumn[] {
  const stated = [
    ...new Set(columns.map(({ index }) => header.units[index]).filter((unit) => /[^-\s]/.test(unit))),
  ];
  return columns.map((column) => {
    // A spreadsheet's merged cell leaves its text in the first column alone.
    const unit = stated.length === 1 ? stated[0] : header.units[column.index];
    const [scale, ofSizes] = [CONCENTRATION_UNITS, LENGTH_UNITS].map((units) =>
      factorFor(unit.replace(/^#(?=.)/, '1'), units),
    );
    if (scale !== undefined && !/^[#%]$/.test(unit)) return { ...column, scale };
    if (ofSizes !== undefined && /\w/.test(unit) && !column.hasUnit)
      return { ...column, sizes: column.sizes.map((size) => size * ofSizes), hasUnit: true };
    const cause = `${quote(column.title)} has the unit ${quote(unit)} below it, which is not known`;
    throw lineError(path, header.line, `${cause}. Give N(D) itself, in m-3 mm-1, m-4 or cm-4.`);
  });
}

function read(table: CsvTable, { summary, clock }: DsdContext): DsdSource {
  const { path, header } = table;
  const columns = withUnits(table, classColumns(header.titles)).sort((a, b) => a.sizes[0] - b.sizes[0]);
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
  const timeOf = timeReader(table, clock);
  const numberAt = table.numberReader(
    columns,
    columns.flatMap(({ title }) => title.match(new RegExp(SIZE, 'g')) ?? []),
  );
  function* records(): Generator<DsdRecord> {
    for (const row of table.rows())
      yield {
        time: timeOf?.(row),
        concentrations: columns.map((column) => concentrationIn(path, numberAt, row, column)),
      };
  }
  return { classes, records: records() };
}

export const csvWide: DsdFormat<TextFile> = {
  name: 'CSV with time and a column of N(D) for each class, titled as in 0.5-1.0 (mm)',
  open(file, context) {
    const table = findTable(
      file,
      (header) => timeColumns(header).length > 0 && classColumns(header.titles).length > 1,
      context.summary,
    );
    return table && read(table, context);
  },
};
