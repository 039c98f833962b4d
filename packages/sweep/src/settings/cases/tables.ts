// How the tables of a sweep fit with its other settings.
import { isMapping } from '@dropspec/common';
import { foldKey } from '../keys.ts';
import type { Mistake } from '../mistake.ts';
import { parseSetting } from '../parse-setting.ts';
import {
  type CaseTable,
  columnNames,
  PROFILE,
  type SettingName,
  SETTINGS,
  TIMES,
  valuesOf,
} from '../settings.ts';
import { missingCases } from './columns.ts';
import { isOfTable, readProfile } from './profile.ts';
import { filledColumns, pathOf, readCases, reporting } from './read-cases.ts';
import { onSharedTimes } from './shared-times.ts';

export function sectionOf(sections: Readonly<Record<string, unknown>>, name: string): unknown {
  return Object.entries(sections).find(([key]) => foldKey(key) === name)?.[1];
}

/** The document without what `readCases` and `readProfile` take. */
export function withoutTables(sections: Readonly<Record<string, unknown>>): Record<string, unknown> {
  const entries = Object.entries(sections).flatMap(([key, value]) => {
    if (foldKey(key) === 'cases') return [];
    const isProfile = foldKey(key) === 'profile' && isMapping(value);
    return [
      [
        key,
        isProfile ? Object.fromEntries(Object.entries(value).filter((entry) => !isOfTable(entry))) : value,
      ],
    ];
  });
  return Object.fromEntries(entries) as Record<string, unknown>;
}

function profileIn(
  section: unknown,
  written: Map<SettingName, unknown>,
  mistakes: Mistake[],
): Partial<ReturnType<typeof readProfile>> {
  if (!isMapping(section)) return {};
  if (!written.has('height')) {
    mistakes.push({
      path: 'profile',
      message: 'needs its heights, as in height: {from: 150, to: 2400, step: 30}',
    });
    return {};
  }
  const heights = parseSetting('height', written.get('height'), mistakes) as number | number[] | undefined;
  written.delete('height');
  if (heights === undefined) return {};
  return reporting('profile', mistakes, () => readProfile(valuesOf(heights), section)).at(0) ?? {};
}

/** `records` are the times of a disdrometer. */
export function readTables(
  sections: Readonly<Record<string, unknown>>,
  written: Map<SettingName, unknown>,
  records: readonly number[] | undefined,
  mistakes: Mistake[],
): CaseTable[] {
  const cases = readCases(sectionOf(sections, 'cases'), mistakes);
  const { profile, series } = profileIn(sectionOf(sections, 'profile'), written, mistakes);
  for (const name of series ? columnNames(series) : [])
    if (typeof written.get(name) !== 'object') written.delete(name);
  const before = mistakes.length;
  const tables = onSharedTimes(cases, { profile, series }, records, mistakes);
  const timed = tables.find(({ name }) => name === TIMES);
  if (mistakes.length === before && timed && missingCases(timed)?.every(Boolean))
    mistakes.push({
      path: series ? 'profile' : pathOf(timed),
      message: 'every time lacks a value. Check its settings',
    });
  return tables;
}

/** The values of the settings that stand in a table. A profile replaces one value at the radar, and nothing else does. */
export function tabledValues(
  tables: readonly CaseTable[],
  written: Map<SettingName, unknown>,
  mistakes: Mistake[],
): Map<SettingName, unknown> {
  const values = new Map<SettingName, unknown>();
  const places = new Map<SettingName, string>([...written.keys()].map((name) => [name, SETTINGS[name].path]));
  for (const table of tables) {
    for (const [name, column] of filledColumns(table)) {
      const isReplaced = table.name === PROFILE && written.has(name) && typeof written.get(name) !== 'object';
      if (places.has(name) && !isReplaced)
        mistakes.push({
          path: pathOf(table),
          message: `${name} is given twice: from row 1 here, and in ${places.get(name)}. Keep one`,
        });
      places.set(name, pathOf(table));
      values.set(name, column);
    }
  }
  if (values.has('height') && places.has('range'))
    mistakes.push({
      path: places.get('range')!,
      message: "the range is given twice, as a profile's heights are its ranges. Remove it",
    });
  if (values.has('height')) values.set('range', values.get('height'));
  return values;
}
