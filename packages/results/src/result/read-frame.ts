// A result's dimensions and settings, taken from its coordinates. Users cut, sort and transpose results in
// xarray, which keeps the attribute `sweep` as it was, so the coordinates are the truth about what a row is.
import { isMapping } from '@dropspec/common';
import {
  type Axis,
  axesOf,
  type CaseValue,
  gateName,
  hasRows,
  isGivenAtGates,
  isProfileColumn,
  mostBins,
  ownNames,
  pointAt,
  PROFILE,
  profileOf,
  readSettings,
  SETTING_NAMES,
  settingNamed,
  type Settings,
  sweepDocument,
  TIME_LABELS,
  timeCoordinateName,
  TIMES,
  velocitiesOf,
  VELOCITY,
} from '@dropspec/sweep';
import type { CfDataset } from '@dropspec/datasets';
import { altered, dimensionsOfValues, readCoordinate, readField } from './coordinates.ts';
import { broadcastReader } from './row-reader.ts';
import type { Dimension } from './spectrum-rows.ts';

export interface ReadFrame {
  readonly settings: Settings;
  readonly dimensions: readonly Dimension[];
  /** What each dimension sets in a point, and then each that a selection has cut down to one value. */
  readonly axes: readonly Pick<Axis, 'columns' | 'values' | 'missing'>[];
  /** The names in the file of the air at a profile's gates, where it follows from other settings. */
  readonly air: readonly (readonly [setting: 'temperature' | 'pressure', name: string])[];
}

type Document = Record<string, unknown>;

function coordinateName(table: string, key: string): string {
  if (key === 'label') return table === 'time' ? TIME_LABELS : table;
  return key === 'time' ? timeCoordinateName({ name: table }) : key;
}

/** The document, with the cases and the heights that the file has now. */
function withTables(path: string, file: CfDataset, document: Document, names: readonly string[]): Document {
  function column(table: string, key: string): readonly CaseValue[] {
    const name = coordinateName(table, key);
    const values = readCoordinate(file, name)?.values;
    // Selecting one case leaves its settings as scalars.
    if (values && dimensionsOfValues(file.require(name)).join() === (names.includes(table) ? table : ''))
      return values;
    throw altered(path, `${name} is no longer a coordinate along ${table}`);
  }
  const columns = (table: string, keys: readonly string[]): Document =>
    Object.fromEntries(keys.map((key) => [key, column(table, key)]));
  const { cases, profile } = document;
  const tables = Object.fromEntries(
    Object.entries(isMapping(cases) ? cases : {}).map(([name, table]) => [
      name,
      columns(name, Object.keys(table as object)),
    ]),
  );
  if (!isMapping(profile)) return { ...document, cases: tables };
  const hasSeveralGates = [profile[PROFILE]].flat().length > 1;
  const gates = Object.entries(profile).flatMap(([key, written]) => {
    if (key === TIMES) return [[key, column(TIMES, key)]];
    if (!hasRows(written))
      return [[key, key === PROFILE || isProfileColumn(key) ? column(PROFILE, key) : written]];
    if (written[0].length !== 1 || !hasSeveralGates) return [[key, readField(file, key, names)]];
    // As a case, a setting along time alone stays one where a single height was selected.
    tables[TIMES] = { ...tables[TIMES], ...columns(TIMES, [TIMES, key]) };
    return [];
  });
  return { ...document, cases: tables, profile: Object.fromEntries(gates) as Document };
}

function settingsOf(
  path: string,
  file: CfDataset,
  document: Document,
  dimensions: readonly Dimension[],
): Settings {
  const names = dimensions.map(({ name }) => name);
  const stored = readSettings(withTables(path, file, document, names));
  const settings: Document = { ...stored.settings };
  const tabled = new Set(SETTING_NAMES.filter((name) => Array.isArray(settings[name])));
  for (const name of ownNames(stored.settings)) tabled.delete(name);
  for (const name of SETTING_NAMES.filter((other) => settingNamed(other).role && !tabled.has(other))) {
    const dimension = dimensions.find((other) => other.name === name);
    if (dimension) settings[name] = dimension.values;
    else if (Array.isArray(settings[name])) {
      // Selecting one value leaves it as a scalar. A mean over the dimension leaves nothing.
      const values = readCoordinate(file, name)?.values;
      if (values?.length !== 1)
        throw altered(path, `its dimension ${name} is gone, and no one value of it is left`);
      settings[name] = values[0];
    }
  }
  const mistake = [...stored.mistakes, ...readSettings(sweepDocument(settings as Settings)).mistakes].at(0);
  if (mistake) throw altered(path, `in ${mistake.path}, ${mistake.message.replace(/\. .*/, '')}`);
  return settings as Settings;
}

/** `names` are the dimensions of the spectrum, without its last. */
export function readFrame(
  path: string,
  file: CfDataset,
  document: unknown,
  names: readonly string[],
): ReadFrame {
  const plain = names.map((name) => {
    const dimension = readCoordinate(file, name);
    if (dimension) return dimension;
    throw altered(path, `its dimension ${name} has no coordinate`);
  });
  const settings = settingsOf(path, file, isMapping(document) ? document : {}, plain);
  const known = axesOf({ settings, inputs: {} });
  const axes = plain.map(
    ({ name, values }) =>
      known.find((axis) => axis.name === name) ?? { values, columns: [], coordinates: undefined },
  );
  const profile = profileOf(settings);
  const air = (['temperature', 'pressure'] as const).flatMap((setting) => {
    const name = [gateName(setting), setting].find((one) => file.names().includes(one));
    return name && profile && !isGivenAtGates(profile, setting) ? [[setting, name] as const] : [];
  });
  const dimensions = plain.map((dimension, d): Dimension => {
    const along = air.filter(([, name]) => file.find(name)!.dimensions.join() === dimension.name);
    const coordinates = [
      ...(axes[d].coordinates ?? []),
      ...along.map(([, name]) => readCoordinate(file, name)!),
    ];
    return coordinates.length > 0 ? { ...dimension, coordinates } : dimension;
  });
  const selected = known.filter(({ name }) => !names.includes(name));
  return { settings, dimensions, axes: [...axes, ...selected], air };
}

/** Refuses velocities that are no longer the radar's. Those of one spectrum stand for all. */
export function checkVelocities(
  path: string,
  file: CfDataset,
  { settings, dimensions, axes }: ReadFrame,
  bins: number,
): void {
  const indices = axes.map(({ missing }) => missing?.indexOf(0) ?? 0);
  const row = indices.reduce((at, index, d) => at * axes[d].values.length + index, 0);
  const expected = velocitiesOf(pointAt(settings, axes, indices));
  const array = file.find(VELOCITY.name);
  const stored = array ? broadcastReader(array, dimensions, VELOCITY.unit)(row) : [];
  const isPadded = array && array.dimensions.join() !== VELOCITY.name && bins > mostBins(settings);
  if (
    stored.length === bins &&
    (isPadded || bins === mostBins(settings)) &&
    expected.every((centre, bin) => Math.abs(centre - stored[bin]) < 1e-5)
  )
    return;
  throw altered(path, 'its velocities were cut, reordered or moved');
}
