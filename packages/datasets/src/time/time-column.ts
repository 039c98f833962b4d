// The time of a table's row: from one column, from a date beside a time, or from seconds since 1970.
import type { Header, Quantity, TableColumn } from '../text/header.ts';
import type { Row, CsvTable } from '../text/table.ts';
import { lineError, quote } from '../text/text-file.ts';
import type { Clock } from './clock.ts';
import { ZONE_NAME, ZONE_OFFSET } from './zones.ts';

const UNIX_TIME: Quantity = { names: ['time_s', 'unix_time', 'unix_time_s', 'epoch'] };
/** The start of the year 10000. */
const LATEST = 253_402_300_800;

const ZONE = `${ZONE_OFFSET}|${ZONE_NAME}`;
/** As in `time`, `UTC time`, `Date/Time (CET)` and `time_UTC+1`. */
const TITLE = new RegExp(
  String.raw`^\W*(?:(?<before>utc|local) ?)?(?<name>date\W?time|time ?stamp|time|date) ?[([]?(?:in )?(?<after>${ZONE})?\W*$`,
);
/** Any but that of America/New_York. */
const UNDERSCORE_BETWEEN_WORDS = /(?<!\/[a-z]+)_/g;
const ZONE_AS_UNIT = new RegExp(String.raw`(?<![a-z])(?:${ZONE})`);

interface TimeColumn extends TableColumn {
  /** As its title or its unit states it. */
  readonly zone?: string;
}

type Titles = Pick<Header, 'titles' | 'units'>;

const TIME_NAMES = ['time', 'timestamp', 'datetime'];

function columnNamed({ titles, units }: Titles, names: readonly string[]): TimeColumn | undefined {
  const columns = titles.flatMap((title, index) => {
    const groups = TITLE.exec(
      title.normalize('NFKC').toLowerCase().replace(UNDERSCORE_BETWEEN_WORDS, ' '),
    )?.groups;
    const rank = names.indexOf(groups?.name.replace(/\W/g, '') ?? '');
    if (!groups || rank < 0) return [];
    const zone =
      groups.before ?? groups.after ?? ZONE_AS_UNIT.exec(units.at(index)?.toLowerCase() ?? '')?.[0];
    // Of a time in UTC and a local one, the first needs no further word.
    return [
      {
        index,
        title,
        scale: 1,
        zone,
        rank: rank + (zone === undefined || zone === 'utc' ? 0 : names.length),
      },
    ];
  });
  return columns.sort((a, b) => a.rank - b.rank).at(0);
}

/** The columns that hold dates and times as text. */
export function stampColumns(header: Header): TimeColumn[] {
  // Refuses two columns of one name.
  header.find({ names: TIME_NAMES });
  return [['date'], TIME_NAMES].flatMap((names) => columnNamed(header, names) ?? []);
}

/** The zone in a title such as `Time (CET)`, for an instrument's table. */
export function zoneInTitles(titles: readonly string[] = []): string | undefined {
  return columnNamed({ titles: titles.slice(0, 100), units: [] }, TIME_NAMES)?.zone;
}

export function timeColumns(header: Header): TimeColumn[] {
  const columns = stampColumns(header);
  return columns.length > 0 ? columns : [header.find(UNIX_TIME) ?? []].flat();
}

/** Gives each row's time in seconds since 1970 (UTC). Undefined if the table has none. */
export function timeReader(table: CsvTable, clock: Clock): ((row: Row) => number) | undefined {
  const columns = timeColumns(table.header);
  if (columns.length === 0) return undefined;
  if (stampColumns(table.header).length === 0) {
    const numberAt = table.numberReader(columns);
    return (row) => {
      const time = numberAt(row, columns[0]);
      if (Math.abs(time) < LATEST) return time;
      throw lineError(table.path, row.line, `${quote(columns[0].title)} must be in seconds since 1970.`);
    };
  }
  return stampReader(table, columns, clock);
}

/** As `timeReader`, for these columns of text. */
export function stampReader(
  table: CsvTable,
  columns: readonly TimeColumn[],
  clock: Clock,
): (row: Row) => number {
  const read = clock.reader(table.path, columns.findLast(({ zone }) => zone)?.zone);
  // A long layout repeats each time for every class or bin.
  let last: { text: string; time: number } | undefined;
  return ({ cells, line }) => {
    const text = columns.map(({ index }) => cells[index]).join(' ');
    if (text === last?.text) return last.time;
    const time = read(text, line);
    if (typeof time === 'string') throw lineError(table.path, line, time);
    last = { text, time };
    return time;
  };
}
