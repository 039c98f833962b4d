import { extent, position, reading, titleLines } from './axes.ts';
import { cellEdges } from './cells.ts';
import type { HeatPanel } from './figure.ts';
import { formatNumber } from './text.ts';

/** Its colours span the values of all `peers`, among which it is. */
export function heatLayers(
  panel: HeatPanel,
  peers: readonly HeatPanel[],
  hasHover: boolean,
  isNarrow: boolean,
): object[] {
  const { columns, rows, values, color } = panel;
  const [across, up] = [cellEdges(panel.x, columns), cellEdges(panel.y, rows)];
  const tip = (i: number, j: number): string =>
    `${reading(panel.x, columns[i])}\n${reading(panel.y, rows[j])}\n${color.title}: ${formatNumber(values[i][j])}`;
  const cells = across.flatMap(([x, x2], i) =>
    up.flatMap(([y, y2], j) =>
      Number.isFinite(values[i][j])
        ? [{ x, x2, y, y2, value: values[i][j], ...(hasHover && { tip: tip(i, j), cell: [i, j] }) }]
        : [],
    ),
  );
  const [least, greatest] = extent(peers.flatMap((peer) => peer.color.range ?? peer.values.flat())) ?? [0, 1];
  const reach = Math.max(-least, greatest) || 1;
  const scale = color.diverging
    ? { scheme: 'blueorange', domain: [-reach, reach] }
    : { scheme: 'viridis', domain: [least, greatest], clamp: true };
  const legend = isNarrow
    ? {
        orient: 'bottom',
        title: titleLines(color.title, panel.width),
        gradientLength: panel.width,
        tickCount: 4,
      }
    : {
        titleOrient: 'right',
        title: titleLines(color.title, panel.height),
        titlePadding: 10,
        gradientLength: panel.height,
        tickCount: 6,
      };
  return [
    {
      data: { values: cells },
      // Cells overlap a little, which hides the seams between them.
      mark: { type: 'rect', clip: true, x2Offset: 0.5, y2Offset: -0.5 },
      encoding: {
        x: {
          field: 'x',
          ...position(panel.x, extent(across.flat()) ?? [0, 1], panel.width, {
            isExact: true,
            isAcross: true,
          }),
        },
        y: { field: 'y', ...position(panel.y, extent(up.flat()) ?? [0, 1], panel.height, { isExact: true }) },
        x2: { field: 'x2' },
        y2: { field: 'y2' },
        fill: { field: 'value', type: 'quantitative', scale: { ...scale, nice: false }, legend },
        ...(hasHover && { tooltip: { field: 'tip' } }),
      },
    },
  ];
}
