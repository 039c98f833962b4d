import {
  largestOf,
  smallestOf,
  type Point,
  type Role,
  ROLES,
  SETTING_NAMES,
  type SettingName,
  settingNamed,
  type Settings,
  valuesOf,
} from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';

/** A dimension of the result: a swept setting, or the times of a size-distribution file. */
export interface Axis {
  readonly name: string;
  readonly about: string;
  /** Absent where the values are names. */
  readonly unit?: string;
  readonly role: Role;
  readonly values: readonly (number | string)[];
}

export const TIME_UNIT = 'seconds since 1970-01-01 00:00:00';

function interceptUnit({ mu }: Settings): string {
  if (typeof mu !== 'number') return 'm-3 mm^(-1-mu)';
  return mu === -1 ? 'm-3' : `m-3 mm${Number((-1 - mu).toPrecision(12))}`;
}

/** The unit of a setting's values. That of N0 depends on mu. */
export function unitOf(name: keyof Settings, settings: Settings): string | undefined {
  return name === 'N0' ? interceptUnit(settings) : settingNamed(name).field.unit;
}

function roleOf(name: SettingName, settings: Settings): Role | undefined {
  // Shupe's σ depends on the wavelength, so there each frequency moves the drops differently.
  const setsSigma = settings.edr !== undefined && valuesOf(settings.edr_formula).includes('shupe2008');
  return name === 'frequency' && setsSigma ? 'motion' : settingNamed(name).role;
}

/** The dimensions, costliest first, so that spectra which share work are neighbours in the result. */
export function axesOf({ settings, inputs }: Sweep): Axis[] {
  const axes = SETTING_NAMES.flatMap((name): Axis[] => {
    const { about } = settingNamed(name);
    const role = roleOf(name, settings);
    const values = settings[name];
    return role && Array.isArray(values) ? [{ name, about, unit: unitOf(name, settings), role, values }] : [];
  });
  const times = inputs.dsd?.times;
  if (times)
    axes.push({ name: 'time', about: 'time', unit: TIME_UNIT, role: 'shape', values: Array.from(times) });
  return axes.sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role));
}

/** The number of combinations of these axes' values. */
export function sizeOf(axes: readonly Axis[]): number {
  return axes.reduce((size, axis) => size * axis.values.length, 1);
}

/** Writes combination `index` of the axes into `point`. The last axis varies fastest. */
export function moveTo(point: Point, axes: readonly Pick<Axis, 'name' | 'values'>[], index: number): Point {
  for (let i = axes.length - 1; i >= 0; i--) {
    const { name, values } = axes[i];
    (point as Record<string, unknown>)[name] = values[index % values.length];
    index = Math.floor(index / values.length);
  }
  return point;
}

/** The first value of every setting, as a new object for `moveTo`. */
export function firstPoint(sweep: Pick<Sweep, 'settings'>): Point {
  const entries = SETTING_NAMES.map((name) => {
    const value = sweep.settings[name];
    return [name, settingNamed(name).role && Array.isArray(value) ? value[0] : value];
  });
  return Object.fromEntries(entries) as Point;
}

/** Every combination of the least and the greatest values of these settings, and of all values that are names. */
export function* cornersOf(sweep: Sweep, names: readonly SettingName[]): Generator<Point> {
  const axes = axesOf(sweep)
    .filter(({ name }) => (names as readonly string[]).includes(name))
    .map((axis) => {
      if (typeof axis.values[0] === 'string') return axis;
      const numbers = axis.values as number[];
      return { ...axis, values: [...new Set([smallestOf(numbers), largestOf(numbers)])] };
    });
  for (let index = 0; index < sizeOf(axes); index++) yield moveTo(firstPoint(sweep), axes, index);
}
