import { excludedBy } from './alternatives.ts';
import { AIR_AT_RADAR } from './cases/profile.ts';
import { tableDocument, writtenRows } from './cases/read-cases.ts';
import {
  type CaseTable,
  columnNames,
  fieldNames,
  PROFILE,
  profileOf,
  SETTING_NAMES,
  type SettingName,
  settingNamed,
  SETTINGS,
  type Settings,
  TIMES,
} from './settings.ts';

/** The settings that apply: those given, and the defaults of the alternatives that they chose. */
export function applicableNames(settings: Settings): SettingName[] {
  const excluded = excludedBy(
    (name) => settings[name] !== undefined && settingNamed(name).default === undefined,
  );
  return SETTING_NAMES.filter((name) => settings[name] !== undefined && !excluded.has(name));
}

/** The settings that apply and stand in no table. */
export function ownNames(settings: Settings): SettingName[] {
  const tabled = [
    ...(settings.cases ?? []).flatMap(columnNames),
    ...fieldNames(profileOf(settings)),
    ...(settings.height ? ['range'] : []),
  ];
  return applicableNames(settings).filter((name) => !tabled.includes(name));
}

/** Whether the settings along time alone can stand in the profile, and mean the same there. */
function isInProfile(table: CaseTable, profile: CaseTable | undefined): boolean {
  if (table.name !== TIMES || !profile?.fields || table.labels) return false;
  return columnNames(table).every((name) => profile.length > 1 && !AIR_AT_RADAR.includes(name));
}

/** A profile's times and fields. Of more than `most` values, only the shape of a row is told. */
function fieldsDocument(profile: CaseTable, timed: CaseTable, most: number): object {
  const isListed = timed.length * profile.length <= most;
  const series = isInProfile(timed, profile) ? columnNames(timed) : [];
  return Object.fromEntries([
    [TIMES, isListed ? timed.times : []],
    ...series.map((name) => [name, isListed ? writtenRows(timed.columns[name]!, 1) : [[null]]]),
    ...fieldNames(profile).map((name) => [
      name,
      isListed ? writtenRows(profile.fields![name]!, profile.length) : [[]],
    ]),
  ]) as object;
}

/** A sweep file that says everything: defaults filled in, units converted, and ranges and cases listed. */
export function sweepDocument(
  settings: Settings,
  listed: (table: CaseTable) => object = tableDocument,
  mostInField = Infinity,
): Record<string, unknown> {
  const document: Record<string, unknown> = {};
  const add = (section: string, keys: object): object =>
    (document[section] = { ...(document[section] as object), ...keys });
  for (const name of ownNames(settings)) {
    const [section, key] = SETTINGS[name].path.split('.');
    if (key) add(section, { [key]: settings[name] });
    else document[section] = settings[name];
  }
  const profile = profileOf(settings);
  for (const table of settings.cases ?? []) {
    if (table.name === TIMES && profile?.fields) add('profile', fieldsDocument(profile, table, mostInField));
    if (table.name === PROFILE) add('profile', tableDocument(table));
    else if (!isInProfile(table, profile)) add('cases', { [table.name]: listed(table) });
  }
  return document;
}
