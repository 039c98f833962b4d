// Replaces the files and the written times under `cases` and `profile` with plain columns, which readSettings takes.
import { InputError, isMapping, type Warn } from '@dropspec/common';
import { foldKey, readSettings, valuesOf } from '@dropspec/sweep';
import { secondsOf, seriesName } from '@dropspec/datasets';
import type { FileColumns, Purpose } from '../cases/columns.ts';

type Mapping = Record<string, unknown>;

/** Lends `read` the files that a key of the sweep names. Undefined if they could not be read. */
export type Attempt = <T>(
  path: string,
  files: string | readonly string[],
  read: (locations: string[]) => Promise<T>,
) => Promise<T | undefined>;

function keyIn(mapping: Mapping, name: string): string {
  return Object.keys(mapping).find((key) => foldKey(key) === name) ?? name;
}

/** What is no time stays as it is, to be reported with its row. */
function seconds(written: unknown): unknown {
  if (Array.isArray(written)) return written.map(seconds);
  return Number.isNaN(secondsOf(written)) ? written : secondsOf(written);
}

function withSeconds(table: unknown): unknown {
  if (Array.isArray(table)) return table.map(withSeconds);
  if (!isMapping(table)) return table;
  const key = keyIn(table, 'time');
  return key in table ? { ...table, [key]: seconds(table[key]) } : table;
}

function written({ settings, labels, times }: FileColumns): Mapping {
  // N0 keeps a stated unit, as whether that holds depends on mu.
  const columns = [...settings].map(([name, { values, unit }]) => [
    name,
    name === 'N0' && unit
      ? values.map((value) => (Number.isNaN(value) ? value : `${value} m-3 mm-1`))
      : values,
  ]);
  return {
    ...(labels && { label: labels }),
    ...(times && { time: times }),
    ...(Object.fromEntries(columns) as Mapping),
  };
}

function namesFiles(table: unknown): table is string | string[] {
  const entries = [table].flat();
  return entries.length > 0 && entries.every((entry) => typeof entry === 'string');
}

export async function resolveTables(document: unknown, attempt: Attempt, warn: Warn): Promise<unknown> {
  if (!isMapping(document)) return document;
  async function columnsIn(locations: string[], purpose: Purpose): Promise<FileColumns> {
    return (await import('../cases/read-columns.ts')).readColumns(locations, purpose, warn);
  }

  async function resolvedCases(cases: Mapping): Promise<Mapping> {
    const tables: [string, unknown][] = [];
    for (const [name, table] of Object.entries(cases)) {
      const read = async (locations: string[]): Promise<Mapping> =>
        written(await columnsIn(locations, 'cases'));
      tables.push([
        name,
        namesFiles(table) ? await attempt(`cases.${name}`, table, read) : withSeconds(table),
      ]);
    }
    return Object.fromEntries(tables);
  }

  async function resolvedProfile(profile: Mapping): Promise<Mapping | undefined> {
    const { [keyIn(profile, 'file')]: file, ...rest } = profile;
    if (typeof file !== 'string') return profile;
    const { [keyIn(rest, 'height')]: height, ...others } = rest;
    const gates = readSettings({ profile: { height } }).settings.height;
    if (height !== undefined && gates === undefined) return rest;
    return attempt('profile.file', file, async (locations) => {
      const { atHeights } = await import('../cases/at-heights.ts');
      const name = seriesName(locations);
      const wanted = gates === undefined ? undefined : valuesOf(gates);
      const columns = written(atHeights(name, await columnsIn(locations, 'profile'), wanted, warn));
      const twice = Object.keys(columns).find((key) => keyIn(others, foldKey(key)) in others);
      if (twice) throw new InputError(`${name}: has ${twice}, which profile.${twice} gives too. Keep one`);
      return { ...others, ...columns };
    });
  }

  const resolved = { ...document };
  const [cases, profile] = [keyIn(document, 'cases'), keyIn(document, 'profile')];
  if (isMapping(document[cases])) resolved[cases] = await resolvedCases(document[cases]);
  if (isMapping(document[profile])) resolved[profile] = await resolvedProfile(document[profile]);
  return resolved;
}
