import type { TopLevelSpec } from 'vega-lite';
import type { Figure, LinePanel, Panel, Series } from './figure.ts';
import { AXIS_ROOM } from './fit-width.ts';
import { colouredValues, heatLayers } from './heat.ts';
import { lineLayers } from './lines.ts';
import { CHARACTER_WIDTH, wrap } from './text.ts';

const INK = '#111111';
const TYPE = {
  labelFontSize: 12,
  titleFontSize: 13,
  titleFontWeight: 'normal',
  labelColor: INK,
  titleColor: INK,
};
const CONFIG = {
  font: 'Helvetica, Arial, sans-serif',
  aria: false,
  locale: { number: { decimal: '.', thousands: '', grouping: [3], currency: ['', ''] } },
  view: { stroke: INK, strokeWidth: 1 },
  axis: {
    ...TYPE,
    domain: false,
    tickColor: INK,
    gridColor: INK,
    gridOpacity: 0.09,
    titlePadding: 8,
    labelFlush: false,
    labelLimit: 0,
  },
  legend: {
    ...TYPE,
    labelFontSize: 13,
    labelLimit: 0,
    titleLimit: 0,
    symbolSize: 700,
    symbolLimit: 0,
    rowPadding: -8,
  },
  title: { anchor: 'start', color: INK, subtitleColor: '#444444', subtitleFontSize: 12, subtitlePadding: 5 },
};

/** px. */
const LEGEND_SYMBOL = 58;

/** Fills a short row. */
const BLANK = { data: { values: [] }, mark: 'point', view: { stroke: null } };

/** Keeps titles level, whether or not a panel has a tick label at its very top. */
const HEADROOM = { data: { values: [{}] }, mark: { type: 'point', x: 0, y: -7, size: 1, opacity: 0 } };

function hasLines(panel: Panel): panel is LinePanel {
  return 'series' in panel;
}

function heading(title: string = '', notes: readonly string[] = [], width: number): object {
  const text = wrap(title, width / CHARACTER_WIDTH.title);
  const subtitle = notes.flatMap((note) => wrap(note, width / CHARACTER_WIDTH.note));
  // Vega draws no subtitle without a title.
  return { text: text.length > 0 ? text : ' ', ...(subtitle.length > 0 && { subtitle }) };
}

function legendBelow(series: readonly Series[], width: number): object {
  const entries = series.map(({ name }) => LEGEND_SYMBOL + CHARACTER_WIDTH.axis * name.length);
  const fitsOneRow = entries.reduce((sum, entry) => sum + entry) <= width;
  const rows = fitsOneRow
    ? 1
    : Math.ceil(series.length / Math.max(1, Math.floor(width / Math.max(...entries))));
  const columns = Math.ceil(series.length / rows);
  return {
    title: null,
    orient: 'bottom',
    direction: 'horizontal',
    columns,
    columnPadding: 18,
    offset: 8,
    labelLimit: width - LEGEND_SYMBOL,
  };
}

function ownLegend({ legend, series, width }: LinePanel): object | null {
  if (legend === 'bottom') return legendBelow(series, width);
  return legend ? { title: null, orient: legend, offset: 6, labelLimit: width - LEGEND_SYMBOL } : null;
}

/** No panel is empty without a word. */
function messageLayers(panel: Panel): object[] {
  const values = hasLines(panel)
    ? panel.series.flatMap(({ x, y }) => x.map((at, i) => at + y[i]))
    : colouredValues(panel);
  const message = panel.message ?? (values.some(Number.isFinite) ? undefined : 'No value here');
  if (message === undefined) return [];
  const text = wrap(message, panel.width / CHARACTER_WIDTH.title);
  // Above the middle, where the line of a difference of zero runs.
  const mark = { type: 'text', text, fontSize: 14, dy: -17 * text.length + 5, lineHeight: 17 };
  return [{ data: { values: [{}] }, mark }];
}

/** Vega names a panel's group and scales after it. */
export function panelName(index: number): string {
  return `panel${index}`;
}

/** The Vega-Lite specification of a figure. */
export function specificationOf(figure: Figure): TopLevelSpec {
  const { rows, title, notes = [] } = figure;
  const panels = rows.flat();
  const columns = rows[0].length;
  const width = rows[0].reduce((sum, panel) => sum + panel.width + AXIS_ROOM, -AXIS_ROOM / 2);
  const linePanels = panels.filter(hasLines);
  const maps = panels.filter((panel) => 'color' in panel);
  const sharesLegend = linePanels.every(({ legend }) => legend === undefined);
  const all = [...new Map(linePanels.flatMap(({ series }) => series).map((one) => [one.name, one])).values()];
  const shared = all.length > 1 ? legendBelow(all, width) : null;

  function layersOf(panel: Panel): object[] {
    if (!hasLines(panel))
      return heatLayers(panel, figure.hasOwnColours ? [panel] : maps, figure.isNarrow ?? false);
    return sharesLegend ? lineLayers(panel, all, shared) : lineLayers(panel, panel.series, ownLegend(panel));
  }
  function viewOf(panel: Panel | undefined): object {
    if (!panel) return BLANK;
    const title = panel.title && {
      ...heading(panel.title, panel.subtitle, panel.width),
      fontSize: 13,
      frame: 'group',
    };
    return {
      name: panelName(panels.indexOf(panel)),
      width: panel.width,
      height: panel.height,
      ...(title && { title }),
      layer: [HEADROOM, ...layersOf(panel), ...messageLayers(panel)],
    };
  }
  const resolution = sharesLegend ? 'shared' : 'independent';
  return {
    background: 'white',
    padding: 12,
    config: CONFIG,
    ...((title || notes.some(Boolean)) && {
      title: { ...heading(title, notes, width), fontSize: 14, offset: 14 },
    }),
    columns,
    spacing: 22,
    align: 'each',
    concat: rows.flatMap((row) => rows[0].map((_, column) => viewOf(row[column]))),
    resolve: {
      scale: {
        stroke: resolution,
        strokeDash: resolution,
        strokeWidth: resolution,
        // Below stacked panels, a shared colour bar would stand far from its map, beside the legend.
        ...((figure.hasOwnColours || (figure.isNarrow && linePanels.length > 0)) && { fill: 'independent' }),
      },
    },
  } as TopLevelSpec;
}
