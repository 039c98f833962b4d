import type { Style } from '../chart/figure.ts';
import { differenceStyle, nthStyle, stylesOf } from '../chart/styles.ts';
import { thin } from '../thin.ts';
import { MOST_CURVES, type PlotState } from './plot-spec.ts';
import {
  type Difference,
  differencesIn,
  dimensionNamed,
  MODEL,
  type Place,
  type PlotData,
} from './plot-data.ts';

interface Overlay {
  readonly curves: readonly { readonly name: string; readonly style: Style; readonly place: Place }[];
  readonly notes: readonly string[];
}

export const SPECKLE_NOTE =
  'The difference shows mostly speckle. Leave out radar.averages to see that of the models.';
export const BAND_NOTE = 'Shading: ±1 standard error across seeds.';

/** A curve for each value of the overlaid dimension, or one curve, named `alone`, if there is none. */
export function overlayOf(table: PlotData, { overlay, place }: PlotState, alone: string): Overlay {
  const dimension = dimensionNamed(table, overlay);
  if (!dimension) {
    const model = dimensionNamed(table, MODEL)?.values[place[MODEL]] ?? alone;
    return { curves: [{ name: alone, style: stylesOf([model])[0], place }], notes: [] };
  }
  const { name, values, labels } = dimension;
  const curves = thin([...values.keys()], MOST_CURVES).map((index, n) => ({
    name: name === MODEL ? values[index] : labels[index],
    style: name === MODEL ? stylesOf(values)[index] : nthStyle(n),
    place: { ...place, [name]: index },
  }));
  const isThinned = curves.length < values.length;
  return {
    curves,
    notes: isThinned ? [`Showing ${curves.length} of ${values.length} values of ${name}.`] : [],
  };
}

/** The differences that go below overlaid models. */
export function overlaidDifferences(
  table: PlotData,
  { overlay }: PlotState,
): (Difference & { style: Style })[] {
  const differences = overlay === MODEL ? differencesIn(table.dimensions) : [];
  return differences.map((difference, n) => ({ ...difference, style: differenceStyle(n) }));
}
