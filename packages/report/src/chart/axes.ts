import type { Axis } from './figure.ts';
import { CHARACTER_WIDTH, formatNumber, superscript, wrap } from './text.ts';

/** The least and greatest of the finite values, or undefined if there are none. */
export function extent(values: Iterable<number>): [number, number] | undefined {
  let [least, greatest] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value)) [least, greatest] = [Math.min(least, value), Math.max(greatest, value)];
  }
  return least <= greatest ? [least, greatest] : undefined;
}

function labelled(values: number[], labels: readonly string[]): object {
  return { values, labelExpr: `${JSON.stringify(labels)}[indexof(${JSON.stringify(values)}, datum.value)]` };
}

export function logTicks([least, greatest]: readonly [number, number]): object {
  const [first, last] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(greatest))];
  const decades = Math.log10(greatest / least);
  if (decades < 1) return { format: '~g' };
  const exponents = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const values = exponents
    .filter((exponent) => decades < 9 || exponent % 2 === 0)
    .flatMap((exponent) => (decades < 2.5 ? [1, 2, 5] : [1]).map((digit) => Number(`${digit}e${exponent}`)))
    .filter((value) => value >= least * 0.999 && value <= greatest * 1.001);
  const asPowers = decades >= 2.5 && (first < -3 || last > 4);
  const label = (value: number): string =>
    asPowers ? `10${superscript(Math.round(Math.log10(value)))}` : formatNumber(value);
  return { ...labelled(values, values.map(label)), labelOverlap: 'parity', labelSeparation: 6 };
}

const UTC_FORMATS = {
  milliseconds: '%M:%S.%L',
  seconds: '%H:%M:%S',
  minutes: '%H:%M',
  hours: '%H:%M',
  date: '%d %b',
  week: '%d %b',
  month: '%d %b',
  quarter: '%d %b',
  year: '%d %b %Y',
};

/** px. A longer name along an axis is cut short. */
const WIDEST_NAME = 130;

/** A title may be this much longer than its axis, px. */
const TITLE_OVERHANG = 30;

export function titleLines(title: string, length: number): string[] {
  return wrap(title, (length + TITLE_OVERHANG) / CHARACTER_WIDTH.axis);
}

interface Placement {
  /** Whether the data reach the ends of the axis, as the cells of a heat map do. */
  readonly isExact?: boolean;
  readonly isAcross?: boolean;
}

/** The Vega-Lite encoding of a field along an axis `length` px long, on which the data span `span`. */
export function position(
  axis: Axis,
  span: readonly [number, number],
  length: number,
  { isExact = false, isAcross = false }: Placement = {},
): object {
  const { scale = 'linear', names, range } = axis;
  const title = axis.isUntitled ? null : titleLines(axis.title, length);
  if (names) {
    const ticks = labelled([...names.keys()], names);
    const domain = [-0.5, names.length - 0.5];
    const widest = CHARACTER_WIDTH.note * Math.max(...names.map((name) => name.length));
    const slanted = isAcross && widest > length / names.length && { labelAngle: -40 };
    const labels = { ...ticks, ...slanted, labelLimit: WIDEST_NAME };
    return { type: 'quantitative', scale: { domain, nice: false }, axis: { title, grid: false, ...labels } };
  }
  const [least, greatest] = range ?? span;
  // An axis needs a length, even for one value.
  const margin = least < greatest ? 0 : scale === 'utc' ? 60_000 : Math.abs(least) / 10 || 1;
  const domain = [least - margin, greatest + margin] as const;
  const tickCount = Math.max(3, Math.round(length / (scale === 'utc' ? 90 : length > 450 ? 65 : 42)));
  const ticks = scale === 'log' ? logTicks(domain) : scale === 'utc' ? { format: UTC_FORMATS } : {};
  const padding = range || isExact ? 0 : 10;
  return {
    type: scale === 'utc' ? 'temporal' : 'quantitative',
    // As an expression, because Vega-Lite reads the times of x and of x2 differently.
    scale: {
      type: scale,
      domain: { expr: JSON.stringify(domain) },
      nice: false,
      padding,
      ...(scale === 'linear' && { zero: false }),
    },
    axis: { title, tickCount, ...ticks },
  };
}
