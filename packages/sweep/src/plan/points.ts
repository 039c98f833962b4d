// The settings of single spectra of a sweep.
import { pressureRatio, pressureRatios, ZERO_CELSIUS } from '@dropspec/physics';
import {
  type CaseTable,
  isGivenAtGates,
  largestOf,
  type Point,
  profileOf,
  type SettingName,
  type Settings,
  smallestOf,
} from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import {
  axesOf,
  type Axis,
  type Column,
  firstValues,
  flattened,
  indicesAt,
  setColumns,
  sizeOf,
  type Stops,
} from './axes.ts';

/** A column's gates are mostly asked for one after the other. */
const latestRatios = new WeakMap<CaseTable, { key: string; ratios: Map<number, number> }>();

/** The pressure at a point's gate over that at the radar, through the temperatures of the gates at its time. */
function pressureRatioAtGate(settings: Settings, profile: CaseTable, point: Point): number {
  const { columns, length } = profile;
  const first = columns.temperature ? 0 : (point.time_index ?? 0) * length;
  const key = `${first} ${point.lapse_rate}`;
  if (latestRatios.get(profile)?.key !== key) {
    const temperatures = (columns.temperature ?? settings.temperature) as readonly number[];
    const gates = (columns.height as number[])
      .map((height, i) => ({ height, temperature: temperatures[first + i] + ZERO_CELSIUS }))
      .sort((a, b) => a.height - b.height);
    const lapseRate = (point.lapse_rate ?? NaN) / 1000;
    const radar = { height: 0, temperature: gates[0].temperature + lapseRate * gates[0].height };
    const levels = [radar, ...gates];
    const ratios = pressureRatios(
      levels.map(({ height }) => height),
      levels.map(({ temperature }) => temperature),
    );
    latestRatios.set(profile, { key, ratios: new Map(levels.map(({ height }, i) => [height, ratios[i]])) });
  }
  return latestRatios.get(profile)!.ratios.get(point.height!)!;
}

/** A point at the radar, with the air that its lapse rate gives at this height, m. */
export function aloft(point: Point, height: number): Point {
  const temperature = Number((point.temperature - ((point.lapse_rate ?? NaN) / 1000) * height).toFixed(9));
  const ratio = pressureRatio(height, point.temperature + ZERO_CELSIUS, temperature + ZERO_CELSIUS);
  return { ...point, temperature, pressure: point.pressure * ratio };
}

/** Takes a point's air from the radar up to its height, where the profile does not give it. */
export function atGate(settings: Settings, point: Point): Point {
  const profile = profileOf(settings);
  const { height } = point;
  if (!profile || height === undefined) return point;
  const [hasTemperatures, hasPressures] = (['temperature', 'pressure'] as const).map((name) =>
    isGivenAtGates(profile, name),
  );
  if (!hasTemperatures) return { ...aloft(point, height), ...(hasPressures && { pressure: point.pressure }) };
  return hasPressures
    ? point
    : { ...point, pressure: point.pressure * pressureRatioAtGate(settings, profile, point) };
}

/** A new point at these indices along these axes. Every other setting has its first value. */
export function pointAt(
  settings: Settings,
  axes: readonly Pick<Axis, 'columns'>[],
  indices: readonly number[],
): Point {
  const point = firstValues(settings);
  const heights = axes.findIndex(({ columns }) => columns.some(({ name }) => name === 'gate'));
  if (heights >= 0) setColumns(point, axes[heights].columns, indices[heights]);
  axes.forEach(({ columns }, i) => setColumns(point, columns, indices[i]));
  return atGate(settings, point);
}

export function firstPoint({ settings }: Pick<Sweep, 'settings'>): Point {
  return pointAt(settings, [], []);
}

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
  const isWanted = ({ name }: Column): boolean =>
    names.some((wanted) => wanted === name || (wanted === 'pressure' && name === 'time_index'));
  const stops = flattened(axesOf(sweep), isWanted).flatMap(({ columns, values }): Stops[] => {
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
