import type { LinePanel, Series } from '../chart/figure.ts';
import { decibels, spectrumAxes } from '../chart/spectrum-axes.ts';
import type { Selection } from './choice.ts';
import { BAND_NOTE, DIFFERENCE_STYLE, overlayOf } from './overlay.ts';
import { bothModels, DIFFERENCE, MODEL, type Place, spectrumAt, type Table } from './table.ts';
import type { Drawing, Size } from './drawing.ts';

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

function curveAt(table: Table, place: Place): Pick<Series, 'x' | 'y' | 'band'> {
  const { values, errors } = table.spectrum;
  return spectrumCurve(
    table.velocity,
    spectrumAt(table, values, place),
    errors && spectrumAt(table, errors, place),
  );
}

/** The highest value that each bin takes anywhere in the table. */
function envelopeOf({ velocity, spectrum: { values } }: Table): Pick<Series, 'x' | 'y'> {
  const highest = new Float32Array(velocity.length);
  for (let i = 0; i < values.length; i++) {
    if (values[i] > highest[i % highest.length]) highest[i % highest.length] = values[i];
  }
  return { x: velocity, y: decibels(highest) };
}

/** Only where both spectra are on the plot. The convolution model has no sampling error of its own. */
function differenceOf(table: Table, [inertialAt, convolutionAt]: readonly Place[], floor: number): Series {
  const [inertial, convolution] = [curveAt(table, inertialAt), curveAt(table, convolutionAt)];
  const less = (levels: readonly number[]): number[] =>
    levels.map((level, i) =>
      Math.min(inertial.y[i], convolution.y[i]) >= floor ? level - convolution.y[i] : NaN,
    );
  const band = inertial.band && { low: less(inertial.band.low), high: less(inertial.band.high) };
  return { name: DIFFERENCE, style: DIFFERENCE_STYLE, x: inertial.x, y: less(inertial.y), band };
}

function whyEmpty(series: readonly Series[]): string | undefined {
  if (series.every(({ y }) => y.every(Number.isNaN))) return 'This record is missing';
  return series.some(({ y }) => y.some(Number.isFinite)) ? undefined : 'No drops, and so no signal';
}

export function drawSpectra(table: Table, selection: Selection, { width, height }: Size): Drawing {
  const { curves, notes } = overlayOf(table, selection, 'spectrum');
  const series = curves.map(({ name, style, place }) => ({ name, style, ...curveAt(table, place) }));
  const axes = spectrumAxes(selection.fixedAxes ? [envelopeOf(table), ...series] : series, selection.depth);
  const panels: LinePanel[] = [{ width, height, series, ...axes, message: whyEmpty(series) }];
  const models = selection.overlay === MODEL && bothModels(table, selection.place);
  if (models) {
    const difference = [differenceOf(table, models, axes.y.range[0])];
    panels.push({
      width,
      height: Math.round(0.4 * height),
      x: axes.x,
      y: { title: 'Difference (dB)' },
      series: difference,
      zeroLine: true,
    });
  }
  return { panels, notes: [...notes, ...(series.some(({ band }) => band) ? [BAND_NOTE] : [])] };
}
