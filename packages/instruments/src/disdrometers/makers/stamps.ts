// Which of the fields of a logged line hold its time. A logger's stamp is preferred to the sensor's own clock.
import { basename } from 'node:path';
import { InputError } from '@dropspec/common';
import {
  formatTime,
  parseTime,
  parseWritten,
  type SeriesContext,
  stampIn,
  type Summary,
  type TextFile,
  timeOfDay,
  timeProblem,
  zoneNamed,
} from '@dropspec/datasets';

/** As in `-9.999`, which is too short for a date. */
const SHORT_NUMBER = /^[\d.+-]{3,7}$/;

/** The `,5` of `12:00:00,5`. */
const DECIMAL_COMMA_SECONDS = /(?<=:\d\d),\d+/;

/** 15:00:00, 20/05/2024, 2024-141 15.00 or a row of 12 digits: whatever was probably meant as a time. */
const LIKE_A_STAMP =
  /\d:\d\d|\d\d?[-/.]\w{1,9}[-/.]\d{4}|\d{4}[-/]\d|\d\d\.\d\d\.\d\d\b.*\d|(?<![\d.])[1-9]\d{11,}/;
/** 15:00, 15.00.00 or 150000. Without a colon it needs its seconds, or 12.45 V would be a time. */
const TIME_CELL = /:|^\s*\d\d?([.-]?)\d\d\1\d\d(?!\d)/;
/** PM or +02:00 in a field of its own. */
const HALF_OR_OFFSET = /^\s*(?:[ap]\.?m\.?|[+-]\d\d:?(?:00|30|45))\s*$/i;
/** 20.05.2024 or 20.05.24, as both makers' sensors write it. */
const SENSOR_DATE = /^\d\d\.\d\d\.(?:\d\d){1,2}$/;
/** 2.62, which a Thies puts before its date. */
const THIES_VERSION = /^\d[.,]\d\d?$/;
/** 2013060722.txt or par_2013-06-07.dat. */
const DATE_IN_NAME = /(?<!\d)((?:19|20)\d\d)([-_]?)(\d\d)\2(\d\d)(?:\d\d){0,3}(?!\d)/;
/** s. A logger may name a file for the day on which it was opened, and write it for up to a year. */
const REACH_OF_A_NAME = { before: 32 * 86_400, after: 366 * 86_400 };

export function looksLikeStamp(text: string): boolean {
  return LIKE_A_STAMP.test(text);
}

/** The fields that make one time, in the order in which they are read. */
interface Place {
  readonly cells: readonly number[];
  readonly isSensorClock: boolean;
}

function textAt({ cells }: Place, row: readonly string[]): string {
  // In 12:00:00,5 the comma may as well end the field, and a fraction of a second matters to no record.
  const text = cells
    .map((i) => row[i] ?? '')
    .join(' ')
    .replace(DECIMAL_COMMA_SECONDS, '');
  return stampIn(text) ?? text;
}

const isTimeCell = (cell: string = ''): boolean => TIME_CELL.test(cell) && timeOfDay(cell) !== undefined;

/** Field 19 of a Parsivel, just before its time and date, is when it was switched on. */
function isSwitchOnTime(row: readonly string[], i: number): boolean {
  return i > 0 && isTimeCell(row[i + 1]) && SENSOR_DATE.test(row[i + 2] ?? '');
}

function placeAt(row: readonly string[], i: number): Place | undefined {
  if (row[i].length < 3 || SHORT_NUMBER.test(row[i]) || isSwitchOnTime(row, i)) return undefined;
  // Commas have split "May 20, 2024, 3:00 PM" into up to four fields.
  for (let count = 1; count <= (/[a-z]{3}/i.test(row[i]) ? 4 : 1); count++) {
    const text = row.slice(i, i + count).join(' ');
    const isStamp = count === 1 ? stampIn(text) : parseWritten(text)?.seconds;
    if (isStamp !== undefined)
      return { cells: Array.from({ length: count }, (_, k) => i + k), isSensorClock: false };
  }
  const time = parseWritten(row[i]) && [i + 1, i - 1].find((j) => isTimeCell(row[j]));
  if (time === undefined) return undefined;
  return {
    cells: [i, time],
    isSensorClock: SENSOR_DATE.test(row[i]) && i > 1 && (time < i || THIES_VERSION.test(row[i - 1])),
  };
}

function placesIn(row: readonly string[]): Place[] {
  const places = row.flatMap((_, i) => placeAt(row, i) ?? []);
  return places.map((place) => {
    const cells = [...place.cells];
    const isSuffix = (cell: string = ''): boolean =>
      HALF_OR_OFFSET.test(cell) || (/^\s*[a-z]{3}/i.test(cell) && zoneNamed(cell) !== undefined);
    while (isSuffix(row[Math.max(...cells) + 1])) cells.push(Math.max(...cells) + 1);
    return { ...place, cells };
  });
}

/** A sensor's clock is often years off, and a logger names its files by its own. */
export function checkAgainstName(path: string, time: number, summary: Summary): void {
  const [, year, , month, day] = DATE_IN_NAME.exec(basename(path)) ?? [];
  const named = parseTime(`${year}-${month}-${day}`) ?? NaN;
  if (time < named - REACH_OF_A_NAME.before || time > named + REACH_OF_A_NAME.after)
    summary.count(
      "files whose times, from the sensor's own clock, are far from the date in their name",
      `${basename(path)}, which starts at ${formatTime(time)}`,
    );
}

export interface StampField {
  /** Gives a line's time. Where it has none, `problem` is set if what stands there was meant as one. */
  readonly read: (cells: readonly string[], line: number) => { time?: number; problem?: string };
  readonly isSensorClock: boolean;
}

/** Finds the time in `samples`, which are sound lines split into fields. `zone` is one that the titles state. */
export function findStamp(
  file: TextFile,
  samples: readonly (readonly string[])[],
  { clock, summary }: SeriesContext,
  zone?: string,
): StampField {
  const { path } = file;
  const row = samples
    .slice(0, 5)
    .map((cells) => ({ cells, places: placesIn(cells) }))
    .reduce((a, b) => (b.places.length > a.places.length ? b : a));
  const ranked = row.places.toSorted((a, b) => Number(a.isSensorClock) - Number(b.isSensorClock));
  const runs = (place: Place): boolean =>
    samples.some((cells) => textAt(place, cells) !== textAt(place, samples[0]));
  const place = ranked.find(runs) ?? ranked.at(0);
  if (!place || place.isSensorClock) {
    const isUnread = (cell: string, i: number): boolean =>
      looksLikeStamp(cell) &&
      !isSwitchOnTime(row.cells, i) &&
      !row.places.some(({ cells }) => cells.includes(i));
    const unread = row.cells.find(isUnread);
    if (unread)
      throw new InputError(
        `${path}: its records have a stamp that cannot be read: ${timeProblem(unread.trim())}`,
      );
  }
  if (!place)
    throw new InputError(
      `${path}: its records have no date and time. Have the logger put a time stamp before each.`,
    );

  const readStamp = clock.reader(path, zone);
  let isFirst = true;
  const read: StampField['read'] = (cells, line) => {
    const text = textAt(place, cells);
    const time = readStamp(text, line);
    if (typeof time === 'string') return looksLikeStamp(text) ? { problem: time } : {};
    if (isFirst && place.isSensorClock) checkAgainstName(path, time, summary);
    isFirst = false;
    return { time };
  };
  return { read, isSensorClock: place.isSensorClock };
}
