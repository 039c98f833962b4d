// The times of a series, which may span many files. What one stamp leaves open, the others may settle.
import { InputError, type Warn } from '@dropspec/common';
import { lineError, quote } from '../text/text-file.ts';
import { possibleOrders, type SeenDate } from './date-order.ts';
import { DATE_ORDERS, type DateOrder, type OpenDate, parseWritten } from './grammar.ts';
import { timeProblem } from './times.ts';
import { type Zone, zoneNamed } from './zones.ts';

/** For files that do not say. */
export interface ClockOptions {
  readonly timeZone?: string;
  readonly dateOrder?: DateOrder;
}

/** Gives seconds since 1970 (UTC) for the stamp on a line, or else what is wrong with it and the fix. */
export type StampReader = (text: string, line: number) => number | string;

interface Sighting extends SeenDate {
  readonly path: string;
  readonly line: number;
  /** The midnight that it was read as. */
  readonly taken: number;
}

const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

export class Clock {
  readonly #options: ClockOptions;
  readonly #zone: Zone | undefined;
  /** By the form of the dates, then by their text. */
  readonly #seen = new Map<string, Map<string, Sighting>>();
  readonly #orders = new Map<string, DateOrder>();
  /** Whether any stamp has needed the user's zone. */
  hasUsedZone = false;

  constructor(options: ClockOptions) {
    const { timeZone } = options;
    this.#options = options;
    this.#zone = timeZone === undefined ? undefined : zoneNamed(timeZone);
    if (timeZone !== undefined && !this.#zone)
      throw new InputError(
        `the time zone ${quote(timeZone)} is unknown, or has several meanings. Write it as +01:00 or Europe/Rome.`,
      );
  }

  #midnightOf(date: OpenDate, seconds: number, path: string, line: number): number | undefined {
    const order = this.#options.dateOrder ?? this.#orders.get(date.form);
    if (order) return date.midnights[order];
    const ofForm = this.#seen.get(date.form) ?? new Map<string, Sighting>();
    const taken = DATE_ORDERS.map((any) => date.midnights[any]).find((midnight) => midnight !== undefined)!;
    const sighting = ofForm.get(date.text) ?? { date, path, line, taken, first: seconds, last: seconds };
    [sighting.first, sighting.last] = [Math.min(sighting.first, seconds), Math.max(sighting.last, seconds)];
    this.#seen.set(date.form, ofForm.set(date.text, sighting));
    return taken;
  }

  /** For one pass through a file. `fileZone` is the zone that its header states. */
  reader(path: string, fileZone?: string): StampReader {
    let previous = -Infinity;
    return (text, line) => {
      const written = parseWritten(text);
      if (!written) return timeProblem(text);
      const { date, seconds = 0, zone: name = fileZone } = written;
      const midnight = typeof date === 'number' ? date : this.#midnightOf(date, seconds, path, line);
      if (midnight === undefined) return `${quote(text)} is no date in the order given. Correct date_order.`;
      const stated = name === undefined ? undefined : zoneNamed(name);
      this.hasUsedZone ||= !stated;
      const zone = stated ?? this.#zone ?? (name === undefined ? zoneNamed('utc') : undefined);
      if (!zone)
        return `the time zone ${quote(name?.toUpperCase() ?? '')} is unknown, or has several meanings. Give time_zone (--time-zone), as in +01:00.`;
      const instants = zone(midnight + seconds);
      if (instants.length === 0)
        return `${quote(text)} is in the hour that the clocks skipped. If the logger keeps no summer time, give time_zone as an offset.`;
      // In the hour that comes twice, a time that would go backward belongs to the second.
      return (previous = instants.find((instant) => instant > previous) ?? instants[0]);
    };
  }

  /** Fixes the order of the dates that were read. True if some were taken otherwise, and must be read again. */
  settle(warn: Warn): boolean {
    let wasMisread = false;
    for (const [form, byText] of this.#seen) {
      const seen = [...byText.values()];
      const orders = possibleOrders(seen);
      // A short year comes last far more often than first.
      const isLikely = orders.length === 2 && orders[1] === 'ymd';
      const open = seen.find((one) => possibleOrders([one]).length > 1);
      if (open && orders.length !== 1 && !isLikely) {
        const why = orders.length > 0 ? 'no other date settles it' : 'the other dates contradict each other';
        const cause = `${quote(open.date.text)} is ambiguous: the day or the month may come first, and ${why}`;
        throw lineError(
          open.path,
          open.line,
          `${cause}. Give date_order (--date-order) as dmy or mdy, or write 2024-02-01.`,
        );
      }
      if (orders.length === 0) continue;
      if (open && isLikely)
        warn(
          `${open.path}: ${quote(open.date.text)} is read ${ORDER_NAMES[orders[0]]}. If the year comes first, give date_order (--date-order) as ymd.`,
        );
      this.#orders.set(form, orders[0]);
      wasMisread ||= seen.some(({ date, taken }) => date.midnights[orders[0]] !== taken);
    }
    return wasMisread;
  }
}

/** Reads a series, and once more if its later dates show that the earlier ones have another order. */
export async function withClock<T>(
  options: ClockOptions,
  warn: Warn,
  read: (clock: Clock, warn: Warn) => T | Promise<T>,
): Promise<T> {
  const clock = new Clock(options);
  const held: string[] = [];
  const first = Promise.resolve().then(() => read(clock, (message) => held.push(message)));
  const [{ status }] = await Promise.allSettled([first]);
  let wasMisread = false;
  try {
    wasMisread = clock.settle(warn);
  } catch (ambiguity) {
    // A reading that failed has not seen every date, so its own error is the one to mend first.
    if (status === 'fulfilled') throw ambiguity;
  }
  if (!wasMisread) held.forEach((message) => warn(message));
  const result = await (wasMisread ? read(clock, warn) : first);
  if (options.timeZone !== undefined && !clock.hasUsedZone)
    warn('the time zone that was given is not used, as the files have their own');
  return result;
}
