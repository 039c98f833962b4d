// The records of several files as one series, in time order.
import type { Summary } from '@dropspec/datasets';
import { type Entry, nameOf } from './collect.ts';

const isMissing = ({ row }: Entry): boolean => Number.isNaN(row[0]);

/** Where two files have the same time, the record of the file named first is kept, unless it is missing. */
export function inTimeOrder<Item extends Entry>(entries: readonly Item[], summary: Summary): Item[] {
  const ordered: Item[] = [];
  const finished = new Set<Entry['origin']>();
  for (const entry of entries.toSorted((a, b) => (a.time ?? 0) - (b.time ?? 0))) {
    const last = ordered.at(-1);
    if (!last || last.origin === entry.origin) {
      ordered.push(entry);
      continue;
    }
    const where = `${nameOf(entry)}, in ${last.origin.path} and ${entry.origin.path}`;
    if (last.time !== entry.time) {
      if (finished.has(entry.origin))
        summary.count('places where files overlap in time, with records of both kept', where);
      finished.add(last.origin);
      ordered.push(entry);
      continue;
    }
    const areEqual =
      isMissing(last) || isMissing(entry) || last.row.every((value, i) => value === entry.row[i]);
    summary.count(
      `times at which files overlap${areEqual ? ', kept once' : ' with different values, kept from the first'}`,
      where,
    );
    if (isMissing(last)) ordered[ordered.length - 1] = entry;
  }
  return ordered;
}
