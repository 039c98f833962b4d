// Whether the day, the month or the year comes first, from all the dates of a series that are written alike.
import { DATE_ORDERS, type DateOrder, type OpenDate } from './grammar.ts';
import { isDotted } from './times.ts';

export interface SeenDate {
  readonly date: OpenDate;
  /** The earliest and the latest time of day on it, s. */
  first: number;
  last: number;
}

/** s. Records this close on either side of a midnight belong to consecutive days. */
const LONGEST_STEP_ACROSS_MIDNIGHT = 6 * 3600;

function midnightsCrossed(seen: readonly SeenDate[], order: DateOrder): number {
  const byMidnight = new Map(seen.map((one) => [one.date.midnights[order], one]));
  return seen.filter(({ date, last }) => {
    const next = byMidnight.get((date.midnights[order] ?? NaN) + 86_400);
    return next && 86_400 + next.first - last <= LONGEST_STEP_ACROSS_MIDNIGHT;
  }).length;
}

/** The orders that the dates leave possible, likeliest first. There are none if they contradict each other. */
export function possibleOrders(seen: readonly SeenDate[]): DateOrder[] {
  const fitting = DATE_ORDERS.filter((order) =>
    seen.every(({ date }) => date.midnights[order] !== undefined),
  );
  const crossings = fitting.map((order) => midnightsCrossed(seen, order));
  const continuous = fitting.filter((_, i) => crossings[i] === Math.max(...crossings));
  if (isDotted(seen[0].date) && continuous.includes('dmy')) return ['dmy'];
  // Orders that give the same days, as on 02/02/2024, are one.
  const agree = (a: DateOrder, b: DateOrder): boolean =>
    seen.every(({ date }) => date.midnights[a] === date.midnights[b]);
  return continuous.filter((order, i) => !continuous.slice(0, i).some((earlier) => agree(earlier, order)));
}
