// The values of one dimension of cases, checked, from a list of rows or from a list for each setting.
import { isMapping } from '@dropspec/common';
import { LIMITS } from '../../limits.ts';
import { columnSetting, foldKey } from '../keys.ts';
import { type CaseTable, type CaseValue, type SettingName, settingNamed } from '../settings.ts';
import { ValueError } from '../units.ts';

/** As they are written, by key. */
export type WrittenColumns = Readonly<Record<string, readonly unknown[]>>;

const MISSING = /^(?:|nan|na|n\/a|null|none)$/i;

export function isMissingValue(value: unknown): boolean {
  return value === null || Number.isNaN(value) || (typeof value === 'string' && MISSING.test(value.trim()));
}

/** One value of a setting, NaN or '' if it is missing. Throws ValueError. */
export function caseValue(name: SettingName, written: unknown): CaseValue {
  const { field } = settingNamed(name);
  if (typeof written === 'number' && field.fits?.(written)) return written;
  if (isMissingValue(written)) return field.fits ? NaN : '';
  const parsed = field.single.safeParse(written);
  if (parsed.success) return parsed.data as CaseValue;
  throw new ValueError(parsed.error.issues[0].message);
}

export function columnsOfRows(rows: readonly unknown[]): WrittenColumns {
  const keys = isMapping(rows[0]) ? Object.keys(rows[0]) : [];
  const byKey = rows.map((row, i) => {
    if (!isMapping(row))
      throw new ValueError(`row ${i + 1}: expected settings, as in {frequency: 35, nyquist: 6}`);
    const own = new Map(Object.entries(row).map(([key, value]) => [foldKey(key), value]));
    const lacking = keys.find((key) => !own.has(foldKey(key)));
    const extra = Object.keys(row).find((key) => !keys.some((other) => foldKey(other) === foldKey(key)));
    const cause = lacking ? `lacks ${lacking}, which row 1 has` : extra && `has ${extra}, which row 1 lacks`;
    if (cause)
      throw new ValueError(
        `row ${i + 1} ${cause}. Give every row the same settings, with null for a missing value`,
      );
    if (own.size < Object.keys(row).length)
      throw new ValueError(`row ${i + 1} has a setting twice. Keep one`);
    return own;
  });
  return Object.fromEntries(keys.map((key) => [key, byKey.map((row) => row.get(foldKey(key)))]));
}

function labelOf(written: unknown): string {
  const isText = ['string', 'number', 'boolean'].includes(typeof written) || written === null;
  const label = isText ? String((written as string | null) ?? '') : '\0';
  if (/\p{Cc}/u.test(label)) throw new ValueError('expected one line of text');
  return label;
}

export function timeOf(written: unknown): number {
  if (typeof written === 'number' && Number.isFinite(written)) return written;
  throw new ValueError('expected a date and time, as in 2024-02-01 13:30:00');
}

/** Throws ValueError, which names the row. Times are in seconds since 1970 by now. */
export function tableOf(name: string, written: WrittenColumns): CaseTable {
  const entries = Object.entries(written);
  const length = entries.at(0)?.[1].length ?? 0;
  if (length === 0) throw new ValueError('has no cases. Give at least one');
  if (length > LIMITS.cases) throw new ValueError(`has ${length} cases, and the limit is ${LIMITS.cases}`);
  const columns: Partial<Record<SettingName, readonly CaseValue[]>> = {};
  let [labels, times]: [string[]?, number[]?] = [];
  for (const [key, values] of entries) {
    if (values.length !== length)
      throw new ValueError(
        `${key} has ${values.length} values, and ${entries[0][0]} has ${length}. Give each as many`,
      );
    const checked = <T>(read: (value: unknown) => T): T[] =>
      values.map((value, i) => {
        try {
          return read(value);
        } catch (error) {
          throw error instanceof ValueError
            ? new ValueError(`row ${i + 1}, ${key}: ${error.message}`)
            : error;
        }
      });
    if (foldKey(key) === 'label') labels = checked(labelOf);
    else if (foldKey(key) === 'time') times = checked(timeOf);
    else {
      const setting = columnSetting(key);
      if (typeof setting !== 'string') throw new ValueError(`row 1, ${key}: ${setting.message}`);
      if (setting in columns) throw new ValueError(`row 1 has ${setting} twice. Keep one`);
      columns[setting] = checked((value) => caseValue(setting, value));
    }
  }
  return { name, length, columns, labels, times };
}

/** Whether each case lacks a value. Undefined if none does. */
export function missingCases({ columns, length }: CaseTable): Uint8Array | undefined {
  const missing = new Uint8Array(length);
  for (const values of Object.values(columns))
    values.forEach((value, i) => (missing[i] |= Number(value === '' || Number.isNaN(value))));
  return missing.includes(1) ? missing : undefined;
}
