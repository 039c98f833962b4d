// The sections `cases` and `profile`, whose settings vary together. Files have been read into columns by now.
import { isMapping } from '@dropspec/common';
import { foldKey, isReserved } from '../keys.ts';
import type { Mistake } from '../mistake.ts';
import { type CaseTable, type CaseValue, columnNames, PROFILE, type SettingName } from '../settings.ts';
import { ValueError } from '../units.ts';
import { columnsOfRows, missingCases, tableOf, type WrittenColumns } from './columns.ts';
import { filledProfile } from './gaps.ts';
import { drawHypercube, HYPERCUBE } from './latin-hypercube.ts';

/** What NetCDF, xarray's attributes and `--where` all take as a name. */
const DIMENSION_NAME = /^[a-z][a-z\d_]{0,63}$/i;

export function pathOf({ name }: Pick<CaseTable, 'name'>): string {
  return name === PROFILE ? 'profile' : `cases.${name}`;
}

function writtenColumns(written: unknown): WrittenColumns {
  if (Array.isArray(written)) return columnsOfRows(written);
  if (isMapping(written) && Object.keys(written).some((key) => foldKey(key) === HYPERCUBE))
    return drawHypercube(written);
  if (isMapping(written) && Object.values(written).every(Array.isArray)) return written as WrittenColumns;
  throw new ValueError(
    `expected a list of cases, a list for each setting, a file, or ${HYPERCUBE} with ranges`,
  );
}

function caseTable(name: string, written: unknown): CaseTable {
  if (!DIMENSION_NAME.test(name))
    throw new ValueError('is no name for a dimension. Use letters, digits and _, and start with a letter');
  if (isReserved(name)) throw new ValueError('is the name of a setting. Give the dimension another');
  const table = tableOf(name, writtenColumns(written));
  if (name === 'time' && !table.times) throw new ValueError('a dimension named time needs a column time');
  if (missingCases(table)?.every(Boolean))
    throw new ValueError('every case lacks a value. Check its columns');
  return table;
}

export function reporting<T>(path: string, mistakes: Mistake[], read: () => T): T[] {
  try {
    return [read()];
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    mistakes.push({ path, message: error.message });
    return [];
  }
}

export function readCases(section: unknown, mistakes: Mistake[]): CaseTable[] {
  if (section === undefined || section === null) return [];
  if (!isMapping(section)) {
    mistakes.push({
      path: 'cases',
      message: 'expected a name for each dimension, as in cases: {rain: rain.csv}',
    });
    return [];
  }
  return Object.entries(section).flatMap(([name, written]) =>
    reporting(`cases.${name}`, mistakes, () => caseTable(name, written)),
  );
}

/** Each setting's values for computing. A case that lacks a value stands in as the first whole one, which costs nothing. */
export function filledColumns(table: CaseTable): [SettingName, readonly CaseValue[]][] {
  if (table.name === PROFILE) return filledProfile(table);
  const missing = missingCases(table);
  const whole = missing?.indexOf(0) ?? 0;
  return columnNames(table).map((name) => {
    const values = table.columns[name]!;
    return [name, missing ? values.map((value, i) => (missing[i] ? values[whole] : value)) : values];
  });
}

function writtenValue(value: CaseValue): CaseValue | null {
  return value === '' || Number.isNaN(value) ? null : value;
}

/** A list of `width` values for each time. */
export function writtenRows(values: readonly CaseValue[], width: number): unknown[][] {
  return Array.from({ length: values.length / width }, (_, t) =>
    values.slice(t * width, (t + 1) * width).map(writtenValue),
  );
}

/** A table as a sweep file would have it: a list for each setting. */
export function tableDocument(table: CaseTable): Record<string, readonly unknown[]> {
  return {
    ...(table.labels && { label: table.labels }),
    ...(table.times && { time: table.times }),
    ...Object.fromEntries(columnNames(table).map((name) => [name, table.columns[name]!.map(writtenValue)])),
  };
}
