// The dimensions of a result. A swept setting, a disdrometer's times, cases and heights are all one kind of axis.
import { missingCases } from '../settings/cases/columns.ts';
import { GAP, gapsOf } from '../settings/cases/gaps.ts';
import {
  type CaseTable,
  type CaseValue,
  columnNames,
  fieldNames,
  type IndexName,
  largestOf,
  type Point,
  PROFILE,
  profileOf,
  type Role,
  ROLES,
  SETTING_NAMES,
  type SettingName,
  settingNamed,
  type Settings,
  TIMES,
  valuesOf,
} from '../settings/settings.ts';
import { ownNames } from '../settings/sweep-document.ts';
import type { Sweep } from '../sweep.ts';

export interface Coordinate {
  readonly name: string;
  readonly about: string;
  /** Absent where the values are names or numbers of cases. */
  readonly unit?: string;
  readonly values: readonly CaseValue[];
}

/** What an axis sets in a point. */
export interface Column {
  readonly name: SettingName | IndexName;
  readonly role: Role;
  readonly values: readonly CaseValue[];
  /** A field is a column of the axis `time` that has a value for each of so many gates at each time. */
  readonly gates?: number;
}

/** A dimension of the result, with its own coordinate. */
export interface Axis extends Coordinate {
  readonly columns: readonly Column[];
  /** That of its costliest column. */
  readonly role: Role;
  /** Of a table: its settings as they were given, which are CF's auxiliary coordinates. */
  readonly coordinates?: readonly Coordinate[];
  /** 1 for each case that lacks a value. */
  readonly missing?: Uint8Array;
}

export const TIME_UNIT = 'seconds since 1970-01-01 00:00:00';
const TIME = { name: TIMES, about: 'time', unit: TIME_UNIT };

function interceptUnit({ mu }: Settings): string {
  if (typeof mu !== 'number') return 'm-3 mm^(-1-mu)';
  return mu === -1 ? 'm-3' : `m-3 mm${Number((-1 - mu).toPrecision(12))}`;
}

/** The unit of a setting's values. That of N0 depends on mu. */
export function unitOf(name: SettingName, settings: Settings): string | undefined {
  return name === 'N0' ? interceptUnit(settings) : settingNamed(name).field.unit;
}

/** These describe the radar's volume, which acts on the drops only through `edr`, `inertial3d` and `realization`. */
const OF_VOLUME: readonly SettingName[] = [
  'beamwidth',
  'range',
  'range_resolution',
  'dwell',
  'outer_scale',
  'edr_formula',
];

function roleOf(name: SettingName, settings: Settings): Role {
  const hasEdr = settings.edr !== undefined;
  // Shupe's σ depends on the wavelength, so there each frequency moves the drops differently.
  if (name === 'frequency' && hasEdr && valuesOf(settings.edr_formula).includes('shupe2008')) return 'motion';
  const matters =
    hasEdr ||
    settings.realization !== undefined ||
    valuesOf(settings.model).includes('inertial3d') ||
    (name === 'beamwidth' && largestOf(settings.horizontal_wind) > 0);
  return OF_VOLUME.includes(name) && !matters ? 'scale' : settingNamed(name).role!;
}

function columnOf(name: SettingName, settings: Settings): Column {
  return { name, role: roleOf(name, settings), values: settings[name] as readonly CaseValue[] };
}

function coordinateOf(name: SettingName, values: readonly CaseValue[], settings: Settings): Coordinate {
  return { name, about: settingNamed(name).about, unit: unitOf(name, settings), values };
}

/** The name of the times of cases that lie along another dimension than `time`. */
export function timeCoordinateName({ name }: Pick<CaseTable, 'name'>): string {
  return name === TIME.name ? name : `${name}_time`;
}

/** The name of the labels of cases that lie along `time`, where they cannot be its own coordinate. */
export const TIME_LABELS = 'time_label';

function ownCoordinateOf(table: CaseTable, settings: Settings): Coordinate {
  const { name, length, labels, times, columns } = table;
  if (name === PROFILE) return coordinateOf('height', columns.height!, settings);
  if (name === TIME.name) return { ...TIME, values: times! };
  return {
    name,
    about: labels ? 'label of the case' : 'number of the case',
    values: labels ?? Array.from({ length }, (_, i) => i),
  };
}

/** That of the costliest. */
export function roleOfColumns(columns: readonly Column[]): Role {
  return ROLES.find((role) => columns.some((column) => column.role === role)) ?? 'scale';
}

function tableAxis(table: CaseTable, settings: Settings): Omit<Axis, 'role'> {
  const { name, labels, times } = table;
  const names = columnNames(table);
  const columns = [...names, ...(name === PROFILE ? ['range' as const] : [])].map((one) =>
    columnOf(one, settings),
  );
  return {
    ...ownCoordinateOf(table, settings),
    columns,
    coordinates: [
      ...(times && name !== TIME.name ? [{ ...TIME, name: timeCoordinateName(table), values: times }] : []),
      ...(labels && name === TIME.name
        ? [{ name: TIME_LABELS, about: 'label of the case', values: labels }]
        : []),
      ...names.filter((one) => one !== name).map((one) => coordinateOf(one, table.columns[one]!, settings)),
    ],
    missing: name === PROFILE ? undefined : missingCases(table),
  };
}

function indexColumn(name: IndexName, count: number, role: Role = 'scale'): Column {
  return { name, role, values: Array.from({ length: count }, (_, i) => i) };
}

/** What the axes `time` and `height` set beside the columns of their tables. */
function linkingColumns({ settings, inputs: { dsd } }: Sweep): Record<string, Column[] | undefined> {
  const profile = profileOf(settings);
  const records = dsd?.times && !dsd.heights ? [indexColumn('record', dsd.times.length, 'shape')] : [];
  if (!profile) return { [TIMES]: records };
  const gates = profile.length;
  const hasFields = profile.fields !== undefined || (dsd?.heights !== undefined && dsd.times !== undefined);
  const times = hasFields ? (dsd?.times ?? settings.cases!.find(({ name }) => name === TIMES)!).length : 1;
  const gaps = gapsOf(profile, times);
  const atGates = fieldNames(profile).map((name) => columnOf(name, settings));
  if (dsd?.heights) {
    const cells = (dsd.times?.length ?? 1) * gates;
    for (let cell = 0; cell < gaps.length; cell++)
      if (Number.isNaN(dsd.concentrations[(cell % cells) * dsd.lower.length])) gaps[cell] |= GAP.rain;
    atGates.push({ name: 'record', role: 'shape', values: gaps.map((_, cell) => cell % cells) });
  }
  if (gaps.some(Boolean)) atGates.push({ name: 'gap', role: 'scale', values: gaps });
  if (!hasFields) return { [TIMES]: records, [PROFILE]: atGates };
  return {
    [TIMES]: [
      ...records,
      indexColumn('time_index', times),
      ...atGates.map((column) => ({ ...column, gates })),
    ],
    [PROFILE]: [indexColumn('gate', gates)],
  };
}

/** A profile's settings along time and height, as they were given. */
export function fieldCoordinatesOf(settings: Settings): Coordinate[] {
  const profile = profileOf(settings);
  return fieldNames(profile).map((name) => coordinateOf(name, profile!.fields![name]!, settings));
}

function makeAxes(sweep: Sweep): Axis[] {
  const { settings, inputs } = sweep;
  const tables = settings.cases ?? [];
  const records = tables.some(({ name }) => name === TIMES) ? undefined : inputs.dsd?.times;
  const linking = new Map(Object.entries(linkingColumns(sweep)));
  const swept = ownNames(settings).filter((name) => settingNamed(name).role && Array.isArray(settings[name]));
  const axes = [
    ...swept.map((name) => {
      const column = columnOf(name, settings);
      return { ...coordinateOf(name, column.values, settings), columns: [column] };
    }),
    ...(records ? [{ ...TIME, values: Array.from(records), columns: [] }] : []),
    ...tables.map((table) => tableAxis(table, settings)),
  ].map((axis): Axis => {
    const columns = [...axis.columns, ...(linking.get(axis.name) ?? [])];
    return { ...axis, columns, role: roleOfColumns(columns) };
  });
  const rank = ({ name, role }: Axis): number => (name === PROFILE ? ROLES.length : ROLES.indexOf(role));
  return axes.sort((a, b) => rank(a) - rank(b));
}

// Checks and plans ask for them dozens of times, and each time would go through every case.
const knownAxes = new WeakMap<Sweep, readonly Axis[]>();

/** The dimensions, costliest first, so that spectra which share work are mostly neighbours. A profile's heights come last. */
export function axesOf(sweep: Sweep): readonly Axis[] {
  if (!knownAxes.has(sweep)) knownAxes.set(sweep, makeAxes(sweep));
  return knownAxes.get(sweep)!;
}

/** The number of combinations of these axes' values. */
export function sizeOf(axes: readonly Pick<Axis, 'values'>[]): number {
  return axes.reduce((size, axis) => size * axis.values.length, 1);
}

/** The index along each axis of combination `index`. The last axis varies fastest. */
export function indicesAt(axes: readonly Pick<Axis, 'values'>[], index: number): number[] {
  const indices = axes.map(() => 0);
  for (let i = axes.length - 1; i >= 0; i--) {
    indices[i] = index % axes[i].values.length;
    index = Math.floor(index / axes[i].values.length);
  }
  return indices;
}

export function valueAt({ values, gates }: Column, index: number, gate = 0): CaseValue {
  return values[gates ? index * gates + gate : index];
}

/** A field takes its value at the point's own gate. */
export function setColumns(point: Point, columns: readonly Column[], index: number): void {
  for (let i = 0; i < columns.length; i++)
    (point as Record<string, unknown>)[columns[i].name] = valueAt(columns[i], index, point.gate);
}

export type Stops = Pick<Axis, 'columns' | 'values'>;

/**
 * The axes with only the wanted columns. If one of those is a field, `time` and `height` become one axis of all
 * their combinations, whose columns are plain.
 */
export function flattened(axes: readonly Axis[], isWanted: (column: Column) => boolean): Stops[] {
  const cut = axes.map((axis) => ({ ...axis, columns: axis.columns.filter(isWanted) }));
  const field = cut.flatMap(({ columns }) => columns).find(({ gates }) => gates);
  if (!field) return cut;
  const { values, gates = 1 } = field;
  const spread = (column: Column, indexOf: (cell: number) => number): Column => ({
    name: column.name,
    role: column.role,
    values: column.gates ? column.values : values.map((_, cell) => column.values[indexOf(cell)]),
  });
  const [times, heights] = [TIMES, PROFILE].map((name) => cut.find((axis) => axis.name === name)!);
  const columns = [
    ...times.columns.map((column) => spread(column, (cell) => Math.floor(cell / gates))),
    ...heights.columns.map((column) => spread(column, (cell) => cell % gates)),
  ];
  return [...cut.filter((axis) => axis !== times && axis !== heights), { values, columns }];
}

const firstValuesOf = new WeakMap<Settings, Point>();

/** The first value of every setting, as a new object. In a profile, its air is still that at the radar. */
export function firstValues(settings: Settings): Point {
  if (!firstValuesOf.has(settings)) {
    const entries = SETTING_NAMES.map((name) => {
      const value = settings[name];
      return [name, settingNamed(name).role && Array.isArray(value) ? value[0] : value];
    });
    // Spreading gives V8 an object of a fixed layout, which it copies and reads many times faster than a dictionary.
    // It has every key from the start, as adding one to a copy is slow too.
    const indices = { record: 0, gate: undefined, time_index: undefined, gap: undefined };
    firstValuesOf.set(settings, { ...Object.fromEntries(entries), ...indices } as Point);
  }
  return { ...firstValuesOf.get(settings)! };
}
