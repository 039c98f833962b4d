import { extent, position, valueText } from './axes.ts';
import type { Axis, HeatPanel } from './figure.ts';
import { formatNumber } from './text.ts';

/** A step in time this many times the usual one is a gap in the record, and stays blank. */
const GAP_STEPS = 2.5;

/** Where each cell begins and ends: halfway to its neighbours, on the axis's own scale. */
export function cellEdges({ scale }: Axis, centres: readonly number[]): [number, number][] {
  const [onto, back] = scale === 'log' ? [Math.log, Math.exp] : [Number, Number];
  const sorted = [...new Set(centres.map(onto))].sort((a, b) => a - b);
  const steps = sorted.slice(1).map((value, i) => value - sorted[i]);
  const usual = steps.toSorted((a, b) => a - b)[(steps.length - 1) >> 1] ?? (scale === 'utc' ? 60_000 : 1);
  const reach = (step: number = usual): number =>
    (scale === 'utc' && step > GAP_STEPS * usual ? usual : step) / 2;
  const places = new Map(sorted.map((value, i) => [value, i]));
  return centres.map(onto).map((centre) => {
    const i = places.get(centre) ?? 0;
    return [back(centre - reach(steps[i - 1] ?? steps[i])), back(centre + reach(steps[i] ?? steps[i - 1]))];
  });
}

export function heatLayers(panel: HeatPanel, hasHover: boolean): object[] {
  const { columns, rows, values, color } = panel;
  const [across, up] = [cellEdges(panel.x, columns), cellEdges(panel.y, rows)];
  const tip = (i: number, j: number): string =>
    `${panel.x.title}: ${valueText(panel.x, columns[i])}\n${panel.y.title}: ${valueText(panel.y, rows[j])}\n` +
    `${color.title}: ${formatNumber(values[i][j])}`;
  const cells = across.flatMap(([x, x2], i) =>
    up.flatMap(([y, y2], j) =>
      Number.isFinite(values[i][j])
        ? [{ x, x2, y, y2, value: values[i][j], ...(hasHover && { tip: tip(i, j) }) }]
        : [],
    ),
  );
  const [least, greatest] = color.range ?? extent(values.flat()) ?? [0, 1];
  const reach = Math.max(-least, greatest) || 1;
  const scale = color.diverging
    ? { scheme: 'blueorange', domain: [-reach, reach] }
    : { scheme: 'viridis', domain: [least, greatest], clamp: true };
  const legend = { title: color.title, titleOrient: 'right', gradientLength: panel.height, tickCount: 6 };
  const paint = { field: 'value', type: 'quantitative', scale: { ...scale, nice: false } };
  return [
    {
      data: { values: cells },
      // An outline of the cell's own colour hides the seams between cells.
      mark: { type: 'rect', clip: true, strokeWidth: 0.6 },
      encoding: {
        x: { field: 'x', ...position(panel.x, extent(across.flat()) ?? [0, 1], panel.width, true) },
        y: { field: 'y', ...position(panel.y, extent(up.flat()) ?? [0, 1], panel.height, true) },
        x2: { field: 'x2' },
        y2: { field: 'y2' },
        fill: { ...paint, legend },
        stroke: { ...paint, legend: null },
        ...(hasHover && { tooltip: { field: 'tip' } }),
      },
    },
  ];
}
