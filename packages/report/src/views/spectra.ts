import type { LinePanel, Series } from '../chart/figure.ts';
import { decibels, SPECTRUM_TITLE, spectrumAxes } from '../chart/spectrum-axes.ts';
import type { PlotState } from './plot-spec.ts';
import { BAND_NOTE, overlaidDifferences, overlayOf, SPECKLE_NOTE } from './overlay.ts';
import { type Place, placesOf, spectrumAt, type PlotData, velocitiesAt, velocitiesIn } from './plot-data.ts';
import type { Drawing, Size } from './drawing.ts';
import { beyondRounding, whyNoDifference } from './rounding.ts';
import { whyEmpty } from './why-empty.ts';

/** A spectrum in dB, with its standard error as a band. */
export function spectrumCurve(
  x: readonly number[],
  values: ArrayLike<number>,
  errors?: ArrayLike<number>,
): Pick<Series, 'x' | 'y' | 'band'> {
  const hasBand = errors && x.some((_, i) => errors[i] > 0);
  const shifted = (sign: number): number[] =>
    decibels(x.map((_, i) => values[i] + sign * (errors?.[i] ?? 0)));
  return { x, y: decibels(values), band: hasBand ? { low: shifted(-1), high: shifted(1) } : undefined };
}

function curveAt(table: PlotData, place: Place): Pick<Series, 'x' | 'y' | 'band'> {
  const { values, errors } = table.spectrum;
  return spectrumCurve(
    velocitiesAt(table, place),
    spectrumAt(table, values, place),
    errors && spectrumAt(table, errors, place),
  );
}

/** The highest value that each bin takes anywhere in the table, for each radar's bins. */
function envelopesOf(table: PlotData): Pick<Series, 'x' | 'y'>[] {
  const {
    velocity,
    grids,
    spectrum: { values },
  } = table;
  const envelopes = new Map<string, { x: readonly number[]; highest: Float32Array }>();
  for (let row = 0; row * velocity.length < values.length; row++) {
    const key = JSON.stringify(grids?.[row]);
    const x = envelopes.get(key)?.x ?? velocitiesIn(table, row);
    const highest = envelopes.get(key)?.highest ?? new Float32Array(x.length);
    for (let bin = 0; bin < x.length; bin++) {
      if (values[row * velocity.length + bin] > highest[bin])
        highest[bin] = values[row * velocity.length + bin];
    }
    envelopes.set(key, { x, highest });
  }
  return [...envelopes.values()].map(({ x, highest }) => ({ x, y: decibels(highest) }));
}

/** Only where both spectra are on the plot. The convolution model has no sampling error of its own. */
function differenceOf(
  table: PlotData,
  places: readonly Place[],
  floor: number,
): Pick<Series, 'x' | 'y' | 'band'> {
  const [own, baseline] = places.map((place) => curveAt(table, place));
  const less = (levels: readonly number[]): number[] =>
    levels.map((level, i) =>
      Math.min(own.y[i], baseline.y[i]) >= floor ? beyondRounding(level, baseline.y[i], SPECTRUM_TITLE) : NaN,
    );
  const band = own.band && { low: less(own.band.low), high: less(own.band.high) };
  return { x: own.x, y: less(own.y), band };
}

export function drawSpectra(table: PlotData, selection: PlotState, { width, height }: Size): Drawing {
  const { curves, notes } = overlayOf(table, selection, 'spectrum');
  const series = curves.map(({ name, style, place }) => ({ name, style, ...curveAt(table, place) }));
  const axes = spectrumAxes(
    selection.fixedAxes ? [...envelopesOf(table), ...series] : series,
    selection.depth,
  );
  const message = whyEmpty(
    table,
    selection.variable,
    curves.map(({ place }) => place),
    series.flatMap(({ y }) => y),
  );
  const panels: LinePanel[] = [{ width, height, series, ...axes, message }];
  const differences = overlaidDifferences(table, selection).map((difference) => ({
    name: difference.name,
    style: difference.style,
    ...differenceOf(table, placesOf(difference, selection.place), axes.y.range[0]),
  }));
  if (differences.length > 0) {
    panels.push({
      width,
      height: Math.round(0.4 * height),
      x: axes.x,
      ...(table.hasSpeckle && { title: 'Difference', subtitle: [SPECKLE_NOTE] }),
      y: { title: 'Difference (dB)' },
      series: differences,
      zeroLine: true,
      message: whyNoDifference(differences.flatMap(({ y }) => y)),
    });
  }
  return { panels, notes: [...notes, ...(series.some(({ band }) => band) ? [BAND_NOTE] : [])] };
}
