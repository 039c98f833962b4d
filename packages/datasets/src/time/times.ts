// A time that stands alone, as in a flag or a sweep file. Without a zone it is UTC.
import { InputError } from '@dropspec/common';
import { quote } from '../text/text-file.ts';
import { type OpenDate, parseWritten } from './grammar.ts';
import { zoneNamed } from './zones.ts';

/** Days since 1900, as in `45365.5`. */
const SPREADSHEET_DAYS = /^[2-6]\d{4}(?:[.,]\d+)?$/;

/** Dates with dots have the day first wherever they are used. */
export function isDotted({ form }: OpenDate): boolean {
  return form.startsWith('.');
}

function onlyMidnight(date: OpenDate): number | undefined {
  const days = new Set(Object.values(date.midnights).filter((midnight) => midnight !== undefined));
  return (isDotted(date) ? date.midnights.dmy : undefined) ?? (days.size === 1 ? [...days][0] : undefined);
}

/** Seconds since 1970 (UTC). Undefined for what is no time, and for 01/02/2024, which is either of two. */
export function parseTime(text: string): number | undefined {
  const written = parseWritten(text);
  if (!written) return undefined;
  const { date, seconds = 0, zone = 'utc' } = written;
  const midnight = typeof date === 'number' ? date : onlyMidnight(date);
  return midnight === undefined ? undefined : zoneNamed(zone)?.(midnight + seconds)[0];
}

/** The end of a window of time. A date alone takes in its whole day, as it does in xarray. */
export function parseEndTime(text: string): number | undefined {
  const time = parseTime(text);
  return time === undefined || parseWritten(text)?.seconds !== undefined ? time : time + 86_399.999;
}

/** Why `parseTime` gave nothing, and the fix. */
export function timeProblem(text: string): string {
  if (SPREADSHEET_DAYS.test(text))
    return `${quote(text)} looks like a spreadsheet's count of days. Format the column as 2024-02-01 13:30:00.`;
  const written = parseWritten(text);
  if (written?.zone && !zoneNamed(written.zone))
    return `${quote(text)} has a time zone that is unknown, or has several meanings. Write it as in +01:00.`;
  const isAmbiguous = typeof written?.date === 'object' && onlyMidnight(written.date) === undefined;
  const cause = isAmbiguous
    ? 'is ambiguous: the order of its day, month and year is open'
    : 'is not a date and time';
  return `${quote(text)} ${cause}. Write it as in 2024-02-01 13:30:00.`;
}

/** Seconds since 1970, from a Date, from text, or from those seconds. NaN for anything else. */
export function secondsOf(written: unknown): number {
  if (written instanceof Date) return written.getTime() / 1000;
  return (
    (typeof written === 'string' ? parseTime(written) : typeof written === 'number' ? written : undefined) ??
    NaN
  );
}

/** Seconds since 1970. */
export function timeFlag(flag: '--from' | '--to', text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const time = flag === '--to' ? parseEndTime(text) : parseTime(text);
  if (time === undefined) throw new InputError(`${flag}: ${timeProblem(text)}`);
  return time;
}
