import { extent } from '../chart/axes.ts';
import { type Figure, inRows, type Panel } from '../chart/figure.ts';
import { heightsOf } from '../chart/lines.ts';
import { drawnBy, type Selection } from './choice.ts';
import type { Drawing, Size } from './drawing.ts';
import { drawHeatMap } from './heat-map.ts';
import { drawMoments } from './moments.ts';
import { drawSpectra } from './spectra.ts';
import { dimensionNamed, heldLabels, type Table } from './table.ts';

function draw(table: Table, selection: Selection, size: Size): Drawing {
  const along = dimensionNamed(table, selection.x);
  if (!along) return drawSpectra(table, selection, size);
  return (selection.view === 'moments' ? drawMoments : drawHeatMap)(table, selection, along, size);
}

/** Panels that are there to be compared get one vertical range. */
function withRangeOf(peers: readonly Panel[], panel: Panel): Panel {
  const [least, greatest] = extent(peers.flatMap((peer) => ('series' in peer ? heightsOf(peer) : []))) ?? [
    0, 0,
  ];
  if (peers.length === 1 || panel.y.range || least === greatest) return panel;
  const margin = 0.08 * (greatest - least);
  return { ...panel, y: { ...panel.y, range: [least - margin, greatest + margin] } };
}

/** The figure of a selection. With `repeated`, it is drawn once for each value of that dimension. */
export function resultFigure(table: Table, selection: Selection, size: Size, repeated?: string): Figure {
  const dimension = dimensionNamed(table, repeated);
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
  const settings = [
    ...heldLabels(table, selection.place, [...drawnBy(selection), repeated]),
    ...table.context,
  ];
  return {
    title: settings.join(', '),
    notes: [[...new Set(drawings.flatMap(({ notes }) => notes))].join(' ')],
    rows,
  };
}
