// Which setting each column of a table holds, and in what unit.
import { columnSetting, foldKey, isReserved, nearest, type SettingName, SETTINGS } from '@dropspec/sweep';
import { type Header, lineError, quote, type TableColumn, titleKey } from '@dropspec/datasets';
import { type Purpose, settingsFor, unitNamed, unitsOf } from './columns.ts';

/** The ` (K)` of `temperature (K)`. */
const BRACKETED_UNIT = /\s*[([].*/;

interface Titled {
  readonly name: SettingName;
  readonly unit: string;
}

export type SettingColumn = Titled & TableColumn;

/** Of a title such as `Dm`, `dsd.Dm`, `Dm (mm)` or `temperature_K`. */
export function settingTitled(title: string, purpose: Purpose): Titled | undefined {
  const key = titleKey(title);
  for (const name of settingsFor(purpose)) {
    for (const start of [name, SETTINGS[name].path].map(titleKey)) {
      const unit = key.startsWith(start) ? unitNamed(name, key.slice(start.length)) : undefined;
      if (unit !== undefined) return { name, unit };
    }
  }
  return undefined;
}

/** Whether the words that both have start with the same letters. So `cloud_cover` is no mistyped `cloud_water`. */
function startsAlike(a: string, b: string): boolean {
  const words = b.split('_');
  return a.split('_').every((word, i) => i >= words.length || word[0] === words[i][0]);
}

/** Why a title that names no setting cannot be passed over, if it cannot. */
function problemWith(title: string, absent: readonly SettingName[]): string | undefined {
  const fixed = isReserved(title) && columnSetting(title);
  if (typeof fixed === 'object') return fixed.message;
  const bare = foldKey(title.replace(BRACKETED_UNIT, ''));
  const meant = nearest(
    bare,
    absent.filter((name) => startsAlike(foldKey(name), bare) && bare !== 'cloud'),
  ) as SettingName | undefined;
  if (!meant) return undefined;
  const units = unitsOf(meant).slice(0, 4).join(', ');
  return `is no setting with a known unit. Did you mean ${meant}${units && `, in ${units}`}? If not, rename or remove it`;
}

/**
 * The settings' columns, and the titles that are left over. `taken` are the columns that mean something else. A title
 * that is close to one of the `suspects` is refused as mistyped.
 */
export function settingColumns(
  path: string,
  { line, titles, units }: Header,
  purpose: Purpose,
  taken: readonly number[],
  suspects: readonly SettingName[] = settingsFor(purpose),
): { columns: SettingColumn[]; unknown: string[] } {
  const columns: SettingColumn[] = [];
  const unknown: string[] = [];
  titles.forEach((title, index) => {
    if (title === '' || taken.includes(index)) return;
    const titled = settingTitled(title, purpose);
    if (!titled) return void unknown.push(title);
    const below = unitNamed(titled.name, titleKey(units[index]));
    if (below === undefined || (below && titled.unit && below !== titled.unit))
      throw lineError(
        path,
        line,
        `${quote(title)} has the unit ${quote(units[index])} below it, which does not fit. Correct it.`,
      );
    const earlier = columns.find(({ name }) => name === titled.name);
    if (earlier)
      throw lineError(
        path,
        line,
        `${titled.name} is given twice, as ${quote(earlier.title)} and ${quote(title)}. Keep one.`,
      );
    columns.push({ name: titled.name, unit: titled.unit || below, index, title, scale: 1 });
  });
  const absent = suspects.filter((name) => !columns.some((column) => column.name === name));
  for (const title of unknown) {
    const problem = problemWith(title, absent);
    if (problem) throw lineError(path, line, `the column ${quote(title)} ${problem}.`);
  }
  return { columns, unknown };
}
