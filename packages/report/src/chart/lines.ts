import { extent, position } from './axes.ts';
import type { LinePanel, Series } from './figure.ts';

/** Every y that the panel draws. */
export function heightsOf({ series, zeroLine }: LinePanel): number[] {
  return [
    zeroLine ? [0] : [],
    ...series.flatMap(({ y, band }) => [y, band?.low ?? [], band?.high ?? []]),
  ].flat();
}

/** The points that are in the panel or next to it. */
function rowsOf(panel: LinePanel, { name, style: { color }, x, y, band }: Series): object[] {
  const [left, right] = panel.x.range ?? [-Infinity, Infinity];
  const [bottom, top] = panel.y.range ?? [-Infinity, Infinity];
  const farBelow = panel.y.scale === 'log' ? 0 : bottom - 4 * (top - bottom);
  const drawn = (value: number = NaN): number | null =>
    Number.isFinite(Math.max(value, farBelow)) ? Math.max(value, farBelow) : null;
  return x.flatMap((at, i) =>
    x[i + 1] < left || x[i - 1] > right
      ? []
      : [
          {
            name,
            color,
            x: Number.isFinite(at) ? at : null,
            y: drawn(y[i]),
            low: drawn(band?.low[i]),
            high: drawn(band?.high[i]),
          },
        ],
  );
}

/** Points where the style asks for them, and for a value between two gaps, which no line would show. */
function pointsOf({ style, x, y }: Series): object[] {
  const isGap = (i: number): boolean => Number.isNaN(y[i] ?? NaN);
  return x.flatMap((_, i) =>
    Number.isFinite(x[i] + y[i]) && (style.marks || (isGap(i - 1) && isGap(i + 1)))
      ? [{ color: style.color, x: x[i], y: y[i], size: style.marks && !style.isDense ? 30 : 8 }]
      : [],
  );
}

/** The legend's entries are `keyed`. */
export function lineLayers(panel: LinePanel, keyed: readonly Series[], legend: object | null): object[] {
  const { series } = panel;
  const xSpan = extent(series.flatMap(({ x }) => x)) ?? [0, 1];
  const x = { field: 'x', ...position(panel.x, xSpan, panel.width, { isAcross: true }) };
  const y = {
    field: 'y',
    ...position(panel.y, extent(heightsOf(panel)) ?? [0, 1], panel.height),
  };
  const byName = (range: unknown[]): object => ({
    field: 'name',
    type: 'ordinal',
    scale: { type: 'ordinal', domain: keyed.map(({ name }) => name), range },
    legend,
  });
  const colors = keyed.map(({ style }) => style.color);
  // In the legend, a series of points is a row of dots.
  const dashes = keyed.map(({ style }) =>
    style.marks === 'points' ? [4, 7] : style.dash.length > 0 ? style.dash : [1, 0],
  );
  const widths = keyed.map(({ style }) => (style.marks === 'points' ? 4 : style.width));
  const fill = { field: 'color', type: 'nominal', scale: null };
  const invalid = 'break-paths-filter-domains';
  const points = series.flatMap(pointsOf);
  const isDense = series.some(({ style }) => style.isDense);
  const banded = series.filter(({ band }) => band);
  return [
    panel.zeroLine && {
      data: { values: [{ y: 0 }] },
      mark: { type: 'rule', color: '#777', clip: true },
      encoding: { y },
    },
    banded.length > 0 && {
      data: { values: banded.flatMap((one) => rowsOf(panel, one)) },
      mark: { type: 'area', opacity: 0.25, clip: true, invalid },
      encoding: { x, y: { ...y, field: 'low' }, y2: { field: 'high' }, fill, detail: { field: 'name' } },
    },
    {
      data: { values: series.flatMap((one) => (one.style.marks === 'points' ? [] : rowsOf(panel, one))) },
      mark: {
        type: 'line',
        clip: true,
        strokeJoin: 'round',
        invalid,
        ...(panel.isUpright && { orient: 'horizontal' }),
      },
      encoding: {
        x,
        y,
        stroke: byName(colors),
        strokeDash: byName(dashes),
        strokeWidth: byName(widths),
      },
    },
    points.length > 0 && {
      data: { values: points },
      mark: { type: 'circle', opacity: isDense ? 0.5 : 1, clip: true },
      encoding: { x, y, fill, size: { field: 'size', type: 'quantitative', scale: null } },
    },
  ].filter((layer) => typeof layer === 'object');
}
