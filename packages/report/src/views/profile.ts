// A column of rain: its spectrogram against height, with the moments beside it.
import { cellEdges } from '../chart/cells.ts';
import type { HeatPanel, LinePanel } from '../chart/figure.ts';
import { nthStyle } from '../chart/styles.ts';
import { thin } from '../thin.ts';
import type { PlotState } from './plot-spec.ts';
import type { GridDrawing, Size } from './drawing.ts';
import { MOST_CELLS, spectrumField, thinningNote } from './heat-map.ts';
import { type Dimension, HEIGHT, rowAt, type PlotData } from './plot-data.ts';
import { axisOfValues } from './rounding.ts';

const MOMENTS = [
  ['reflectivity', 'Reflectivity (dBZ)'],
  ['mean_velocity', 'Mean velocity (m s⁻¹)'],
  ['spectrum_width', 'Width (m s⁻¹)'],
] as const;

/** The forms that a moment may have in a result, by the start of their names. */
const FORMS = [
  ['', 'of the drops'],
  ['attenuated_', 'attenuated'],
  ['observed_', 'as the radar reports it'],
] as const;

const MOST_GATES = 240;

export function drawProfile(
  table: PlotData,
  selection: PlotState,
  heights: Dimension,
  { width, height }: Size,
): GridDrawing {
  const gates = thin([...heights.positions.keys()], MOST_GATES);
  const places = gates.map((gate) => ({ ...selection.place, [HEIGHT]: gate }));
  const levels = gates.map((gate) => heights.positions[gate]);
  const field = spectrumField(table, selection, {
    columns: places.map((place) => [place]),
    mostRows: Math.floor(MOST_CELLS / gates.length),
  });
  const edges = cellEdges(heights.axis, levels);
  const y = { ...heights.axis, range: [edges[0][0], edges[edges.length - 1][1]] as const };
  const spectrogram: HeatPanel = {
    width: Math.round(0.34 * width),
    height,
    x: field.y,
    y,
    columns: field.rows,
    rows: levels,
    values: field.rows.map((_, bin) => field.values.map((spectrum) => spectrum[bin])),
    color: field.color,
    message: field.message,
    velocityAxis: 'x',
  };
  const beside = MOMENTS.map(([moment, title]): LinePanel => {
    const series = FORMS.flatMap(([start, name], n) => {
      const values = table.moments.find((variable) => variable.name === start + moment)?.values;
      return values
        ? [{ name, style: nthStyle(n), x: places.map((place) => values[rowAt(table, place)]), y: levels }]
        : [];
    });
    return {
      width: Math.round(0.15 * width),
      height,
      x: axisOfValues(
        title,
        series.flatMap(({ x }) => x),
      ),
      message: field.message,
      y: { ...y, isUntitled: true },
      series,
      isUpright: true,
    };
  });
  return {
    rows: [[spectrogram, ...beside]],
    notes: [...thinningNote(gates, heights.positions, HEIGHT), ...field.notes],
  };
}
