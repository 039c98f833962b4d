// Cases that fill a space, such as a Latin hypercube: each moment against each setting.
import type { LinePanel } from '../chart/figure.ts';
import { nthStyle } from '../chart/styles.ts';
import { thin } from '../thin.ts';
import { MAIN_MOMENTS, type PlotState } from './plot-spec.ts';
import type { GridDrawing, Size } from './drawing.ts';
import { thinningNote } from './heat-map.ts';
import { type Dimension, momentNamed, rowAt, type PlotData } from './plot-data.ts';
import { axisOfValues } from './rounding.ts';
import { whyEmpty } from './why-empty.ts';

const MOST_POINTS = 1500;
const MOST_SETTINGS = 6;

export function drawScatter(
  table: PlotData,
  { variable, place }: PlotState,
  cases: Dimension,
  size: Size,
): GridDrawing {
  const indices = thin([...cases.positions.keys()], MOST_POINTS);
  const all = cases.settings ?? [];
  const settings = all.slice(0, MOST_SETTINGS);
  const names = variable === MAIN_MOMENTS ? ['reflectivity', 'mean_velocity', 'spectrum_width'] : [variable];
  const style = { ...nthStyle(1), marks: 'points', isDense: indices.length > 100 } as const;
  const width = Math.max(110, Math.round(size.width / Math.max(2, settings.length)) - 20);
  const places = indices.map((i) => ({ ...place, [cases.name]: i }));
  const labels = indices.map((i) => cases.labels[i]);
  const rows = names.map((name, level) => {
    const { title, values } = momentNamed(table, name);
    const y = places.map((own) => values[rowAt(table, own)]);
    return settings.map(({ axis, values: along }, column): LinePanel => ({
      width,
      height: names.length > 1 ? 190 : size.height,
      x: { ...axis, isUntitled: level < names.length - 1 },
      y: { ...axisOfValues(title.replace(', positive down', ''), y), isUntitled: column > 0 },
      series: [{ name: cases.name, style, x: indices.map((i) => along[i]), y, labels }],
      message: whyEmpty(table, name, places, y),
    }));
  });
  return {
    rows,
    notes: [
      ...thinningNote(indices, cases.positions, cases.name),
      ...thinningNote(settings, all, 'the settings'),
    ],
  };
}
