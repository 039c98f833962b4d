// The files of `profile.file` as an atmosphere: clean levels, in metres above the radar.
import { InputError, type Warn } from '@dropspec/common';
import {
  formatTime,
  isDataset,
  quote,
  streamTextFile,
  type Summary,
  withDataset,
  withSeries,
} from '@dropspec/datasets';
import { AIR_QUANTITIES, ascentOf, profilesAmong } from '@dropspec/instruments';
import { clamp, pressureRatio, ZERO_CELSIUS } from '@dropspec/physics';
import {
  type Atmosphere,
  type CaseValue,
  isMissingValue,
  isOfRain,
  type Levels,
  settingAtHeight,
  type SettingName,
  SETTINGS,
  type Sounding,
} from '@dropspec/sweep';
import { listOfNames, valueProblem } from '../cases/columns.ts';
import { readCsvLevels } from './csv.ts';
import { readDatasetLevels } from './dataset.ts';
import type { DistributionLevels } from './distributions.ts';
import { type FileLevels, isPossible, isSettingName, type LevelColumn, withDerived } from './file-levels.ts';

export interface ProfileRequest {
  /** Of the radar, m above sea level. */
  readonly altitude?: number;
  /** The highest gate, m. Levels above the next one are not looked at. */
  readonly top?: number;
  /** Whether size distributions are read. */
  readonly takesDsd?: boolean;
  /** Whether the sweep gives a setting itself. */
  readonly isGiven: (name: SettingName) => boolean;
}

export interface Profile {
  readonly name: string;
  readonly atmosphere: Atmosphere;
  /** The heights of each sounding's levels. */
  readonly heights: readonly (readonly number[])[];
  /** The size distributions at each sounding's levels. */
  readonly distributions: readonly (DistributionLevels | undefined)[];
  /** That of the radar, m, where it was taken from the file. */
  readonly altitude?: number;
  /** Whether N0 came with a unit, which holds only for mu = 0. */
  readonly hasInterceptUnit: boolean;
}

/** A model has these whether or not they are wanted, so the sweep's own go first. */
const UNASKED: readonly SettingName[] = ['horizontal_wind', 'updraft', 'cloud_water'];

/** A file's rows of one time, from the lowest up. */
interface Rows {
  readonly file: FileLevels;
  readonly rows: readonly number[];
  readonly time?: number;
  readonly isFlight: boolean;
}

function heightsOf(file: FileLevels): readonly number[] {
  return file.columns.get('height')!.values as number[];
}

function rowsByTime(file: FileLevels, summary: Summary): Rows[] {
  const heights = heightsOf(file);
  const placed = [...heights.keys()].filter((row) => {
    const isPlaced = !Number.isNaN(heights[row]) && !Number.isNaN(file.times?.[row]);
    if (!isPlaced) summary.count('levels without a height or a time, left out', file.placeOf(row));
    return isPlaced;
  });
  if (placed.length === 0) throw new InputError(`${file.path}: no level has a height. Check the file.`);
  return (file.times ? profilesAmong(placed, heights, file.times) : [placed]).map((own) => {
    const { rows, turnedBack, isFlight } = ascentOf(own, heights);
    for (const row of turnedBack)
      summary.count('levels at which the heights turn back, left out', file.placeOf(row));
    return { file, rows, isFlight, time: file.times?.[own[0]] };
  });
}

function usableColumns(
  file: FileLevels,
  { isGiven }: ProfileRequest,
  summary: Summary,
): [SettingName, LevelColumn][] {
  const usable = [...file.columns].filter((entry): entry is [SettingName, LevelColumn] => {
    const [name, { isSetting, titles }] = entry;
    if (!isSettingName(name) || name === 'height' || name === 'altitude') return false;
    if (isSetting || !UNASKED.includes(name)) return true;
    if (isGiven(name))
      summary.note(`the sweep's ${SETTINGS[name].path} is used in place of ${titles.join(' and ')}`);
    // Without a beam, the wind across it does nothing.
    return (
      !isGiven(name) && (name !== 'horizontal_wind' || isGiven('beamwidth') || file.columns.has('beamwidth'))
    );
  });
  const used = new Set(
    [file.columns.get('height')!, ...usable.map(([, column]) => column)].flatMap(({ titles }) => titles),
  );
  const unused = [...file.columns.values()]
    .flatMap(({ titles }) => titles)
    .filter((title) => !used.has(title));
  const leftOut = [...new Set([...unused, ...file.leftOut])];
  if (leftOut.length > 0) summary.note(`columns that are not used, left out: ${listOfNames(leftOut)}`);
  return usable;
}

/** Of the lowest level with air. A sounding lists the standard levels below its ground too, without any. */
function launchAltitude(profiles: readonly Rows[]): number {
  const lowest = profiles.map(({ file, rows }) => {
    const temperatures = file.columns.get('temperature')?.values;
    return heightsOf(file)[rows.find((row) => !Number.isNaN(temperatures?.[row])) ?? rows[0]];
  });
  return lowest.sort((a, b) => a - b)[lowest.length >> 1];
}

/** Models and sondes overshoot these a little, by their numerics or in cloud. */
const LIMITED: Partial<Record<SettingName, readonly [number, number]>> = {
  relative_humidity: [0, 105],
  cloud_water: [0, Infinity],
};

interface CleaningOptions {
  readonly heights: readonly number[];
  readonly top: number;
  /** Whether a missing value means that there is no rain, as in a model's field, and is not bridged. */
  readonly keepsGaps: boolean;
  readonly summary: Summary;
}

function levelsOf(
  { file, rows, isFlight }: Rows,
  [name, { titles, values }]: [SettingName, LevelColumn],
  { heights, top, keepsGaps, summary }: CleaningOptions,
): Levels {
  const levels = { heights: [] as number[], values: [] as CaseValue[] };
  const gaps: number[] = [];
  const intercepts = (file.columns.get('Nw') ?? file.columns.get('N0'))?.values;
  const refuse = (row: number, cause: string): InputError =>
    new InputError(`${file.path}, ${file.placeOf(row)}: in the column ${quote(titles[0])}, ${cause}`);
  for (const [i, row] of rows.entries()) {
    const last = levels.heights.length - 1;
    const isRepeat = heights[i] === levels.heights[last];
    if (levels.heights[last] >= top && !isRepeat) break;
    let value = values[row];
    // Where there is no rain, models leave a size of 0, or any shape at all.
    const isDry = value === 0 || (intercepts && !(Number(intercepts[row]) > 0));
    if (keepsGaps && isDry && !isPossible(name, Number(value))) value = NaN;
    if (isMissingValue(value)) {
      if (!keepsGaps && last >= 0) gaps.push(row);
      if (!keepsGaps) continue;
    } else if (typeof value === 'number' && !isPossible(name, value))
      throw refuse(row, valueProblem(name, value));
    if (LIMITED[name]) value = clamp(Number(value), ...LIMITED[name]);
    for (const gap of gaps.splice(0))
      summary.count(`levels without ${name}, interpolated across`, file.placeOf(gap));
    if (!isRepeat) {
      levels.heights.push(heights[i]);
      levels.values.push(value);
    } else if (!Object.is(value, levels.values[last])) {
      if (!isFlight || !(name in AIR_QUANTITIES))
        throw refuse(
          row,
          'the value differs from that of an earlier row at the same height. Give each row its own height, or a column time.',
        );
      summary.count(`repeated levels with another ${name}, left out`, file.placeOf(row));
    }
  }
  return levels;
}

/** Empirical. Moisture and rounding change a layer's depth by a few per cent, and a wrong unit by far more. */
const TOLERATED_DEPTH = 0.2;

function checkDepth(sounding: Sounding, summary: Summary): void {
  const { heights = [], values = [] } = sounding.settings.pressure ?? {};
  const depth = heights[heights.length - 1] - heights[0];
  const [base, top] = [0, depth].map(
    (rise) => Number(settingAtHeight(sounding, 'temperature', heights[0] + rise) ?? 10) + ZERO_CELSIUS,
  );
  const share =
    Math.log(Number(values.at(-1)) / Number(values[0])) / Math.log(pressureRatio(depth, base, top));
  if (depth > 100 && Math.abs(share - 1) > TOLERATED_DEPTH)
    summary.note('its pressure does not fall with height as that of real air does. Check the units of both');
}

/** Files without times hold the levels of one profile between them. */
function joined(files: readonly FileLevels[]): readonly FileLevels[] {
  if (files.length === 1 || files.every(({ times }) => times)) return files;
  const [first] = files;
  const namesIn = ({ columns, times }: FileLevels): string =>
    [...columns.keys(), ...(times ? ['time'] : [])].sort().join(', ');
  const measured = files.find(({ dsd }) => dsd);
  if (measured)
    throw new InputError(
      `${measured.path}: has N(D) and is one of several files, so each needs its time. Add that, or name it alone.`,
    );
  const odd = files.find((file) => namesIn(file) !== namesIn(first) || file.datum !== first.datum);
  if (odd)
    throw new InputError(
      `${odd.path}: has ${namesIn(odd)}, and ${first.path} has ${namesIn(first)}. Give each the same columns.`,
    );
  const places = files.flatMap((file) =>
    heightsOf(file).map((_, row) => `${file.placeOf(row)} of ${file.path}`),
  );
  const columns = [...first.columns].map(
    ([name, column]) =>
      [name, { ...column, values: files.flatMap((file) => file.columns.get(name)!.values) }] as const,
  );
  return [{ ...first, columns: new Map(columns), placeOf: (row) => places[row] }];
}

function profileOf(
  name: string,
  files: readonly FileLevels[],
  request: ProfileRequest,
  summary: Summary,
): Profile {
  const columns = new Map(files.map((file) => [file, usableColumns(file, request, summary)]));
  const all = files.flatMap((file) => rowsByTime(file, summary)).sort((a, b) => a.time! - b.time!);
  // A model's daily files share their midnight.
  const profiles = all.filter(({ time }, i) => {
    const isRepeat = i > 0 && time === all[i - 1].time;
    if (isRepeat) summary.count('times that two files have, kept from the first', formatTime(time!));
    return !isRepeat;
  });
  const aboveSea = profiles.filter(({ file }) => file.datum === 'sea');
  let altitude = request.altitude ?? files.find(({ ground }) => ground !== undefined)?.ground;
  if (altitude === undefined && aboveSea.length > 0) {
    altitude = launchAltitude(aboveSea);
    summary.note(
      `its heights are above sea level, and the radar is taken to stand at its lowest level, ${Number(altitude.toFixed(1))} m (radar.altitude sets that)`,
    );
  }
  const heights = profiles.map(({ file, rows }) => {
    const base = file.datum === 'sea' ? 0 : file.datum === 'ground' ? file.ground : undefined;
    const offset = base === undefined ? 0 : base - altitude!;
    return rows.map((row) => Number((heightsOf(file)[row] + offset).toPrecision(12)));
  });
  if (!files[0].datum && request.altitude! > 100 && Math.abs(heights[0][0] - request.altitude!) < 30)
    summary.note(
      "its heights start at the radar's altitude, but are taken as above the radar. If they are above sea level, name them altitude",
    );
  const atmosphere = profiles.map((profile, i): Sounding => {
    const entries = columns.get(profile.file)!.map((column) => {
      // One time that was cut from a model's field has its dry gates too.
      const keepsGaps = profile.time !== undefined && isOfRain(column[0]);
      const cleaning = { heights: heights[i], top: request.top ?? Infinity, keepsGaps, summary };
      return [column[0], levelsOf(profile, column, cleaning)] as const;
    });
    const empty = entries.find(([, levels]) => levels.heights.length === 0);
    if (empty && profiles.length === 1)
      throw new InputError(`${name}: has no value of ${empty[0]}. Fill or remove that column.`);
    return {
      time: profile.time,
      settings: Object.fromEntries(entries.filter(([, levels]) => levels.heights.length > 0)),
    };
  });
  checkDepth(atmosphere[0], summary);
  return {
    name,
    atmosphere,
    heights,
    distributions: profiles.map(
      ({ file: { dsd }, rows }, i) =>
        dsd && { classes: dsd.classes, heights: heights[i], at: (level) => dsd.at(rows[level]) },
    ),
    altitude: request.altitude === undefined ? altitude : undefined,
    hasInterceptUnit: files.some((file) =>
      /^m-3 mm-1$|^mm-1 m-3$|^c?m-4$/.test(file.columns.get('N0')?.unit ?? ''),
    ),
  };
}

export function readProfile(paths: readonly string[], request: ProfileRequest, warn: Warn): Promise<Profile> {
  const takesDsd = request.takesDsd ?? false;
  return withSeries(paths, {}, warn, async (series) => {
    const files: FileLevels[] = [];
    await series.forEachFile(async (file) => {
      const levels = isDataset(file)
        ? await withDataset(file, (dataset) => readDatasetLevels(dataset, takesDsd, series.summary))
        : readCsvLevels(streamTextFile(file), series);
      files.push(withDerived(levels, series.summary));
    });
    return profileOf(series.name, joined(files), request, series.summary);
  });
}
