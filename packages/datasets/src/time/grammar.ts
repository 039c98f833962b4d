// The one grammar of dates and times, for people's and for loggers' spellings. It is ours because date libraries
// either need the format in advance or guess whether the day comes first, and here the whole series decides that.
import { ZONE_NAME, ZONE_OFFSET } from './zones.ts';

/** Hours, minutes, seconds and their fraction, as in `13:05:00.5` or `130500`. */
const CLOCK_PARTS = /^(\d\d?)\D?(\d\d)?\D?(\d\d?)?[.,]?(\d+)?$/;

/** As in `20240314` or `240314`. */
const COMPACT_DATE = /^(\d{4}|\d\d)(\d\d)(\d\d)$/;

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** A date in numbers that does not start with a whole year, so that its order is open. */
export interface OpenDate {
  readonly text: string;
  /** Dates with the same separator and length of year are taken to have the same order. */
  readonly form: string;
  /** Its midnight under each order that gives a real day, in seconds since 1970. */
  readonly midnights: Readonly<Partial<Record<DateOrder, number>>>;
}

export interface WrittenTime {
  /** Its midnight in seconds since 1970, as if the zone were UTC. */
  readonly date: number | OpenDate;
  /** Since midnight. Undefined for a date alone. */
  readonly seconds?: number;
  readonly zone?: string;
}

const MAX_LENGTH = 100;
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

// Sources of patterns, for text in lower case.
const MONTH = String.raw`(?:${MONTHS.map((month) => month.slice(0, 3)).join('|')})[a-z]*`;
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?`;
const DATE = [
  String.raw`\d{4}[-/._]\d\d?[-/._]\d\d?`, // 2024-05-20
  String.raw`\d\d?(?:[-/]|\. ?)\d\d?(?:[-/]|\. ?)(?:\d{4}|\d\d)`, // 20.05.2024, 5/20/24
  String.raw`\d{4}[ /-]?${MONTH}[ /-]?\d\d?`, // 2024-May-20
  String.raw`\d\d?(?:st|nd|rd|th|\.)?[ /-]?${MONTH}[.,]?[ /-]?(?:\d{4}|\d\d)`, // 20 May 2024
  String.raw`${MONTH}\.?[ /-]\d\d?(?:st|nd|rd|th)?(?:, ?|[ /-])\d{4}`, // May 20, 2024
  String.raw`(?:19|20)\d{6}`, // 20240520
].join('|');
const WITH_COLONS = String.raw`\d\d?:\d\d(?::\d\d?(?:[.,]\d+)?)?`; // 15:00, 15:00:00.25
const TIME = [
  WITH_COLONS,
  String.raw`\d\d?[.h]\d\d(?:[.m]\d\d(?:[.,]\d+)?)?`, // 15.00.00, 15h00
  String.raw`\d\d[-_]\d\d[-_]\d\d`, // 15-00-00
  String.raw`\d{4}(?:\d\d(?:\.\d+)?)?`, // 1500, 150000
].join('|');
const HALF = String.raw`(?: ?(?<half>[ap])\.?m\.?(?![a-z]))?`;
/** As in Z, +0200, (CEST), and +02:00[Europe/Rome], where the offset counts. */
const ZONE = String.raw`(?: ?[([]?(?<zone>${ZONE_OFFSET}|${ZONE_NAME})[)\]]?(?: ?[([]?${ZONE_NAME}[)\]]?)?)?`;
const ENDS = String.raw`(?![.:]?\d)`;

const FORMS = [
  String.raw`${WEEKDAY}(?<date>${DATE})(?:t|,? (?:at |- )?|[_,;:-])(?<time>${TIME})${ENDS}${HALF}${ZONE}`,
  // Mon May 20 15:00:00 CEST 2024, as Unix's date writes it.
  String.raw`${WEEKDAY}(?<date>${MONTH} \d\d?) (?<time>${WITH_COLONS})${HALF}${ZONE} (?<year>\d{4})`,
  // 15:00:00 20.05.2024
  String.raw`(?<time>${WITH_COLONS})${HALF}${ZONE},? (?<date>${DATE})${ENDS}`,
  // 20240520150000, 20240520150000123, 202405201500 and 2024052015
  String.raw`(?<date>20\d{6}|19[7-9]\d{5}(?=\d{4}))(?<time>\d{6}(?:\d{3}|\.\d+)?|\d{4}|\d\d)${ENDS}${ZONE}`,
  // 240520150000
  String.raw`(?<short>\d{6})[t_ -]?(?<time>\d{6})${ENDS}${ZONE}`,
  // 1716217200 and 1716217200000: seconds or milliseconds since 1970, from 2001 to 2033.
  String.raw`(?<unix>1\d{9}(?:\d{3}|\.\d+)?)${ENDS}`,
];
const WHOLE = [...FORMS, String.raw`${WEEKDAY}(?<date>${DATE})`].map((form) => new RegExp(`^${form}$`));
const WITHIN = FORMS.map((form) => new RegExp(String.raw`(?<![\d.:])${form}`));
const TIME_OF_DAY = new RegExp(`^(?<time>${TIME})${HALF}${ZONE}$`);

function tidy(text: string): string {
  return text.normalize('NFKC').trim().toLowerCase().replace(/\s+/g, ' ').replaceAll('−', '-');
}

function midnightOf(yearDigits: string, month: number, day: number): number | undefined {
  const short = Number(yearDigits);
  const year = yearDigits.length > 2 ? short : short + (short < 70 ? 2000 : 1900);
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() / 1000 : undefined;
}

function dateOf(text: string): WrittenTime['date'] | undefined {
  const name = new RegExp(MONTH).exec(text)?.[0];
  const [first, second, third] = (COMPACT_DATE.exec(text)?.slice(1) ?? text.match(/\d+/g))!;
  if (name) {
    const month = MONTHS.findIndex((whole) => whole.startsWith(name)) + 1;
    return first.length === 4 ? midnightOf(first, month, +second) : midnightOf(second, month, +first);
  }
  if (first.length === 4 || /^\d+$/.test(text)) return midnightOf(first, +second, +third);
  const midnights = {
    dmy: midnightOf(third, +second, +first),
    mdy: midnightOf(third, +first, +second),
    ymd: first.length === 2 && third.length === 2 ? midnightOf(first, +second, +third) : undefined,
  };
  if (Object.values(midnights).every((midnight) => midnight === undefined)) return undefined;
  return { text, form: `${/\D/.exec(text)?.[0]}${third.length}`, midnights };
}

function secondsOf(time: string, half: string | undefined): number | undefined {
  const [, hours, minutes = '0', whole = '0', fraction = '0'] = CLOCK_PARTS.exec(time) ?? [];
  const hour = half ? (+hours % 12) + (half === 'p' ? 12 : 0) : +hours;
  const seconds = hour * 3600 + +minutes * 60 + Number(`${whole}.${fraction}`);
  const exists = seconds <= 86_400 && +minutes < 60 && +whole <= 60 && !(half && +hours > 12);
  return exists ? seconds : undefined;
}

// Consecutive stamps nearly always share their date.
let latest: { text: string; date: WrittenTime['date'] | undefined } | undefined;

function writtenIn(groups: Partial<Record<string, string>>): WrittenTime | undefined {
  const { unix, short, time, half, zone, year } = groups;
  if (unix) return { date: 0, seconds: /^\d{13}$/.test(unix) ? +unix / 1000 : +unix, zone: 'utc' };
  const text = short ?? `${groups.date}${year ? ` ${year}` : ''}`;
  if (latest?.text !== text) latest = { text, date: dateOf(text) };
  const { date } = latest;
  const seconds = time === undefined ? undefined : secondsOf(time, half);
  return date === undefined || (time && seconds === undefined) ? undefined : { date, seconds, zone };
}

/** What a text says that is a date, with or without a time and a zone. */
export function parseWritten(spelling: string): WrittenTime | undefined {
  if (spelling.length > MAX_LENGTH) return undefined;
  const text = tidy(spelling);
  for (const form of WHOLE) {
    const groups = form.exec(text)?.groups;
    const written = groups && writtenIn(groups);
    if (written) return written;
  }
  return undefined;
}

/** The part of a text that has the form of a date with a time, whether or not there is such a day. */
export function stampIn(text: string): string | undefined {
  const start = tidy(text.slice(0, 2 * MAX_LENGTH));
  for (const form of WITHIN) {
    const stamp = form.exec(start)?.[0];
    if (stamp) return stamp;
  }
  return undefined;
}

/** Seconds since midnight, for a text that is a time of day alone. */
export function timeOfDay(text: string): number | undefined {
  const groups = TIME_OF_DAY.exec(tidy(text))?.groups;
  return groups && secondsOf(groups.time, groups.half);
}
