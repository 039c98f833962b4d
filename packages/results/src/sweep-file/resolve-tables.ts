// Replaces the files and the written times under `cases` and `profile` with plain columns, which readSettings takes.
import { InputError, isMapping, type Warn } from '@dropspec/common';
import { secondsOf } from '@dropspec/datasets';
import {
  foldKey,
  isOfRain,
  largestOf,
  readSettings,
  SETTING_NAMES,
  settingAt,
  valuesOf,
} from '@dropspec/sweep';
import type { FileColumns } from '../cases/columns.ts';
import type { Profile, ProfileRequest } from '../profile/read-profile.ts';
import { applyOverrides, writtenAt } from './overrides.ts';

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

export async function withCases(document: unknown, attempt: Attempt, warn: Warn): Promise<unknown> {
  if (!isMapping(document)) return document;
  const [cases, profile] = [keyIn(document, 'cases'), keyIn(document, 'profile')];
  const resolved = { ...document };
  if (isMapping(document[profile])) resolved[profile] = withSeconds(document[profile]);
  if (!isMapping(document[cases])) return resolved;
  async function read(locations: string[]): Promise<Mapping> {
    return written(await (await import('../cases/read-columns.ts')).readColumns(locations, warn));
  }
  const tables: [string, unknown][] = [];
  for (const [name, table] of Object.entries(document[cases]))
    tables.push([name, namesFiles(table) ? await attempt(`cases.${name}`, table, read) : withSeconds(table)]);
  return { ...resolved, [cases]: Object.fromEntries(tables) };
}

/** Lends `use` what `profile.file` holds. Undefined if the sweep names no file, or if it could not be read. */
export async function withProfileFile<T>(
  document: unknown,
  request: Pick<ProfileRequest, 'top' | 'takesDsd'>,
  attempt: Attempt,
  warn: Warn,
  use: (profile: Profile) => T | Promise<T>,
): Promise<T | undefined> {
  const files = writtenAt(document, 'profile.file');
  if (!namesFiles(files)) return undefined;
  const { settings, isGiven } = readSettings(document);
  return attempt('profile.file', files, async (locations) => {
    const { readProfile } = await import('../profile/read-profile.ts');
    const profile = await readProfile(locations, { ...request, altitude: settings.altitude, isGiven }, warn);
    const section = writtenAt(document, 'profile') as Mapping;
    const twice = profile.atmosphere
      .flatMap((sounding) => Object.keys(sounding.settings))
      .concat(profile.atmosphere.length > 1 ? 'time' : [])
      .find((key) => keyIn(section, foldKey(key)) in section);
    if (twice)
      throw new InputError(`${profile.name}: has ${twice}, which profile.${twice} gives too. Keep one`);
    return use(profile);
  });
}

/** Then a file's size distributions are left out. */
function hasOwnRain(document: unknown): boolean {
  const { isGiven } = readSettings(document);
  const keys = Object.keys(writtenAt(document, 'profile') ?? {}).filter((key) => foldKey(key) !== 'file');
  return (
    SETTING_NAMES.some((name) => isOfRain(name) && name !== 'interpolation' && isGiven(name)) ||
    keys.some((key) => foldKey(key) === 'concentration' || settingAt(`dsd.${key}`))
  );
}

/** The sweep with lists for its gates in place of `profile.file`. */
export async function withProfileAtGates(document: unknown, attempt: Attempt, warn: Warn): Promise<unknown> {
  const height = writtenAt(document, 'profile.height');
  if (!namesFiles(writtenAt(document, 'profile.file'))) return document;
  const { height: given } = readSettings({ profile: { height } }).settings;
  const withoutFile = applyOverrides(document, { 'profile.file': null });
  if (height !== undefined && given === undefined) return withoutFile;
  const gates = given === undefined ? undefined : valuesOf(given);
  return withProfileFile(
    document,
    { top: gates && largestOf(gates), takesDsd: !hasOwnRain(document) },
    attempt,
    warn,
    async (profile) => {
      const lists = (await import('../profile/at-gates.ts')).atGates(profile, gates, warn);
      const section = writtenAt(
        applyOverrides(withoutFile, { 'profile.height': null }),
        'profile',
      ) as Mapping;
      return applyOverrides(withoutFile, {
        profile: { ...section, ...lists },
        ...(profile.altitude !== undefined && { altitude: profile.altitude }),
      });
    },
  );
}
