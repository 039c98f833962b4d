import { extent, logTicks, position, titleLines } from './axes.ts';
import { cellEdges } from './cells.ts';
import type { HeatPanel } from './figure.ts';
import { hatching } from './hatching.ts';

/** Unlike any colour of the scales. */
const GREY = '#bbbbbb';

/** px. The further lines of an upright title run toward its colour bar. */
const LINE_HEIGHT = 15;

/** Those of the cells that are not grey. */
export function colouredValues({ values, remarks }: HeatPanel): number[] {
  return values.flatMap((column, i) => column.filter((_, j) => remarks?.[i][j]?.mark !== 'grey'));
}

function colourScale({ color }: HeatPanel, peers: readonly HeatPanel[]): { scale: object; ticks?: object } {
  const values = peers.flatMap((peer) => peer.color.range ?? colouredValues(peer));
  if (color.scale === 'log') {
    const [least, greatest] = extent(values.filter((value) => value > 0)) ?? [1, 10];
    const domain = least < greatest ? ([least, greatest] as const) : ([least / 2, least * 2] as const);
    return { scale: { type: 'log', scheme: 'viridis', domain, clamp: true }, ticks: logTicks(domain) };
  }
  const [least, greatest] = extent(values) ?? [0, 1];
  const reach = Math.max(-least, greatest) || 1;
  if (color.diverging) return { scale: { scheme: 'blueorange', domain: [-reach, reach] } };
  const margin = least < greatest ? 0 : reach / 10;
  return { scale: { scheme: 'viridis', domain: [least - margin, greatest + margin], clamp: true } };
}

/** Its colours span the values of all `peers`, among which it is. */
export function heatLayers(panel: HeatPanel, peers: readonly HeatPanel[], isNarrow: boolean): object[] {
  const { columns, rows, values, remarks, color, width, height } = panel;
  const [across, up] = [cellEdges(panel.x, columns), cellEdges(panel.y, rows)];
  const cells = across.flatMap(([x, x2], i) =>
    up.flatMap(([y, y2], j) =>
      Number.isFinite(values[i][j])
        ? [{ x, x2, y, y2, value: values[i][j], mark: remarks?.[i][j]?.mark }]
        : [],
    ),
  );
  const { scale, ticks } = colourScale(panel, peers);
  const length = isNarrow ? width : height;
  const title = titleLines(color.title, length);
  const legend = {
    ...(isNarrow
      ? { orient: 'bottom', tickCount: 4 }
      : { titleOrient: 'right', titlePadding: 10 + LINE_HEIGHT * (title.length - 1), tickCount: 6 }),
    title,
    gradientLength: length,
    ...ticks,
  };
  const [xSpan, ySpan] = [across, up].map((edges) => extent(edges.flat()) ?? ([0, 1] as const));
  const place = {
    x: { field: 'x', ...position(panel.x, xSpan, width, { isExact: true, isAcross: true }) },
    y: { field: 'y', ...position(panel.y, ySpan, height, { isExact: true }) },
    x2: { field: 'x2' },
    y2: { field: 'y2' },
  };
  // Cells overlap a little, which hides the seams between them.
  const rectangle = { type: 'rect', clip: true, x2Offset: 0.5, y2Offset: -0.5 };
  const grey = cells.filter(({ mark }) => mark === 'grey');
  const coloured = cells.filter(({ mark }) => mark !== 'grey');
  const hatched = cells.filter(({ mark }) => mark === 'hatched');
  const strokes = hatched.length > 0 && hatching(hatched, xSpan, ySpan, panel);
  return [
    grey.length > 0 && { data: { values: grey }, mark: { ...rectangle, fill: GREY }, encoding: place },
    {
      data: { values: coloured },
      mark: rectangle,
      encoding: {
        ...place,
        fill: { field: 'value', type: 'quantitative', scale: { ...scale, nice: false }, legend },
      },
    },
    // A light stroke beside a dark one shows on every colour.
    ...['white', 'black'].map(
      (stroke, xOffset) =>
        strokes && {
          data: { values: strokes },
          mark: { type: 'rule', clip: true, color: stroke, opacity: 0.45, xOffset, x2Offset: xOffset },
          encoding: place,
        },
    ),
  ].filter((layer) => typeof layer === 'object');
}
