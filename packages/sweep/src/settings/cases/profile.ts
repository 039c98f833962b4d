// The section `profile`: settings by height, by time, or by both. Files have been read into lists by now.
import { LIMITS } from '../../limits.ts';
import { columnSetting, foldKey, settingAt } from '../keys.ts';
import { type CaseTable, type CaseValue, PROFILE, type SettingName, SETTINGS, TIMES } from '../settings.ts';
import { ValueError } from '../units.ts';
import { caseValue, isMissingValue, timeOf } from './columns.ts';
import { isOfRain } from './gaps.ts';

type Columns = Partial<Record<SettingName, readonly CaseValue[]>>;

/** Anywhere but in a profile, these are the air at the radar. */
export const AIR_AT_RADAR: readonly SettingName[] = ['temperature', 'pressure'];

/** Whether a key under `profile` is a setting by height, and not one of the section's own. */
export function isProfileColumn(key: string): boolean {
  const name = settingAt(key);
  return name !== undefined && !SETTINGS[name].path.startsWith('profile.');
}

export function hasRows(written: unknown): written is unknown[][] {
  return Array.isArray(written) && Array.isArray(written[0]);
}

/** Whether `readProfile` takes this entry. A plain list of lapse rates is swept. */
export function isOfTable([key, written]: readonly [string, unknown]): boolean {
  return (
    isProfileColumn(key) || foldKey(key) === TIMES || (settingAt(key) === 'lapse_rate' && hasRows(written))
  );
}

function timesOf(written: unknown, gates: number): number[] {
  const times = [written].flat();
  if (times.length === 0) throw new ValueError('time: the list is empty. Give at least one time');
  if (times.length * gates > LIMITS.cells)
    throw new ValueError(
      `has ${times.length} times of ${gates} heights, and the limit is ${LIMITS.cells} gates in all. Split the times`,
    );
  return times.map((time, t) => at(`time ${t + 1}`, () => timeOf(time)));
}

function at<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof ValueError ? new ValueError(`${place}: ${error.message}`) : error;
  }
}

/** A setting as rows of values. One row stands for every time, and one value in a row for every height. */
function rowsOf(key: string, written: unknown, times: number | undefined, gates: number): unknown[][] {
  const each = `a value for each of the ${gates} heights`;
  if (!hasRows(written)) {
    if (Array.isArray(written) && written.length === gates) return [written];
    const byTime = times === undefined ? '' : ', or such a list for each time';
    throw new ValueError(`${key}: expected a list with ${each}${byTime}`);
  }
  if (times === undefined)
    throw new ValueError(`${key}: has a list for each time, so the profile also needs time`);
  if (written.length !== times)
    throw new ValueError(
      `${key}: has ${written.length} lists, and there are ${times} times. Give one for each`,
    );
  const width = written[0].length === 1 ? 1 : gates;
  const odd = written.findIndex((row) => !Array.isArray(row) || row.length !== width);
  if (odd < 0) return written;
  throw new ValueError(`${key}, time ${odd + 1}: expected a list with ${each}, or one value at every time`);
}

/** The heights with their settings, and any times with the settings that vary along those alone. Throws ValueError. */
export function readProfile(
  heights: readonly number[],
  section: Readonly<Record<string, unknown>>,
): { profile: CaseTable; series?: CaseTable } {
  const entries = Object.entries(section).filter(isOfTable);
  const clock = entries.find(([key]) => foldKey(key) === TIMES);
  const times = clock && timesOf(clock[1], heights.length);
  const given = new Map<SettingName, { key: string; rows: unknown[][]; isByTime: boolean }>();
  for (const [key, written] of entries.filter((entry) => entry !== clock)) {
    const name = columnSetting(key);
    if (typeof name !== 'string') throw new ValueError(`${key}: ${name.message}`);
    if (given.has(name)) throw new ValueError(`has ${name} twice. Keep one`);
    given.set(name, {
      key,
      rows: rowsOf(key, written, times?.length, heights.length),
      isByTime: hasRows(written),
    });
  }

  const intercepts = (given.get('Nw') ?? given.get('N0'))?.rows;
  /** Where there is no rain, models leave a size of 0, or any shape at all. */
  function isDry(written: unknown, t: number, gate: number): boolean {
    const row = intercepts?.[t] ?? intercepts?.[0];
    const intercept = row?.[row.length > 1 ? gate : 0];
    return written === 0 || intercept === 0 || isMissingValue(intercept);
  }

  const [byHeight, byTime, fields]: Columns[] = [{}, {}, {}];
  for (const [name, { key, rows, isByTime }] of given) {
    const values: CaseValue[] = [];
    rows.forEach((row, t) =>
      row.forEach((written, gate) => {
        try {
          values.push(caseValue(name, written));
        } catch (error) {
          if (!(error instanceof ValueError)) throw error;
          const height = row.length === heights.length ? ` at ${heights[gate]} m` : '';
          const place = isByTime ? `${key}, time ${t + 1}${height}` : `row ${gate + 1}, ${key}`;
          if (!isOfRain(name) || !isDry(written, t, gate)) throw new ValueError(`${place}: ${error.message}`);
          values.push(NaN);
        }
      }),
    );
    if (!isOfRain(name) && !isByTime && values.some(isMissingValue))
      throw new ValueError(`${key} lacks a value. Give one for each height`);
    if (!isOfRain(name) && values.every(isMissingValue))
      throw new ValueError(`${key} has no value at any time. Check it, or remove it`);
    if (!isByTime) byHeight[name] = values;
    else if (rows[0].length === heights.length) fields[name] = values;
    else if (AIR_AT_RADAR.includes(name)) fields[name] = values.flatMap((value) => heights.map(() => value));
    else byTime[name] = values;
  }
  return {
    profile: {
      name: PROFILE,
      length: heights.length,
      columns: { ...byHeight, height: heights },
      ...(times && { fields }),
    },
    series: times && { name: TIMES, length: times.length, columns: byTime, times },
  };
}
