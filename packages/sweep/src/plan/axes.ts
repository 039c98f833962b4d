// The dimensions of a result. A swept setting, a disdrometer's times, cases and heights are all one kind of axis.
import { missingCases } from '../settings/cases/columns.ts';
import {
  type CaseTable,
  type CaseValue,
  columnNames,
  largestOf,
  type Point,
  PROFILE,
  type Role,
  ROLES,
  SETTING_NAMES,
  type SettingName,
  settingNamed,
  type Settings,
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

/** What an axis sets in a point. `record` is the index of a measured size distribution. */
export interface Column {
  readonly name: SettingName | 'record';
  readonly role: Role;
  readonly values: readonly CaseValue[];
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
const TIME = { name: 'time', about: 'time', unit: TIME_UNIT };

function interceptUnit({ mu }: Settings): string {
  if (typeof mu !== 'number') return 'm-3 mm^(-1-mu)';
  return mu === -1 ? 'm-3' : `m-3 mm${Number((-1 - mu).toPrecision(12))}`;
}

/** The unit of a setting's values. That of N0 depends on mu. */
export function unitOf(name: SettingName, settings: Settings): string | undefined {
  return name === 'N0' ? interceptUnit(settings) : settingNamed(name).field.unit;
}

/** These describe the radar's volume, which acts on the drops only through `edr` and `inertial3d`. */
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

function tableAxis(table: CaseTable, settings: Settings): Axis {
  const { name, labels, times } = table;
  const names = columnNames(table);
  const columns = [...names, ...(name === PROFILE ? ['range' as const] : [])].map((one) =>
    columnOf(one, settings),
  );
  return {
    ...ownCoordinateOf(table, settings),
    columns,
    role: roleOfColumns(columns),
    coordinates: [
      ...(times && name !== TIME.name ? [{ ...TIME, name: timeCoordinateName(table), values: times }] : []),
      ...(labels && name === TIME.name
        ? [{ name: TIME_LABELS, about: 'label of the case', values: labels }]
        : []),
      ...names.filter((one) => one !== name).map((one) => coordinateOf(one, table.columns[one]!, settings)),
    ],
    missing: missingCases(table),
  };
}

function recordAxis(times: Float64Array): Axis {
  const values = Array.from(times);
  return {
    ...TIME,
    values,
    role: 'shape',
    columns: [{ name: 'record', role: 'shape', values: [...values.keys()] }],
  };
}

function makeAxes({ settings, inputs }: Sweep): Axis[] {
  const swept = ownNames(settings).filter((name) => settingNamed(name).role && Array.isArray(settings[name]));
  const axes = [
    ...swept.map((name): Axis => {
      const column = columnOf(name, settings);
      return { ...coordinateOf(name, column.values, settings), role: column.role, columns: [column] };
    }),
    ...(inputs.dsd?.times ? [recordAxis(inputs.dsd.times)] : []),
    ...(settings.cases ?? []).map((table) => tableAxis(table, settings)),
  ];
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

export function setColumns(point: Point, columns: readonly Column[], index: number): void {
  for (let i = 0; i < columns.length; i++)
    (point as Record<string, unknown>)[columns[i].name] = columns[i].values[index];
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
    firstValuesOf.set(settings, { ...Object.fromEntries(entries), record: 0 } as Point);
  }
  return { ...firstValuesOf.get(settings)! };
}
