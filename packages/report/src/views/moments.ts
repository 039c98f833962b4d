import { cellEdges } from '../chart/cells.ts';
import type { LinePanel, Series, Style } from '../chart/figure.ts';
import { differenceStyle } from '../chart/styles.ts';
import type { PlotState } from './plot-spec.ts';
import { BAND_NOTE, overlaidDifferences, overlayOf } from './overlay.ts';
import {
  type Dimension,
  dimensionNamed,
  frequenciesAlong,
  momentNamed,
  type Place,
  placesOf,
  rowAt,
  type PlotData,
} from './plot-data.ts';
import type { Drawing, Size } from './drawing.ts';
import { axisOfValues, beyondRounding, whyNoDifference } from './rounding.ts';
import { whyEmpty } from './why-empty.ts';

/** Beyond this many values, their marks would hide the line. */
const MOST_MARKED = 30;

/** The indices along a dimension, with NaN wherever a record of times has a gap that no line should bridge. */
function stopsAlong({ axis, positions }: Dimension): number[] {
  const cells = cellEdges(axis, positions);
  return positions.flatMap((_, i) =>
    axis.scale === 'utc' && i > 0 && cells[i][0] - cells[i - 1][1] > 1 ? [NaN, i] : [i],
  );
}

export function drawMoments(
  table: PlotData,
  selection: PlotState,
  along: Dimension,
  { width, height }: Size,
): Drawing {
  const { title, differenceUnit, values, errors } = momentNamed(table, selection.variable);
  const stops = stopsAlong(along);
  const x = stops.map((stop, i) => along.positions[stop] ?? along.positions[stops[i - 1]] + 1);
  const marks = stops.length <= MOST_MARKED ? 'line and points' : undefined;
  const read = (from: Float32Array | undefined, place: Place): number[] =>
    stops.map((stop) => from?.[rowAt(table, { ...place, [along.name]: stop })] ?? NaN);

  function seriesOf(name: string, style: Style, y: number[], error: number[]): Series {
    const band = { low: y.map((value, i) => value - error[i]), high: y.map((value, i) => value + error[i]) };
    return {
      name,
      style: { ...style, marks },
      x,
      y,
      band: error.some((size) => size > 0) ? band : undefined,
    };
  }

  const { curves, notes } = overlayOf(table, selection, selection.variable);
  const series = curves.map(({ name, style, place }) =>
    seriesOf(name, style, read(values, place), read(errors, place)),
  );
  const drawn = series.flatMap(({ y }) => y);
  const shown = curves.flatMap(({ place }) => along.positions.map((_, i) => ({ ...place, [along.name]: i })));
  const message = whyEmpty(table, selection.variable, shown, drawn);
  const panels: LinePanel[] = [
    { width, height, x: along.axis, y: axisOfValues(title, drawn), series, message },
  ];
  const differences = overlaidDifferences(table, selection).map((difference) => {
    const places = placesOf(difference, selection.place);
    const [own, baseline] = places.map((place) => read(values, place));
    const y = own.map((value, i) => beyondRounding(value, baseline[i], title));
    // The convolution model has no sampling error of its own.
    return seriesOf(difference.name, difference.style, y, read(errors, places[0]));
  });
  if (differences.length > 0) {
    const y = { title: differenceUnit ? `Difference (${differenceUnit})` : 'Difference' };
    panels.push({
      width,
      height: Math.round(0.5 * height),
      x: along.axis,
      y,
      series: differences,
      zeroLine: true,
      message: whyNoDifference(differences.flatMap((one) => one.y)),
    });
  }
  const frequencies = frequenciesAlong(dimensionNamed(table, selection.overlay));
  if (frequencies && selection.variable.endsWith('reflectivity')) {
    const bands = curves.map(({ place }) => frequencies[place[selection.overlay!]]);
    const lowest = bands.indexOf(Math.min(...bands));
    const ratios = series.flatMap(({ name, y }, i) =>
      bands[i] > bands[lowest]
        ? [
            seriesOf(
              `${series[lowest].name} less ${name}`,
              differenceStyle(i - Number(i > lowest)),
              y.map((value, at) => series[lowest].y[at] - value),
              [],
            ),
          ]
        : [],
    );
    const y = axisOfValues(
      'Dual-wavelength ratio (dB)',
      ratios.flatMap((one) => one.y),
    );
    panels.push({
      width,
      height: Math.round(0.6 * height),
      x: along.axis,
      y,
      series: ratios,
      zeroLine: true,
    });
  }
  return { panels, notes: [...notes, ...(series.some(({ band }) => band) ? [BAND_NOTE] : [])] };
}
