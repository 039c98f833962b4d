// The settings of single spectra of a sweep.
import { pressureRatio, ZERO_CELSIUS } from '@dropspec/physics';
import {
  type CaseTable,
  largestOf,
  type Point,
  PROFILE,
  type SettingName,
  type Settings,
  smallestOf,
} from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import { axesOf, type Axis, type Column, firstValues, indicesAt, setColumns, sizeOf } from './axes.ts';

/** The pressure at a gate over that at the radar, through the temperatures that a profile gives for its gates. */
function pressureThrough({ columns }: CaseTable, top: number, lapseRate: number): number {
  const gates = (columns.height as number[])
    .map((height, i) => ({ height, temperature: Number(columns.temperature![i]) + ZERO_CELSIUS }))
    .filter(({ height }) => height <= top)
    .sort((a, b) => a.height - b.height);
  const radar = { height: 0, temperature: gates[0].temperature + lapseRate * gates[0].height };
  return gates.reduce((ratio, gate, i) => {
    const below = gates[i - 1] ?? radar;
    return ratio * pressureRatio(gate.height - below.height, below.temperature, gate.temperature);
  }, 1);
}

/** A point at the radar, with the air that its lapse rate gives at this height, m. */
export function aloft(point: Point, height: number): Point {
  const temperature = Number((point.temperature - ((point.lapse_rate ?? NaN) / 1000) * height).toFixed(9));
  const ratio = pressureRatio(height, point.temperature + ZERO_CELSIUS, temperature + ZERO_CELSIUS);
  return { ...point, temperature, pressure: point.pressure * ratio };
}

/** Takes a point's air from the radar up to its height, where the profile does not give it. */
export function atGate(settings: Settings, point: Point): Point {
  const profile = settings.cases?.find(({ name }) => name === PROFILE);
  const { height, lapse_rate: perKilometre = NaN } = point;
  if (!profile || height === undefined) return point;
  const [hasTemperatures, hasPressures] = ['temperature', 'pressure'].map((name) => name in profile.columns);
  if (!hasTemperatures) return { ...aloft(point, height), ...(hasPressures && { pressure: point.pressure }) };
  return hasPressures
    ? point
    : { ...point, pressure: point.pressure * pressureThrough(profile, height, perKilometre / 1000) };
}

/** A new point at these indices along these axes. Every other setting has its first value. */
export function pointAt(
  settings: Settings,
  axes: readonly Pick<Axis, 'columns'>[],
  indices: readonly number[],
): Point {
  const point = firstValues(settings);
  axes.forEach(({ columns }, i) => setColumns(point, columns, indices[i]));
  return atGate(settings, point);
}

export function firstPoint({ settings }: Pick<Sweep, 'settings'>): Point {
  return pointAt(settings, [], []);
}

type Stops = Pick<Axis, 'columns' | 'values'>;

/** Beyond this many combinations, cases are stood for by the ends of their ranges. */
const MOST_CASES_TRIED = 512;

function endsOf({ name, role, values }: Column): Stops {
  const numbers = values as readonly number[];
  const ends = [
    ...new Set(typeof values[0] === 'string' ? values : [smallestOf(numbers), largestOf(numbers)]),
  ];
  return { values: ends, columns: [{ name, role, values: ends }] };
}

export interface Corners {
  readonly points: Point[];
  /** If not, some are corners of the box around many cases, and no spectrum of the sweep. */
  readonly areSpectra: boolean;
}

/** Points that hold the extremes of anything that rises or falls with each of these settings. */
export function cornersOf(sweep: Sweep, names: readonly SettingName[]): Corners {
  let tried = 1;
  let areSpectra = true;
  const stops = axesOf(sweep).flatMap(({ columns: all, values }): Stops[] => {
    const columns = all.filter(({ name }) => names.some((wanted) => wanted === name));
    if (columns.length < 2) return columns.map(endsOf);
    if (tried * values.length > MOST_CASES_TRIED) {
      areSpectra = false;
      return columns.map(endsOf);
    }
    tried *= values.length;
    return [{ columns, values }];
  });
  const points = Array.from({ length: sizeOf(stops) }, (_, index) =>
    pointAt(sweep.settings, stops, indicesAt(stops, index)),
  );
  return { points, areSpectra };
}

/** What the air at a gate depends on. */
export const OF_AIR = ['temperature', 'pressure', 'height', 'lapse_rate'] as const;

/** The least and the greatest at any gate, in the setting's unit. */
export function airRange(sweep: Sweep, name: 'temperature' | 'pressure'): [number, number] {
  const values = cornersOf(sweep, OF_AIR).points.map((point) => point[name]);
  return [smallestOf(values), largestOf(values)];
}
