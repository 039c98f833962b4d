import { excludedBy } from './alternatives.ts';
import { tableDocument } from './cases/read-cases.ts';
import {
  type CaseTable,
  columnNames,
  PROFILE,
  SETTING_NAMES,
  type SettingName,
  settingNamed,
  SETTINGS,
  type Settings,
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
  const tabled = [...(settings.cases ?? []).flatMap(columnNames), ...(settings.height ? ['range'] : [])];
  return applicableNames(settings).filter((name) => !tabled.includes(name));
}

/** A sweep file that says everything: defaults filled in, units converted, and ranges and cases listed. */
export function sweepDocument(
  settings: Settings,
  listed: (table: CaseTable) => object = tableDocument,
): Record<string, unknown> {
  const document: Record<string, unknown> = {};
  const add = (section: string, keys: object): object =>
    (document[section] = { ...(document[section] as object), ...keys });
  for (const name of ownNames(settings)) {
    const [section, key] = SETTINGS[name].path.split('.');
    if (key) add(section, { [key]: settings[name] });
    else document[section] = settings[name];
  }
  for (const table of settings.cases ?? []) {
    if (table.name === PROFILE) add('profile', tableDocument(table));
    else add('cases', { [table.name]: listed(table) });
  }
  return document;
}
