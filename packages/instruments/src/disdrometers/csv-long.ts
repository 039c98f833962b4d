// A plain CSV with one row for each class, and for each time if it has times.
import {
  CONCENTRATION_UNITS,
  type CsvTable,
  findTable,
  type Header,
  LENGTH_UNITS,
  lineError,
  type NumberReader,
  type Quantity,
  quote,
  type Row,
  type Summary,
  type TableColumn,
  type TextFile,
  timeReader,
} from '@dropspec/datasets';
import { checkClassCount, checkClasses, classesFromWidths } from './classes.ts';
import { classesAround, concentrationIn } from './csv-columns.ts';
import type { DsdContext, DsdFormat, DsdRecord, DsdSource, SizeClasses } from './source.ts';

const length = (...names: string[]): Quantity => ({ names, units: LENGTH_UNITS });
const LOWER = length('diameter_min', 'min_diameter', 'diameter_lower', 'd_min', 'lower');
const UPPER = length('diameter_max', 'max_diameter', 'diameter_upper', 'd_max', 'upper');
const CENTRE = length('diameter', 'd', 'centre', 'center');
const WIDTH = length('width', 'diameter_width', 'bin_width', 'class_width', 'dD');
const CONCENTRATION: Quantity = {
  names: ['concentration', 'number_concentration', 'N(D)', 'N'],
  units: CONCENTRATION_UNITS,
};

/** A class as its row gives it: both limits, a centre and a width, or a centre alone. */
interface GivenClass {
  readonly size: number;
  readonly second: number;
  readonly line: number;
  /** The rank among the classes as they first appear. */
  readonly id: number;
}

interface GivenRecord {
  readonly time: number | undefined;
  /** By the class's id. */
  readonly values: number[];
  count: number;
  line: number;
}

function hasLimits(header: Header): boolean {
  return Boolean(header.find(LOWER) && header.find(UPPER));
}

function hasSizes(header: Header): boolean {
  return hasLimits(header) || Boolean(header.find(CENTRE));
}

function sizeColumns(header: Header): TableColumn[] {
  return (hasLimits(header) ? [LOWER, UPPER] : [CENTRE, WIDTH]).flatMap(
    (quantity) => header.find(quantity) ?? [],
  );
}

function classReader(
  { header, path }: CsvTable,
  numberAt: NumberReader,
  found: Map<string, GivenClass>,
): (row: Row) => GivenClass {
  const columns = sizeColumns(header);
  return (row) => {
    const [size, second = NaN] = columns.map((column) => {
      const value = numberAt(row, column);
      // Twelve digits make 0.1 + 0.2 meet 0.3.
      if (!Number.isNaN(value)) return Number(value.toPrecision(12));
      throw lineError(path, row.line, `${quote(column.title)} has no value. Fill it in, or delete the line.`);
    });
    const key = `${size} ${second}`;
    const given = found.get(key) ?? { size, second, line: row.line, id: found.size };
    checkClassCount(path, found.set(key, given).size);
    return given;
  };
}

function toClasses({ header, path }: CsvTable, given: readonly GivenClass[], summary: Summary): SizeClasses {
  const sizes = given.map(({ size }) => size);
  const seconds = given.map(({ second }) => second);
  if (hasLimits(header)) return { lower: sizes, upper: seconds };
  if (header.find(WIDTH)) return classesFromWidths(sizes, seconds);
  if (given.length > 1) return classesAround(sizes, summary);
  throw lineError(path, given[0].line, 'one diameter alone does not tell its width. Add a column width_mm.');
}

function read(table: CsvTable, { summary, clock }: DsdContext): DsdSource {
  const { path } = table;
  const [column] = [table.header.find(CONCENTRATION) ?? []].flat();
  const found = new Map<string, GivenClass>();
  const numberAt = table.numberReader([column, ...sizeColumns(table.header)]);
  const classOf = classReader(table, numberAt, found);
  const timeOf = timeReader(table, clock);
  const given: GivenRecord[] = [];
  const byTime = new Map<number | undefined, GivenRecord>();
  for (const row of table.rows()) {
    const time = timeOf?.(row);
    const { id, line: firstLine } = classOf(row);
    let record = byTime.get(time);
    // A whole record may come twice, as when a clock is set back.
    const again = timeOf && id === 0 && found.size > 1 && record?.count === found.size;
    if (!record || again)
      byTime.set(time, (record = given[given.length] = { time, values: [], count: 0, line: row.line }));
    if (record.values[id] !== undefined) {
      const fix = timeOf
        ? 'Give each class once for each time.'
        : 'Give each class once, or add a column time.';
      throw lineError(path, row.line, `repeats the class of line ${firstLine}, so they overlap. ${fix}`);
    }
    record.values[id] = concentrationIn(path, numberAt, row, column);
    if (!timeOf && Number.isNaN(record.values[id]))
      throw lineError(path, row.line, 'the concentration is missing. Write 0 for an empty class.');
    record.count++;
    record.line = row.line;
  }

  const sorted = [...found.values()].sort((a, b) => a.size - b.size);
  const classes = toClasses(table, sorted, summary);
  checkClasses(classes, (i) => `${path}, line ${sorted[i].line}`);
  const short = given.filter(({ count }) => count < sorted.length);
  // The last time has only the first classes of the others.
  if (short.length === 1 && short[0] === given.at(-1) && short[0].values.length === short[0].count) {
    if (!table.isCut()) summary.countCutLine(short[0].line);
    given.pop();
    short.pop();
  } else if (table.isCut() && given.length === 1) {
    throw lineError(
      path,
      given[0].line + 1,
      'is cut off, so the only distribution lacks its last classes. Copy the file again.',
    );
  }
  if (short.length > 0 && !hasLimits(table.header) && !table.header.find(WIDTH)) {
    const cause = 'this time has other diameters than the rest, so the widths of its classes are unknown';
    throw lineError(
      path,
      short[0].line,
      `${cause}. Give every time the same diameters, or add a column width_mm.`,
    );
  }
  for (const { line } of short) summary.countAtLine('times that lack some classes, taken as empty', line);
  function* records(): Generator<DsdRecord> {
    for (const { time, values } of given)
      yield { time, concentrations: sorted.map(({ id }) => values[id] ?? 0) };
  }
  return { classes, records: records() };
}

export const csvLong: DsdFormat<TextFile> = {
  name: 'CSV with diameter_min_mm, diameter_max_mm (or diameter_mm) and concentration_m-3_mm-1',
  open(file, context) {
    const table = findTable(
      file,
      (header) => hasSizes(header) && Boolean(header.find(CONCENTRATION)),
      context.summary,
    );
    if (table) return read(table, context);
    const partial = findTable(
      file,
      (header) => hasSizes(header) || Boolean(header.find(CONCENTRATION)),
      context.summary,
    )?.header;
    if (!partial) return undefined;
    const lacking = hasSizes(partial)
      ? 'concentration_m-3_mm-1'
      : 'diameter_min_mm and diameter_max_mm, or diameter_mm';
    const cause = `the header ${quote(partial.titles.join(', '), 100)} lacks ${lacking}`;
    throw lineError(file.path, partial.line, `${cause}. Add the column, or check its title and unit.`);
  },
};
