// What a panel holds at a place, for the pointer to read off. Places are in px, from the panel's top left.
import { cellEdges } from './cells.ts';
import type { Axis, Cell, HeatPanel, LinePanel, Panel, Series } from './figure.ts';
import { formatNumber, formatUtc } from './text.ts';

export type Point = Readonly<Record<'x' | 'y', number>>;

/** From an axis's values to px. */
export type Scales = Readonly<Record<'x' | 'y', (value: number) => number>>;

export interface Readout {
  readonly lines: readonly string[];
  /** Where it was read: along one axis for curves, and along both for a point. */
  readonly at?: Partial<Point>;
  readonly cell?: Cell;
}

/** A place on an axis, in words. */
export function reading({ title, scale, names }: Axis, value: number): string {
  return scale === 'utc' ? `${formatUtc(value)} UTC` : `${title}: ${names?.[value] ?? formatNumber(value)}`;
}

/** The index of the least of the distances, or −1 if none is finite. */
export function nearestOf(distances: readonly number[]): number {
  return distances.reduce((best, distance, i) => (distance < (distances[best] ?? Infinity) ? i : best), -1);
}

function ofCell(panel: HeatPanel, scales: Scales, pointer: Point): Readout | undefined {
  const [column, row] = (['x', 'y'] as const).map((axis) =>
    cellEdges(panel[axis], axis === 'x' ? panel.columns : panel.rows).findIndex(
      ([from, to]) => (scales[axis](from) - pointer[axis]) * (scales[axis](to) - pointer[axis]) <= 0,
    ),
  );
  if (column < 0 || row < 0) return undefined;
  const value = panel.values[column][row];
  return {
    cell: [column, row],
    lines: [
      reading(panel.x, panel.columns[column]),
      reading(panel.y, panel.rows[row]),
      `${panel.color.title}: ${Number.isFinite(value) ? formatNumber(value) : 'none'}`,
      ...(panel.remarks?.[column][row]?.lines ?? []),
    ],
  };
}

function ofScatter(panel: LinePanel, scales: Scales, pointer: Point): Readout | undefined {
  const points = panel.series.flatMap(({ name, labels, x, y }) =>
    x.map((_, i) => ({ label: labels?.[i] ?? name, x: x[i], y: y[i] })),
  );
  const nearest = points[
    nearestOf(points.map(({ x, y }) => Math.hypot(scales.x(x) - pointer.x, scales.y(y) - pointer.y)))
  ] as (typeof points)[number] | undefined;
  return (
    nearest && {
      at: { x: scales.x(nearest.x), y: scales.y(nearest.y) },
      lines: [nearest.label, reading(panel.x, nearest.x), reading(panel.y, nearest.y)],
    }
  );
}

/** Curves need not share their samples, as two radars do not share their bins. Each is read at its own nearest one. */
function ofCurves(panel: LinePanel, scales: Scales, pointer: Point): Readout | undefined {
  const [along, across] = panel.isUpright ? (['y', 'x'] as const) : (['x', 'y'] as const);
  const distanceTo = (stop: number): number => Math.abs(scales[along](stop) - pointer[along]);
  const samples = panel.series.map((series) => {
    const i = nearestOf(series[along].map(distanceTo));
    return { series, i, stop: series[along][i] };
  });
  const { stop: common } = samples[nearestOf(samples.map(({ stop }) => distanceTo(stop)))] ?? {};
  if (common === undefined) return undefined;
  function valueOf({ [along]: stops, [across]: values, band }: Series, i: number): string {
    const step = Math.abs(stops[i] - (stops[i - 1] ?? stops[i + 1])) || 0;
    if (!Number.isFinite(values[i]) || Math.abs(stops[i] - common) > step) return 'none';
    const hasBand = band && Number.isFinite(band.low[i]) && band.low[i] < band.high[i];
    return [
      formatNumber(values[i]),
      ...(hasBand ? [`(${formatNumber(band.low[i])} to ${formatNumber(band.high[i])})`] : []),
      ...(formatNumber(stops[i]) === formatNumber(common) ? [] : [`at ${formatNumber(stops[i])}`]),
    ].join(' ');
  }
  return {
    at: { [along]: scales[along](common) },
    lines: [
      reading(panel[along], common),
      panel[across].title,
      ...samples.map(({ series, i }) => `  ${series.name}: ${valueOf(series, i)}`),
    ],
  };
}

export function readoutAt(panel: Panel, scales: Scales, pointer: Point): Readout | undefined {
  if ('values' in panel) return ofCell(panel, scales, pointer);
  const isScatter = panel.series.every(({ style }) => style.marks === 'points');
  return (isScatter ? ofScatter : ofCurves)(panel, scales, pointer);
}
