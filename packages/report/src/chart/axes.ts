import type { Axis } from './figure.ts';
import { formatNumber, formatUtc, superscript } from './text.ts';

/** The least and greatest of the finite values, or undefined if there are none. */
export function extent(values: Iterable<number>): [number, number] | undefined {
  let [least, greatest] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value)) [least, greatest] = [Math.min(least, value), Math.max(greatest, value)];
  }
  return least <= greatest ? [least, greatest] : undefined;
}

/** A value as the tooltip shows it. */
export function valueText({ scale, names }: Axis, value: number): string {
  return names?.[value] ?? (scale === 'utc' ? formatUtc(value) : formatNumber(value, 5));
}

function labelled(values: number[], labels: readonly string[]): object {
  return { values, labelExpr: `${JSON.stringify(labels)}[indexof(${JSON.stringify(values)}, datum.value)]` };
}

function logTicks([least, greatest]: readonly [number, number]): object {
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
  return labelled(values, values.map(label));
}

const UTC_FORMATS = {
  milliseconds: '%M:%S.%L',
  seconds: '%H:%M:%S',
  minutes: '%H:%M',
  hours: '%H:%M',
  date: '%d %b',
  week: '%d %b',
  month: '%b %Y',
  quarter: '%b %Y',
  year: '%Y',
};

/** The Vega-Lite encoding of a field along an axis `length` px long, on which the data span `span`. */
export function position(
  axis: Axis,
  span: readonly [number, number],
  length: number,
  isExact = false,
): object {
  const { title, scale = 'linear', names, range } = axis;
  if (names) {
    const ticks = labelled([...names.keys()], names);
    const domain = [-0.5, names.length - 0.5];
    return { type: 'quantitative', scale: { domain, nice: false }, axis: { title, grid: false, ...ticks } };
  }
  const [least, greatest] = range ?? span;
  // An axis needs a length, even for one value.
  const margin = least < greatest ? 0 : scale === 'utc' ? 60_000 : Math.abs(least) / 10 || 1;
  const domain = [least - margin, greatest + margin] as const;
  const tickCount = Math.max(3, Math.round(length / (scale === 'utc' ? 90 : 55)));
  const ticks = scale === 'log' ? logTicks(domain) : scale === 'utc' ? { format: UTC_FORMATS } : {};
  const padding = range || isExact ? 0 : 10;
  return {
    type: scale === 'utc' ? 'temporal' : 'quantitative',
    scale: { type: scale, domain, nice: false, zero: false, padding },
    axis: { title, tickCount, ...ticks },
  };
}
