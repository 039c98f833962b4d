import { extent, position, valueText } from './axes.ts';
import type { LinePanel, Series } from './figure.ts';

function finiteOrNull(value: number | undefined): number | null {
  return Number.isFinite(value) ? (value as number) : null;
}

function rowsOf({ name, x, y, band }: Series): object[] {
  return x.map((_, i) => ({
    name,
    x: x[i],
    y: finiteOrNull(y[i]),
    low: finiteOrNull(band?.low[i]),
    high: finiteOrNull(band?.high[i]),
  }));
}

/** Points where the style asks for them, and for a value between two gaps, which no line would show. */
function pointsOf({ name, style, x, y }: Series): object[] {
  const has = (i: number): boolean => Number.isFinite(y[i]);
  return x.flatMap((_, i) =>
    has(i) && (style.marks || (!has(i - 1) && !has(i + 1)))
      ? [{ name, x: x[i], y: y[i], size: style.marks ? 30 : 8 }]
      : [],
  );
}

/** A rule that follows the pointer, with the value of every series there. */
function hoverLayer(panel: LinePanel, x: object, id: string): object {
  const [least, greatest] = panel.x.range ?? [-Infinity, Infinity];
  const tips = new Map<number, string>();
  for (const { name, x: xs, y } of panel.series) {
    xs.forEach((at, i) => {
      if (at < least || at > greatest || !Number.isFinite(y[i])) return;
      const earlier = tips.get(at) ?? `${panel.x.title}: ${valueText(panel.x, at)}\n${panel.y.title}`;
      tips.set(at, `${earlier}\n  ${name}: ${valueText(panel.y, y[i])}`);
    });
  }
  const select = { type: 'point', fields: ['x'], nearest: true, on: 'pointermove', clear: 'pointerout' };
  return {
    data: { values: Array.from(tips, ([at, tip]) => ({ x: at, tip })) },
    params: [{ name: id, select }],
    mark: { type: 'rule', color: '#555' },
    encoding: {
      x,
      opacity: { condition: { param: id, empty: false, value: 1 }, value: 0 },
      tooltip: { field: 'tip' },
    },
  };
}

/** The legend's entries are `keyed`. With a `hoverId`, unique in the figure, the panel answers the pointer. */
export function lineLayers(
  panel: LinePanel,
  keyed: readonly Series[],
  legend: object | null,
  hoverId?: string,
): object[] {
  const { series } = panel;
  const ys = series.flatMap(({ y, band }) => [y, band?.low ?? [], band?.high ?? []].flat());
  const xSpan = extent(series.flatMap(({ x }) => x)) ?? [0, 1];
  const x = { field: 'x', ...position(panel.x, xSpan, panel.width) };
  const y = {
    field: 'y',
    ...position(panel.y, extent(panel.zeroLine ? [...ys, 0] : ys) ?? [0, 1], panel.height),
  };
  const byName = (range: unknown[], shown: object | null): object => ({
    field: 'name',
    type: 'ordinal',
    scale: { domain: keyed.map(({ name }) => name), range },
    legend: shown,
  });
  const colors = keyed.map(({ style }) => style.color);
  // In the legend, a series of points is a row of dots.
  const dashes = keyed.map(({ style }) =>
    style.marks === 'points' ? [3, 5] : [...style.dash, ...(style.dash.length > 0 ? [] : [1, 0])],
  );
  const widths = keyed.map(({ style }) => (style.marks === 'points' ? 3 : style.width));
  const fill = byName(colors, null);
  const invalid = 'break-paths-filter-domains';
  const points = series.flatMap(pointsOf);
  const banded = series.filter(({ band }) => band);
  return [
    panel.zeroLine && {
      data: { values: [{ y: 0 }] },
      mark: { type: 'rule', color: '#777', clip: true },
      encoding: { y },
    },
    banded.length > 0 && {
      data: { values: banded.flatMap(rowsOf) },
      mark: { type: 'area', opacity: 0.25, clip: true, invalid },
      encoding: { x, y: { ...y, field: 'low' }, y2: { field: 'high' }, fill },
    },
    {
      data: { values: series.filter(({ style }) => style.marks !== 'points').flatMap(rowsOf) },
      mark: { type: 'line', clip: true, strokeJoin: 'round', invalid },
      encoding: {
        x,
        y,
        stroke: byName(colors, legend),
        strokeDash: byName(dashes, legend),
        strokeWidth: byName(widths, legend),
      },
    },
    points.length > 0 && {
      data: { values: points },
      mark: { type: 'circle', opacity: 1, clip: true },
      encoding: { x, y, fill, size: { field: 'size', type: 'quantitative', scale: null } },
    },
    hoverId !== undefined && hoverLayer(panel, x, hoverId),
  ].filter((layer) => typeof layer === 'object');
}
