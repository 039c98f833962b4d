// The names and units of a result, as a figure prints them.
import { type Dimension as ResultDimension, keptPart } from '@dropspec/results';
import { TIME_UNIT } from '@dropspec/sweep';
import type { Axis } from '../chart/figure.ts';
import { formatNumber, formatUtc, superscript } from '../chart/text.ts';
import type { Dimension } from '../views/plot-data.ts';

/** What the key itself, with spaces, would not say well: the title of an axis, and the symbol in a legend. */
const NAMES: Readonly<Record<string, readonly [title: string, symbol?: string]>> = {
  sigma: ['Standard deviation of the wind, σ', 'σ'],
  edr: ['Eddy dissipation rate, ε', 'ε'],
  edr_formula: ['Formula for σ from ε', 'ε formula'],
  time_scale: ['Time scale of the turbulence'],
  updraft: ['Updraft, positive up'],
  N0: ['Intercept, N₀', 'N₀'],
  Nw: ['Normalized intercept, Nw', 'Nw'],
  Lambda: ['Slope, Λ', 'Λ'],
  mu: ['Shape, μ', 'μ'],
  Dm: ['Mass-weighted diameter, Dm', 'Dm'],
  D0: ['Median volume diameter, D₀', 'D₀'],
  marshall_palmer: ['Marshall–Palmer rain rate', 'nominal rain rate'],
  height: ['Height above the radar'],
  mean_velocity: ['Mean velocity, positive down'],
  lwc: ['Liquid water content'],
  mass_weighted_diameter: ['Mass-weighted diameter'],
  specific_attenuation: ['One-way attenuation'],
  cloud_water: ['Cloud water content'],
  cloud_diameter: ['Effective diameter of the cloud'],
  notch_velocity: ['Mie notch, positive down'],
  notch_depth: ['Depth of the Mie notch'],
  signal_to_noise_ratio: ['Signal-to-noise ratio'],
};

/** The `-1` of `m s-1`, or the `-2.5` of `mm-2.5`. */
const EXPONENT = /(?<=[a-z)])-?[\d.]+/gi;

/** `m s-1` becomes `m s⁻¹`. A pure number has no unit. */
export function prettyUnit(unit: string = '1'): string {
  if (unit === '1') return '';
  return unit
    .replace('degC', '°C')
    .replace('degree', '°')
    .replace('-1-mu', '−1−μ')
    .replace(EXPONENT, (exponent) =>
      exponent.includes('.') ? `^(${exponent.replace('-', '−')})` : superscript(exponent),
    );
}

export function axisTitle(name: string, unit?: string): string {
  const title = NAMES[name]?.[0] ?? name[0].toUpperCase() + name.slice(1).replaceAll('_', ' ');
  return prettyUnit(unit) ? `${title} (${prettyUnit(unit)})` : title;
}

/** As `σ = 0.45 m s⁻¹`, from a value that has its unit. */
export function settingLabel(name: string, value: string): string {
  if (name === 'model') return `${value} model`;
  return name === 'time' ? value : `${NAMES[name]?.[1] ?? name.replaceAll('_', ' ')} = ${value}`;
}

/** With the fewest digits, from four up, that tell the values apart. */
export function withUnit(values: readonly number[], unit?: string): string[] {
  const texts = (digits: number): string[] =>
    values.map((value) => `${formatNumber(value, digits)} ${prettyUnit(unit)}`.trim().replace(/ °$/, '°'));
  return texts([4, 6, 9].find((digits) => new Set(texts(digits)).size === values.length) ?? 12);
}

/** Whether ascending values lie more evenly on a logarithmic axis. */
function isLogSpaced(values: readonly number[]): boolean {
  const [least, greatest] = [values[0], values[values.length - 1]];
  if (values.length < 3 || least <= 0 || greatest < 10 * least) return false;
  const median = (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
  return median < (Math.sqrt(least * greatest) + (least + greatest) / 2) / 2;
}

function scaleOf({ name, unit, values }: ResultDimension): Pick<Dimension, 'axis' | 'positions' | 'values'> {
  if (typeof values[0] === 'string') {
    const names = values.map(String);
    return { axis: { title: axisTitle(name), names }, positions: [...names.keys()], values: names };
  }
  const numbers = values.map(Number);
  if (unit === TIME_UNIT) {
    const positions = numbers.map((seconds) => 1000 * seconds);
    const axis: Axis = { title: `Time (UTC), from ${formatUtc(positions[0]).slice(0, 10)}`, scale: 'utc' };
    return { axis, positions, values: positions.map((time) => `${formatUtc(time)} UTC`) };
  }
  const axis: Axis = { title: axisTitle(name, unit), scale: isLogSpaced(numbers) ? 'log' : 'linear' };
  return { axis, positions: numbers, values: withUnit(numbers, unit) };
}

/** Beyond this many, the labels of cases would not fit along an axis. */
const MOST_NAMED = 24;

function settingsAlong({ coordinates = [] }: ResultDimension): Dimension['settings'] {
  return coordinates.flatMap(({ name, unit, values }) => {
    const sorted = values.filter((value): value is number => Number.isFinite(value)).sort((a, b) => a - b);
    if (unit === TIME_UNIT || sorted[0] === sorted.at(-1)) return [];
    const symbol = NAMES[name]?.[1];
    const title = symbol ? `${symbol} (${prettyUnit(unit)})`.replace(' ()', '') : axisTitle(name, unit);
    return [
      {
        name,
        axis: { title, scale: isLogSpaced(sorted) ? 'log' : 'linear' },
        values: values as number[],
      } as const,
    ];
  });
}

/** Cases go by their times, their labels, or else their numbers and settings. */
function casesOf(dimension: ResultDimension): Pick<Dimension, 'axis' | 'positions' | 'values' | 'labels'> {
  const { name, values: own, coordinates = [] } = dimension;
  const times = coordinates.find(({ unit }) => unit === TIME_UNIT);
  if (times?.values.every((time, i) => i === 0 || time > times.values[i - 1])) {
    const scale = scaleOf(times);
    return { ...scale, labels: scale.values };
  }
  const numbered = { axis: { title: `${axisTitle(name)}, by number` }, positions: [...own.keys()] };
  if (typeof own[0] === 'number') {
    const settingsAt = (i: number): string[] =>
      coordinates
        .filter(({ unit }) => unit !== TIME_UNIT)
        .map(({ name: setting, unit, values: { [i]: value } }) =>
          settingLabel(
            setting,
            typeof value === 'string' ? value : `${formatNumber(value, 3)} ${prettyUnit(unit)}`.trim(),
          ),
        );
    const labels = own.map((number, i) => `${name} ${number} (${settingsAt(i).slice(0, 4).join(', ')})`);
    return { ...numbered, positions: own.map(Number), values: own.map(String), labels };
  }
  // A legend tells its curves apart by their names.
  const isUnique = new Set(own).size === own.length && !own.includes('');
  const names = own.map((label, i) => (isUnique ? String(label) : `${label} (${i})`.trim()));
  return {
    ...(names.length > MOST_NAMED ? numbered : scaleOf({ ...dimension, values: names })),
    values: names,
    labels: names,
  };
}

/** A dimension of the result, cut down to these indices, whose values ascend. */
export function labelledDimension(whole: ResultDimension, indices: readonly number[]): Dimension {
  const dimension = keptPart(whole, indices);
  const { name, about, unit, coordinates } = dimension;
  const described = { name, about, ...(coordinates && { settings: settingsAlong(dimension) }) };
  if (coordinates && unit === undefined) return { ...described, ...casesOf(dimension) };
  const scale = scaleOf(dimension);
  return { ...described, ...scale, labels: scale.values.map((value) => settingLabel(name, value)) };
}
