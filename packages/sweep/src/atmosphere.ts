// Settings by height and time, on the levels that they were given on. `run` takes them to its gates, and `retrieve` and
// `compare` to each spectrum, both through `settingAtHeight`.
import { pressureRatio, pressureRatios, ZERO_CELSIUS } from '@dropspec/physics';
import { valueBetween } from './settings/cases/gaps.ts';
import { aloft } from './plan/points.ts';
import { PROFILE_DEFAULTS } from './settings/read-settings.ts';
import type { CaseValue, Point, SettingName } from './settings/settings.ts';

export interface Levels {
  /** Above the radar, m: ascending and distinct. */
  readonly heights: readonly number[];
  /** NaN only where there is no rain to describe. */
  readonly values: readonly CaseValue[];
}

export interface Sounding {
  /** Seconds since 1970 (UTC). */
  readonly time?: number;
  readonly settings: Readonly<Partial<Record<SettingName, Levels>>>;
}

/** At least one sounding. Several have times, in ascending order. */
export type Atmosphere = readonly Sounding[];

/** These change slowly enough to be continued below a sounding's lowest level. */
const OF_THE_AIR: readonly string[] = [
  'temperature',
  'pressure',
  'relative_humidity',
  'horizontal_wind',
  'updraft',
  'cloud_water',
];
/** m. A model's ground, or a launch site, may lie this far above a radar in a valley. */
const FARTHEST_DOWN = 500;

export function namesIn(atmosphere: Atmosphere): SettingName[] {
  return [...new Set(atmosphere.flatMap(({ settings }) => Object.keys(settings) as SettingName[]))];
}

/** The first place in an ascending list whose value is at least `wanted`. */
function firstFrom(count: number, valueAt: (place: number) => number, wanted: number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (valueAt(middle) < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The value of the lowest or the highest level, taken on to `height` along the usual lapse rate. */
function continued(sounding: Sounding, name: SettingName, level: number, height: number): CaseValue {
  const { heights, values } = sounding.settings[name]!;
  const rise = height - heights[level];
  const cooling = (PROFILE_DEFAULTS.lapse_rate / 1000) * rise;
  if (name === 'temperature') return Number((Number(values[level]) - cooling).toPrecision(12));
  if (name !== 'pressure') return values[level];
  const kelvin = Number(settingAtHeight(sounding, 'temperature', heights[level]) ?? 15) + ZERO_CELSIUS;
  return Number((Number(values[level]) * pressureRatio(rise, kelvin, kelvin - cooling)).toPrecision(12));
}

/** Linear in height. Undefined where the sounding does not reach. */
export function settingAtHeight(
  sounding: Sounding,
  name: SettingName,
  height: number,
): CaseValue | undefined {
  const { heights = [], values = [] } = sounding.settings[name] ?? {};
  const above = firstFrom(heights.length, (level) => heights[level], height);
  if (above === heights.length) return undefined;
  if (heights[above] === height) return values[above];
  if (above > 0) {
    const share = (height - heights[above - 1]) / (heights[above] - heights[above - 1]);
    return valueBetween(name, values[above - 1], values[above], share);
  }
  const isNear = OF_THE_AIR.includes(name) && heights[0] - height <= FARTHEST_DOWN;
  return isNear ? continued(sounding, name, 0, height) : undefined;
}

/** The hydrostatic pressure at a height over that at the radar, through a sounding's temperatures. */
function pressureRatioAt(sounding: Sounding, top: number): number {
  const heights = [0, ...sounding.settings.temperature!.heights.filter((one) => one > 0 && one < top), top];
  const kelvins = heights.map((height) => Number(nearestAir(sounding, 'temperature', height)) + ZERO_CELSIUS);
  return pressureRatios(heights, kelvins).at(-1)!;
}

function nearestAir(sounding: Sounding, name: SettingName, height: number): CaseValue {
  const { heights } = sounding.settings[name]!;
  const end = height < heights[0] ? 0 : heights.length - 1;
  return settingAtHeight(sounding, name, height) ?? continued(sounding, name, end, height);
}

export interface Surroundings {
  readonly point: Point;
  /** False where the atmosphere had to be continued beyond its heights or its times. */
  readonly isCovered: boolean;
}

/** The soundings before and after a time that have a setting. Beyond their ends, both are the nearest. */
function around(atmosphere: Atmosphere, name: SettingName, time: number): [Sounding, Sounding] {
  const has = (place: number): boolean => Boolean(atmosphere[place].settings[name]);
  let after = firstFrom(atmosphere.length, (place) => atmosphere[place].time!, time);
  let before = atmosphere[after]?.time === time ? after : after - 1;
  while (before >= 0 && !has(before)) before--;
  while (after < atmosphere.length && !has(after)) after++;
  return [atmosphere[before] ?? atmosphere[after], atmosphere[after] ?? atmosphere[before]];
}

/** Whether a time lies within the soundings, or no farther outside than the two nearest are apart. */
function spans(atmosphere: Atmosphere, time: number): boolean {
  const [first, second, lastButOne, last] = [0, 1, -2, -1].map((place) => atmosphere.at(place)?.time ?? NaN);
  return atmosphere.length === 1 || (time >= 2 * first - second && time <= 2 * last - lastButOne);
}

/** A point at the radar, taken to a height (m) and a time. What the atmosphere lacks follows from the lapse rate. */
export function surroundingsOf(
  radar: Point,
  atmosphere: Atmosphere | undefined,
  height: number,
  time: number = NaN,
): Surroundings {
  const point: Record<string, unknown> = { ...aloft(radar, height) };
  if (!atmosphere) return { point: point as Point, isCovered: true };
  let isCovered = spans(atmosphere, time);
  function atTime(name: SettingName, valueIn: (sounding: Sounding) => CaseValue): CaseValue {
    const [before, after] = around(atmosphere!, name, time);
    if (before === after) return valueIn(before);
    return valueBetween(
      name,
      valueIn(before),
      valueIn(after),
      (time - before.time!) / (after.time! - before.time!),
    );
  }
  const names = namesIn(atmosphere);
  for (const name of names) {
    point[name] = atTime(name, (sounding) => {
      const value = settingAtHeight(sounding, name, height);
      isCovered &&= value !== undefined;
      return value ?? nearestAir(sounding, name, height);
    });
  }
  if (names.includes('temperature') && !names.includes('pressure'))
    point.pressure = atTime('temperature', (sounding) => radar.pressure * pressureRatioAt(sounding, height));
  return { point: point as Point, isCovered };
}
