// What a profile's file holds, whatever its format: a row for each level at each time.
import { InputError } from '@dropspec/common';
import type { Datum, Summary } from '@dropspec/datasets';
import { AIR_QUANTITIES, type AirName, DERIVATIONS, type GriddedDsd } from '@dropspec/instruments';
import { type CaseValue, type SettingName, settingNamed, SETTINGS } from '@dropspec/sweep';

export type LevelName = SettingName | AirName;

export interface LevelColumn {
  /** The file's names of what it was made from. */
  readonly titles: readonly string[];
  /** In the unit of the setting or the quantity. NaN or '' is a missing one. */
  readonly values: readonly CaseValue[];
  /** As the file states it, or ''. */
  readonly unit: string;
  /** Whether the file calls it by the setting's own name, and so means it for us. */
  readonly isSetting: boolean;
}

export interface FileLevels {
  readonly path: string;
  readonly columns: Map<LevelName, LevelColumn>;
  /** Of the column `height`, where the file says. */
  readonly datum?: Datum;
  /** Of the file's own ground, m above sea level. */
  readonly ground?: number;
  /** Of each row, in seconds since 1970 (UTC). */
  readonly times?: readonly number[];
  /** N(D) in each row, if it was asked for. It then replaces any settings of the rain. */
  readonly dsd?: { readonly classes: GriddedDsd['classes']; at(row: number): number[] };
  /** The names of its other columns or variables. */
  readonly leftOut: readonly string[];
  /** As in `line 8`. */
  placeOf(row: number): string;
}

export function isSettingName(name: string): name is SettingName {
  return name in SETTINGS;
}

/** The air's own bounds are wider than a setting's, as only the values at the gates must suit the drops. */
export function isPossible(name: LevelName, value: number): boolean {
  if (!(name in AIR_QUANTITIES)) return settingNamed(name as SettingName).field.fits?.(value) ?? false;
  const [least, most] = AIR_QUANTITIES[name as AirName].bounds;
  return value >= least && value <= most;
}

/** As in −9999, 999.9, −32768 and 1e20. */
const LIKE_A_FILL = /^-?(?:9{2,}(?:\.9+)?|8{3,}|3276[78]|65535|\d{20,}|[\d.]+e\+[23]\d)$/;

/** A file's number in our unit, or NaN if it is a fill value that the file does not declare. */
export function levelValue(name: LevelName, written: number, converted: number): number {
  const couldBeReal = isPossible(name, converted) && !(written < 0 && name in AIR_QUANTITIES);
  return !couldBeReal && LIKE_A_FILL.test(String(written)) ? NaN : converted;
}

/** No air is this dry at every level, %, so a humidity that stays below it is a fraction. */
const MOST_FRACTION = 1.6;

function humidityInPercent({ columns }: FileLevels, summary: Summary): void {
  const column = columns.get('relative_humidity');
  const most = column?.values.reduce<number>((top, value) => Math.max(top, Number(value) || 0), 0) ?? 0;
  if (!column || most === 0) return;
  const [title] = column.titles;
  const scaled = (factor: number): unknown =>
    columns.set('relative_humidity', { ...column, values: column.values.map((one) => Number(one) * factor) });
  if (column.unit === '1' && most > 100 * MOST_FRACTION) {
    summary.note(`${title} has the unit 1, but reaches ${most / 100}, so it is taken as per cent`);
    scaled(0.01);
  } else if (most <= MOST_FRACTION && column.unit === '') {
    summary.note(`${title} has no unit and stays below ${MOST_FRACTION}, so it is taken as a fraction`);
    scaled(100);
  } else if (most <= MOST_FRACTION && column.unit !== '1')
    summary.note(`${title} stays below ${MOST_FRACTION} %. If it is a fraction, give it the unit 1`);
}

/** Adds the settings that follow from the file's other quantities, such as the humidity from the dew point. */
export function withDerived(file: FileLevels, summary: Summary): FileLevels {
  const { path, columns } = file;
  humidityInPercent(file, summary);
  for (const [name, { values, isSetting }] of columns)
    if (!isSetting && values.every(Number.isNaN)) {
      summary.note(`${columns.get(name)!.titles[0]} has no values`);
      columns.delete(name);
    }
  for (const { gives, from, formula } of DERIVATIONS) {
    const sources = from.flatMap((name) => columns.get(name) ?? []);
    if (columns.has(gives) || sources.length < from.length) continue;
    columns.set(gives, {
      titles: from.flatMap((name, i) => (isSettingName(name) ? [] : sources[i].titles)),
      values: sources[0].values.map((_, row) => formula(...sources.map(({ values }) => Number(values[row])))),
      unit: '',
      isSetting: false,
    });
  }
  if (columns.has('height')) return file;
  const altitude = columns.get('altitude');
  if (!altitude)
    throw new InputError(
      `${path}: has no column height, altitude or geopotential. Add height, in metres above the radar.`,
    );
  columns.set('height', altitude);
  return { ...file, datum: file.datum ?? 'sea' };
}
