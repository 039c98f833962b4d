import { extent } from '../chart/axes.ts';
import { type Figure, inRows, type Panel } from '../chart/figure.ts';
import { heightsOf } from '../chart/lines.ts';
import { SPECTRUM_TITLE } from '../chart/spectrum-axes.ts';
import { drawnDimensions, hasPanelsAcross, type PlotState } from './plot-spec.ts';
import type { Drawing, GridDrawing, Size } from './drawing.ts';
import { drawHeatMap } from './heat-map.ts';
import { drawMoments } from './moments.ts';
import { drawProfile } from './profile.ts';
import { drawScatter } from './scatter.ts';
import { drawSpectra } from './spectra.ts';
import { type Dimension, dimensionNamed, HEIGHT, heldLabels, type PlotData } from './plot-data.ts';

function draw(table: PlotData, selection: PlotState, size: Size): Drawing {
  const along = dimensionNamed(table, selection.x);
  if (!along) return drawSpectra(table, selection, size);
  return (selection.view === 'moments' ? drawMoments : drawHeatMap)(table, selection, along, size);
}

/** Panels that are there to be compared get one vertical range. */
function withRangeOf(peers: readonly Panel[], panel: Panel): Panel {
  const heights = peers.flatMap((peer) => peer.y.range ?? ('series' in peer ? heightsOf(peer) : []));
  const [least, greatest] = extent(heights) ?? [0, 0];
  if (peers.length === 1 || panel.y.title === SPECTRUM_TITLE || least === greatest) return panel;
  const margin = 0.08 * (greatest - least);
  return { ...panel, y: { ...panel.y, range: [least - margin, greatest + margin] } };
}

/** Side by side, once for each value of `dimension`. */
function drawnAcross(table: PlotData, selection: PlotState, size: Size, dimension?: Dimension): GridDrawing {
  const drawings = (dimension?.labels ?? ['']).map((label, i) => {
    const place = dimension ? { ...selection.place, [dimension.name]: i } : selection.place;
    const {
      panels: [main, ...below],
      notes,
    } = draw(table, { ...selection, place }, size);
    const title = dimension ? `(${String.fromCodePoint(97 + i)}) ${label}` : main.title;
    // Panels above each other share the title of their axis.
    return {
      notes,
      panels: [{ ...main, title, x: below.length > 0 ? { ...main.x, isUntitled: true } : main.x }, ...below],
    };
  });
  const atLevel = (level: number): Panel[] => drawings.map(({ panels }) => panels[level]);
  const rows = inRows(drawings).flatMap((row) =>
    row[0].panels.map((_, level) => row.map(({ panels }) => withRangeOf(atLevel(level), panels[level]))),
  );
  return { rows, notes: drawings.flatMap(({ notes }) => notes) };
}

/** The same for a view that has several panels across, and so is repeated downward. */
function drawnDown(table: PlotData, selection: PlotState, size: Size, dimension?: Dimension): GridDrawing {
  const drawings = (dimension?.labels ?? [undefined]).map((title, i) => {
    const own = dimension ? { ...selection, place: { ...selection.place, [dimension.name]: i } } : selection;
    const {
      rows: [[first, ...others], ...below],
      notes,
    } =
      selection.view === 'profile'
        ? drawProfile(table, own, dimensionNamed(table, HEIGHT)!, size)
        : drawScatter(table, own, dimensionNamed(table, selection.x)!, size);
    return { rows: [[{ ...first, title }, ...others], ...below], notes };
  });
  return { rows: drawings.flatMap(({ rows }) => rows), notes: drawings.flatMap(({ notes }) => notes) };
}

/** The figure of a selection. With `repeated`, it is drawn once for each value of that dimension. */
export function resultFigure(table: PlotData, selection: PlotState, size: Size, repeated?: string): Figure {
  const layOut = hasPanelsAcross(selection) ? drawnDown : drawnAcross;
  const { rows, notes } = layOut(table, selection, size, dimensionNamed(table, repeated));
  const settings = [
    ...heldLabels(table, selection.place, [...drawnDimensions(selection), repeated]),
    ...table.context,
  ];
  return { title: settings.join(', '), notes: [[...new Set(notes)].join(' ')], rows };
}
