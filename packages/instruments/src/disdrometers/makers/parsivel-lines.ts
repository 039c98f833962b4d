// OTT Parsivel, one record on each line: bare telegrams, or a logger's table of them, such as Campbell's TOA5.
import { splitCells, type TextFile, zoneInTitles } from '@dropspec/datasets';
import type { Filter } from '../options.ts';
import type { DsdFormat, Measurement } from '../source.ts';
import { PARSIVEL_CLASSES } from './class-tables.ts';
import { countsAt, intervalScale, numbersAt, recordsByLine, withoutControls } from './logged.ts';
import { findColumns, type ParsivelColumns } from './parsivel-columns.ts';
import { findIntervalColumn } from './parsivel-interval.ts';
import { MATRIX_CELLS, numberIn, parsivelMeasurement, SIZES } from './parsivel.ts';
import { findStamp } from './stamps.ts';

/** As in `;-9,999;`. */
const EMPTY_CLASS_WITH_COMMA = /[;\t]-9,999[;\t]/;

/** As in `000/000`, and not in `2024/05`. */
const SLASH_BETWEEN_VALUES = /(?<=(?<!\d)\d{3})\//g;

/** Each field has its own separator, and a logger may wrap them in quotes with yet another. */
function splitFields(line: string, decimalComma: boolean): string[] {
  let text = line
    .replaceAll('"', '')
    .replaceAll('\t', ';')
    .replaceAll(',', decimalComma ? '.' : ';');
  if (text.includes('000/000') || text.includes('.999/')) text = text.replace(SLASH_BETWEEN_VALUES, ';');
  const cells = text.split(';');
  while (cells.at(-1)?.trim() === '') cells.pop();
  return cells;
}

/** The longest of the most frequent lengths: the other lines are titles, or damaged. */
function usualWidth(rows: readonly (readonly string[])[]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]).at(0)?.[0] ?? 0;
}

function findTitles(file: TextFile, width: number): string[] | undefined {
  return file.head
    .filter(({ text }) => /^\W*[a-z]/i.test(text))
    .flatMap(({ text }) => [';', '\t', ','].map((delimiter) => splitCells(text, delimiter)))
    .find(
      (titles) =>
        titles.findLastIndex(Boolean) + 1 === width && titles.every((title) => numberIn(title) === undefined),
    );
}

/** `seconds` is the unit of the interval. */
function measure(
  cells: string[],
  columns: ParsivelColumns,
  seconds: number,
  filter: Filter | undefined,
): Measurement | string {
  const logConcentrations =
    columns.logConcentrations < 0 ? undefined : numbersAt(cells, columns.logConcentrations, SIZES);
  const counts = columns.counts < 0 ? undefined : countsAt(cells, columns.counts, MATRIX_CELLS);
  if (columns.logConcentrations >= 0 && !logConcentrations) return 'has a value of N(D) that is not a number';
  if (columns.counts >= 0 && !counts) return 'has a count that is not a whole number';
  const [particles, interval = 0, reflectivity, status] = [
    columns.particles,
    columns.interval,
    columns.reflectivity,
    columns.status,
  ].map((column) => numberIn(cells[column]));
  return parsivelMeasurement(
    { logConcentrations, counts, particles, interval: interval * seconds, reflectivity, status },
    filter,
  );
}

export const parsivelLines: DsdFormat<TextFile> = {
  name: 'OTT Parsivel telegrams, one on each line or in a TOA5 table, with field 90 or 93',
  stamp: 'end',
  open(file, context) {
    const decimalComma = file.head.some(({ text }) => EMPTY_CLASS_WITH_COMMA.test(text));
    const split = (text: string): string[] => splitFields(text, decimalComma);
    // A record has at least 32 numbers, which no title line has.
    const rows = file.head
      .map(({ text }) => split(withoutControls(text)))
      .filter(
        (cells) =>
          cells.length >= SIZES && cells.filter((cell) => /^\s*-?\d[\d.]*\s*$/.test(cell)).length >= SIZES,
      );
    const width = usualWidth(rows);
    const samples = rows.filter(({ length }) => length === width);
    const titles = samples.length > 0 ? findTitles(file, width) : undefined;
    const layouts = samples.slice(0, 10).flatMap((cells) => findColumns(cells, titles) ?? []);
    const found = layouts.find(({ logConcentrations }) => logConcentrations >= 0) ?? layouts.at(0);
    if (!found) return undefined;
    const columns =
      found.interval < 0 && !titles ? { ...found, interval: findIntervalColumn(samples, found) } : found;
    const seconds = intervalScale(file, titles?.[columns.interval]);

    const stamp = findStamp(file, samples, context, zoneInTitles(titles));
    const records = recordsByLine(file, context.summary, (text, line) => {
      const cells = split(text);
      const measurement =
        cells.length === width
          ? measure(cells, columns, seconds, context.options.filter)
          : `has ${cells.length} fields, not ${width}`;
      return { ...stamp.read(cells, line), measurement };
    });
    return { classes: PARSIVEL_CLASSES, records };
  },
};
