// How the tables of a sweep fit with its other settings.
import { isMapping } from '@dropspec/common';
import { foldKey } from '../keys.ts';
import type { Mistake } from '../mistake.ts';
import { parseSetting } from '../parse-setting.ts';
import { type CaseTable, PROFILE, type SettingName, SETTINGS, valuesOf } from '../settings.ts';
import { filledColumns, isProfileColumn, pathOf, readCases, readProfile } from './read-cases.ts';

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
        isProfile
          ? Object.fromEntries(Object.entries(value).filter(([inner]) => !isProfileColumn(inner)))
          : value,
      ],
    ];
  });
  return Object.fromEntries(entries) as Record<string, unknown>;
}

export function readTables(
  sections: Readonly<Record<string, unknown>>,
  written: Map<SettingName, unknown>,
  mistakes: Mistake[],
): CaseTable[] {
  const cases = readCases(sectionOf(sections, 'cases'), mistakes);
  const profile = sectionOf(sections, 'profile');
  if (!isMapping(profile)) return cases;
  if (!written.has('height')) {
    mistakes.push({
      path: 'profile',
      message: 'needs its heights, as in height: {from: 150, to: 2400, step: 30}',
    });
    return cases;
  }
  const heights = parseSetting('height', written.get('height'), mistakes) as number | number[] | undefined;
  written.delete('height');
  return heights === undefined ? cases : [...cases, ...readProfile(valuesOf(heights), profile, mistakes)];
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
