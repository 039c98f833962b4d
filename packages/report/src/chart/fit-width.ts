// Lays a figure out for the width that a page has for it.
import type { Figure, Panel } from './figure.ts';

/** px, beside each panel: its vertical axis, and the space to its neighbour. */
export const AXIS_ROOM = 70;
const COLOUR_BAR_ROOM = 95;
const MARGIN = 24;

/** px. Below this, a colour bar goes under the panels. */
const NARROW = 560;

/** Panels side by side shrink to this share of their width at most. Beyond that, they go below each other. */
const LEAST_SHARE = 0.6;

/** px. A panel stays at least this high, and is otherwise no higher than it is wide. */
const LEAST_HEIGHT = 220;

/** The figure within `room` px, as far as the widths of its axes can be foreseen. */
export function fittedTo(figure: Figure, room: number): Figure {
  const isNarrow = room < NARROW;
  const hasColourBar = !isNarrow && figure.rows.flat().some((panel) => 'values' in panel);
  const roomFor = (columns: number): number =>
    room - MARGIN - columns * AXIS_ROOM - (hasColourBar ? COLOUR_BAR_ROOM : 0);
  const [first] = figure.rows;
  const share = Math.min(1, roomFor(first.length) / first.reduce((sum, { width }) => sum + width, 0));
  if (first.length > 1 && share >= LEAST_SHARE) {
    const rows = figure.rows.map((row) =>
      row.map((panel) => ({ ...panel, width: Math.floor(share * panel.width) })),
    );
    return { ...figure, rows, isNarrow };
  }
  const width = Math.floor(first.length > 1 ? roomFor(1) : share * first[0].width);
  const stacked = (panel: Panel): Panel => ({
    ...panel,
    width,
    height: Math.min(panel.height, Math.max(width, LEAST_HEIGHT)),
    // Its neighbours, which had the titles, are no longer beside it.
    ...(first.length > 1 && { x: { ...panel.x, isUntitled: false }, y: { ...panel.y, isUntitled: false } }),
  });
  return { ...figure, rows: figure.rows.flat().map((panel) => [stacked(panel)]), isNarrow };
}
