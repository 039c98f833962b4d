// Dates and times as people and loggers spell them. A time without a zone is UTC.
import { quote } from './text-file.ts';

type DayOrder = 'day first' | 'month first';
type YearMonthDay = readonly [number, number, number];

const MAX_LENGTH = 64;
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:[t _-]?(\d\d)(\d\d)(\d\d(?:\.\d+)?)?)? ?(z|utc|[+-]\d\d:?\d\d)?$/;
const CLOCK =
  /(?:t|,? |[_,-])(\d\d?):(\d\d)(?::(\d\d?(?:[.,]\d+)?))? ?([ap]m)? ?(?:z|utc|gmt)? ?(?:([+-])(\d\d?):?(\d\d)?)?$/;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const DOTTED = /^(\d\d?)\. ?(\d\d?)\. ?(\d{4}|\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-/])(\d\d?)\2(\d{4})$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[ /-]?([a-z]{3,9})[.,]?[ /-]?(\d{4}|\d\d)$/;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?[ -](\d\d?)(?:st|nd|rd|th)?,?[ -](\d{4})$/;

function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 70 ? 2000 : 1900);
}

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name)) + 1;
}

function parseDate(text: string, order: DayOrder): YearMonthDay | undefined {
  let m;
  if ((m = YEAR_FIRST.exec(text) ?? /^(\d{4})()(\d\d)(\d\d)$/.exec(text))) return [+m[1], +m[3], +m[4]];
  if ((m = DOTTED.exec(text))) return [fullYear(m[3]), +m[2], +m[1]];
  if ((m = YEAR_LAST.exec(text)))
    return order === 'day first' ? [+m[4], +m[3], +m[1]] : [+m[4], +m[1], +m[3]];
  if ((m = DAY_THEN_NAME.exec(text))) return [fullYear(m[3]), monthNamed(m[2]), +m[1]];
  if ((m = NAME_THEN_DAY.exec(text))) return [+m[3], monthNamed(m[1]), +m[2]];
  return undefined;
}

function midnight([year, month, day]: YearMonthDay): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() / 1000 : undefined;
}

function secondsSinceMidnight(clock: RegExpExecArray): number | undefined {
  const [, hours, minutes, seconds = '0', half, sign, zoneHours = '0', zoneMinutes = '0'] = clock;
  const second = Number(seconds.replace(',', '.'));
  const hour = half ? (+hours % 12) + (half === 'pm' ? 12 : 0) : +hours;
  const time = hour * 3600 + +minutes * 60 + second;
  if (time > 86_400 || +minutes > 59 || second >= 61 || (half && +hours > 12)) return undefined;
  if (+zoneHours > 14 || +zoneMinutes > 59) return undefined;
  return time - (sign === '-' ? -1 : 1) * (+zoneHours * 3600 + +zoneMinutes * 60);
}

function parseInOrder(spelling: string, order: DayOrder): number | undefined {
  if (spelling.length > MAX_LENGTH) return undefined;
  let text = spelling.normalize('NFKC').trim().toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '');
  const m = COMPACT.exec(text);
  if (m) text = `${m[1]}-${m[2]}-${m[3]} ${m[4] ?? '00'}:${m[5] ?? '00'}:${m[6] ?? '00'}${m[7] ?? ''}`;
  const clock = CLOCK.exec(text);
  const date = parseDate(clock ? text.slice(0, clock.index) : text, order);
  const day = date && midnight(date);
  const time = clock ? secondsSinceMidnight(clock) : 0;
  return day === undefined || time === undefined ? undefined : day + time;
}

/** Seconds since 1970 (UTC). Undefined for what is no time, and for 01/02/2024, which is either of two. */
export function parseTime(text: string): number | undefined {
  const dayFirst = parseInOrder(text, 'day first');
  if (dayFirst !== undefined && /^\d{4}/.test(text)) return dayFirst;
  const monthFirst = parseInOrder(text, 'month first');
  if (dayFirst === undefined || monthFirst === undefined) return dayFirst ?? monthFirst;
  return dayFirst === monthFirst ? dayFirst : undefined;
}

/** The end of a window of time. A date alone takes in its whole day, as it does in xarray. */
export function parseEndTime(text: string): number | undefined {
  const time = parseTime(text);
  const hasClock = /:|^\d{8}[t _-]?\d{4}/i.test(text.trim());
  return time === undefined || hasClock ? time : time + 86_399.999;
}

/** Why `parseTime` gave nothing, and the fix. */
export function timeProblem(text: string): string {
  if (/^[2-6]\d{4}(?:[.,]\d+)?$/.test(text))
    return `${quote(text)} looks like a spreadsheet's count of days. Format the column as 2024-02-01 13:30:00.`;
  const cause =
    parseInOrder(text, 'day first') === undefined
      ? 'is not a date and time'
      : 'is ambiguous: the day or the month may come first';
  return `${quote(text)} ${cause}. Write it as in 2024-02-01 13:30:00.`;
}

/** A `parseTime` for one column. If it meets 01/02/2024, it looks through the column for a 13/02/2024. */
export function columnTimeParser(column: () => Iterable<string>): (text: string) => number | undefined {
  let order: DayOrder | 'unknown' | undefined;
  function findOrder(): DayOrder | 'unknown' {
    const orders = new Set<DayOrder>();
    for (const text of column()) {
      const dayFirst = parseInOrder(text, 'day first') !== undefined;
      const monthFirst = parseInOrder(text, 'month first') !== undefined;
      if (dayFirst !== monthFirst) orders.add(dayFirst ? 'day first' : 'month first');
    }
    return orders.size === 1 ? [...orders][0] : 'unknown';
  }
  return (text) => {
    const time = parseTime(text);
    if (time !== undefined || parseInOrder(text, 'day first') === undefined) return time;
    order ??= findOrder();
    return order === 'unknown' ? undefined : parseInOrder(text, order);
  };
}
