// A result has one dimension `time`. A disdrometer's records, `cases.time` and a profile are all taken to it.
import type { Mistake } from '../mistake.ts';
import { type CaseTable, type CaseValue, columnNames, type SettingName, TIMES } from '../settings.ts';
import { caseValue } from './columns.ts';
import { isOfRain, valueBetween } from './gaps.ts';

/** Seconds. Files round the same time differently. */
const SAME_TIME = 1e-3;

/** A time between two of a table's own. */
interface Place {
  readonly before: number;
  readonly after: number;
  readonly share: number;
}

/** Beyond the table's ends, its last values hold for one of its usual steps. Later times have no place. */
function placesAmong(own: readonly number[], wanted: readonly number[]): (Place | undefined)[] {
  const order = [...own.keys()].sort((a, b) => own[a] - own[b]);
  const sorted = order.map((i) => own[i]);
  const steps = sorted.slice(1).map((time, i) => time - sorted[i]);
  const reach = SAME_TIME + (steps.sort((a, b) => a - b)[(steps.length - 1) >> 1] ?? 0);
  return wanted.map((time) => {
    let [low, high] = [0, sorted.length - 1];
    if (time < sorted[low] - reach || time > sorted[high] + reach) return undefined;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (sorted[middle] <= time) low = middle;
      else high = middle;
    }
    if (time <= sorted[low] + SAME_TIME) high = low;
    else if (time >= sorted[high] - SAME_TIME) low = high;
    const share = low === high ? 0 : (time - sorted[low]) / (sorted[high] - sorted[low]);
    return { before: order[low], after: order[high], share };
  });
}

/** Each column has `width` values for each time. */
function columnsAt(
  columns: CaseTable['columns'],
  places: readonly (Place | undefined)[],
  width: number,
): CaseTable['columns'] {
  const taken = (name: SettingName, values: readonly CaseValue[]): CaseValue[] =>
    Array.from({ length: places.length * width }, (_, cell) => {
      const [place, i] = [places[Math.floor(cell / width)], cell % width];
      if (!place) return caseValue(name, null);
      return valueBetween(
        name,
        values[place.before * width + i],
        values[place.after * width + i],
        place.share,
      );
    });
  return Object.fromEntries(columnNames({ columns }).map((name) => [name, taken(name, columns[name]!)]));
}

function spanOf(times: readonly number[]): string {
  const sorted = Float64Array.from(times).sort();
  const ends = [sorted[0], sorted[sorted.length - 1]].map((time) => new Date(1000 * time).toJSON() ?? time);
  return [...new Set(ends)].join(' to ').replaceAll('.000Z', 'Z');
}

/** What lies along time in one section of the sweep. */
interface Timed {
  readonly path: string;
  readonly table: CaseTable;
  /** The profile whose fields have the same times. */
  readonly profile?: CaseTable;
}

function takenTo(
  source: Timed,
  times: readonly number[],
  owner: string,
  mistakes: Mistake[],
): Timed & { outside?: boolean[] } {
  const { path, table, profile } = source;
  const own = table.times!;
  if (own.length === times.length && own.every((time, i) => time === times[i])) return source;
  const seen = new Set<number>();
  const repeated = own.find((time) => seen.size === seen.add(time).size);
  const places = placesAmong(own, times);
  if (repeated !== undefined) {
    const message = `has the time ${spanOf([repeated])} twice, so it cannot be taken to the times of ${owner}. Keep one`;
    mistakes.push({ path, message });
  } else if (!places.some(Boolean)) {
    const message = `its times, ${spanOf(own)}, are far from those of ${owner}, ${spanOf(times)}. Check the dates and the time zones`;
    mistakes.push({ path, message });
  }
  const labels = table.labels && {
    labels: places.map((place) =>
      place ? table.labels![place.share <= 0.5 ? place.before : place.after] : '',
    ),
  };
  return {
    path,
    table: { ...table, ...labels, columns: columnsAt(table.columns, places, 1) },
    profile: profile?.fields
      ? { ...profile, fields: columnsAt(profile.fields, places, profile.length) }
      : profile,
    outside: places.map((place) => !place),
  };
}

function hasRain({ table, profile }: Timed): boolean {
  return columnNames({ columns: { ...table.columns, ...profile?.fields } }).some(isOfRain);
}

/**
 * The tables, with one along time at most. The rain's times are kept: the `records` of a disdrometer, or else those of the
 * section that alone has rain along time, or else the profile's. `series` has a profile's times.
 */
export function onSharedTimes(
  cases: readonly CaseTable[],
  { profile, series }: { profile?: CaseTable; series?: CaseTable },
  records: readonly number[] | undefined,
  mistakes: Mistake[],
): CaseTable[] {
  const listed = cases.find(({ name }) => name === TIMES);
  const sources: Timed[] = [
    ...(series ? [{ path: 'profile', table: series, profile }] : []),
    ...(listed ? [{ path: `cases.${TIMES}`, table: listed }] : []),
  ];
  if (sources.length === 0) return [...cases, ...(profile ? [profile] : [])];
  const leader = sources.find(hasRain) ?? sources[0];
  const [times, owner] = records ? [records, 'dsd.file'] : [leader.table.times!, leader.path];
  const taken = sources.map((source) => takenTo(source, times, owner, mistakes));
  for (const name of listed && series ? columnNames(series).filter((one) => one in listed.columns) : [])
    mistakes.push({ path: 'profile', message: `${name} is given twice: here, and in cases.time. Keep one` });

  const isOutside = times.map((_, t) => taken.some(({ outside }) => outside?.[t]));
  const short = taken.filter(({ outside }) => outside?.includes(true)).map(({ path }) => path);
  const table: CaseTable = {
    name: TIMES,
    length: times.length,
    columns: Object.fromEntries(taken.flatMap(({ table: { columns } }) => Object.entries(columns))),
    labels: taken.at(-1)!.table.labels,
    times,
    ...(short.length > 0 && { beyond: { isOutside, paths: short, owner } }),
  };
  const gates = taken[0].profile ?? profile;
  // A profile's times come after all other cases, as that is how sweepDocument writes them.
  const others =
    listed && !series
      ? cases.map((one) => (one === listed ? table : one))
      : [...cases.filter((one) => one !== listed), table];
  return [...others, ...(gates ? [gates] : [])];
}
