// A profile from a table of text: settings by height, or a sounding.
import {
  datumIn,
  type Header,
  lineError,
  quote,
  type SeriesContext,
  type TextFile,
  timeColumns,
  timeReader,
  withoutDatum,
} from '@dropspec/datasets';
import { airQuantityTitled, type Identified, isWyomingText, wyomingAsTable } from '@dropspec/instruments';
import type { CaseValue } from '@dropspec/sweep';
import { inOwnUnit } from '../cases/columns.ts';
import { settingColumns, settingTitled } from '../cases/csv-titles.ts';
import { cellValue, rowsOf, tableOfSettings } from '../cases/csv.ts';
import { type FileLevels, type LevelColumn, type LevelName, levelValue } from './file-levels.ts';

const STATE_OF_AIR = ['height', 'temperature', 'pressure', 'relative_humidity'] as const;

/** The columns that have a sounding's titles, and no setting's. */
function airColumns({ titles, units }: Header): (Identified & { index: number; title: string; scale: 1 })[] {
  return titles.flatMap((title, index) => {
    const isPlain = settingTitled(title, 'profile') && !datumIn(units[index]);
    const found = isPlain ? undefined : airQuantityTitled(title, units[index]);
    return found ? [{ ...found, index, title, scale: 1 }] : [];
  });
}

/** The unit of a humidity, which `titleKey` would lose. */
function humidityUnit(text: string): string {
  return /%|per ?cent/i.test(text) ? '%' : /(?<![a-z\d])(?:1|fraction)(?![a-z\d])/i.test(text) ? '1' : '';
}

export function readCsvLevels(written: TextFile, { summary, clock }: SeriesContext): FileLevels {
  const table = tableOfSettings(
    isWyomingText(written) ? wyomingAsTable(written) : written,
    (title) => Boolean(settingTitled(title, 'profile') ?? airQuantityTitled(withoutDatum(title), '')),
    'of a profile, such as height, temperature and pressure',
    summary,
  );
  const { path, header } = table;
  const ofAir = airColumns(header);
  const taken = [...ofAir, ...timeColumns(header)].map(({ index }) => index);
  // A sounding has many columns that we have no use for, and none of them is a mistyped setting.
  const suspects =
    ofAir.length > 0 ? STATE_OF_AIR.filter((name) => !ofAir.some((one) => one.name === name)) : undefined;
  const { columns: settings, unknown } = settingColumns(path, header, 'profile', taken, suspects);
  const all = [...settings, ...ofAir];
  const used = all.filter((column) => all.find(({ name }) => name === column.name) === column);
  const twice = ofAir.find(
    (column) =>
      !used.includes(column) &&
      /^(?:temperature|pressure)$/.test(column.name) &&
      !settings.some(({ name }) => name === column.name),
  );
  if (twice)
    throw lineError(
      path,
      header.line,
      `${twice.name} is given twice, the second time as ${quote(twice.title)}. Keep one.`,
    );

  const numberAt = table.numberReader(used);
  const timeOf = timeReader(table, clock);
  const values = used.map((): CaseValue[] => []);
  const [times, lines]: number[][] = [[], []];
  for (const row of rowsOf(table, summary)) {
    used.forEach((column, i) => {
      const { name } = column;
      if ('convert' in column) {
        const number = numberAt(row, column);
        values[i].push(levelValue(name, number, Number(column.convert(number).toPrecision(12))));
      } else
        values[i].push(
          cellValue(table, numberAt, row, column, (number) =>
            levelValue(name, number, inOwnUnit(column.name, number, column.unit)),
          ),
        );
    });
    if (timeOf) times.push(timeOf(row));
    lines.push(row.line);
  }
  const stated = (index: number): string => `${header.titles[index]} ${header.units[index]}`;
  const columns = used.map((column, i): [LevelName, LevelColumn] => {
    const { name, title, index } = column;
    const unit =
      name === 'relative_humidity' ? humidityUnit(stated(index)) : 'unit' in column ? column.unit : '';
    return [name, { titles: [title], values: values[i], unit, isSetting: 'unit' in column }];
  });
  const vertical = used.find(({ name }) => name === 'height') ?? used.find(({ name }) => name === 'altitude');
  return {
    path,
    columns: new Map(columns),
    datum: vertical && datumIn(stated(vertical.index)),
    times: timeOf && times,
    leftOut: [...unknown, ...all.filter((column) => !used.includes(column)).map(({ title }) => title)],
    placeOf: (row) => `line ${lines[row]}`,
  };
}
