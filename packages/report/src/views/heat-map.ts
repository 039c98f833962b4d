import { toDecibels } from '@dropspec/physics';
import type { HeatPanel } from '../chart/figure.ts';
import { decibels, SPECTRUM_TITLE, spectrumAxes } from '../chart/spectrum-axes.ts';
import { formatNumber } from '../chart/text.ts';
import { thin } from '../thin.ts';
import type { Selection } from './choice.ts';
import {
  bothModels,
  DIFFERENCE,
  type Dimension,
  dimensionNamed,
  momentNamed,
  type Place,
  rowAt,
  spectrumAt,
  type Table,
} from './table.ts';
import type { Drawing, Size } from './drawing.ts';

/** Each cell is a shape of its own, and a browser draws about this many in a second. */
const MOST_CELLS = 60_000;
const MOST_COLUMNS = 480;

type Field = Pick<HeatPanel, 'y' | 'rows' | 'values' | 'color'> & { readonly notes: readonly string[] };

function thinningNote(kept: readonly unknown[], all: readonly unknown[], name: string): string[] {
  return kept.length < all.length ? [`Showing ${kept.length} of ${all.length} values of ${name}.`] : [];
}

/** The value at a place, or the inertial model's less the convolution model's. */
function valueAt(
  table: Table,
  { difference }: Selection,
  place: Place,
  read: (place: Place) => number,
): number {
  const models = difference && bothModels(table, place);
  return models ? read(models[0]) - read(models[1]) : read(place);
}

function momentField(table: Table, selection: Selection, columns: readonly Place[], up: Dimension): Field {
  const { title, differenceUnit, values } = momentNamed(table, selection.variable);
  const rows = thin([...up.positions.keys()], Math.floor(MOST_CELLS / columns.length));
  const differenceTitle = `${title.replace(/ \(.*/, '')}, ${DIFFERENCE}${differenceUnit && ` (${differenceUnit})`}`;
  return {
    y: up.axis,
    rows: rows.map((j) => up.positions[j]),
    values: columns.map((column) =>
      rows.map((j) =>
        valueAt(table, selection, { ...column, [up.name]: j }, (place) => values[rowAt(table, place)]),
      ),
    ),
    color: selection.difference ? { title: differenceTitle, diverging: true } : { title },
    notes: thinningNote(rows, up.positions, up.name),
  };
}

function spectrumField(table: Table, selection: Selection, columns: readonly Place[]): Field {
  const { velocity, spectrum } = table;
  const spectra = columns.map((place) => ({
    x: velocity,
    y: decibels(spectrumAt(table, spectrum.values, place)),
  }));
  const { x, y } = spectrumAxes(spectra, selection.depth);
  const visible = [...velocity.keys()].filter(
    (bin) => velocity[bin] >= x.range[0] && velocity[bin] <= x.range[1],
  );
  const bins = thin(visible, Math.floor(MOST_CELLS / columns.length));
  const levelAt = (place: Place, bin: number): number => {
    const level = toDecibels(spectrum.values[rowAt(table, place) * velocity.length + bin]);
    return level >= y.range[0] ? level : NaN;
  };
  return {
    y: { title: x.title },
    rows: bins.map((bin) => velocity[bin]),
    values: columns.map((column) =>
      bins.map((bin) => valueAt(table, selection, column, (place) => levelAt(place, bin))),
    ),
    color: selection.difference
      ? { title: `Spectrum, ${DIFFERENCE} (dB)`, diverging: true }
      : { title: SPECTRUM_TITLE, range: y.range },
    notes: [
      ...thinningNote(bins, visible, 'velocity'),
      `Blank: below ${formatNumber(y.range[0])} dBZ (m s⁻¹)⁻¹, or no record.`,
    ],
  };
}

export function drawHeatMap(table: Table, selection: Selection, along: Dimension, size: Size): Drawing {
  const indices = thin([...along.positions.keys()], MOST_COLUMNS);
  const places = indices.map((i) => ({ ...selection.place, [along.name]: i }));
  const up = dimensionNamed(table, selection.y);
  const { notes, ...field } = up
    ? momentField(table, selection, places, up)
    : spectrumField(table, selection, places);
  return {
    panels: [{ ...size, x: along.axis, columns: indices.map((i) => along.positions[i]), ...field }],
    notes: [...thinningNote(indices, along.positions, along.name), ...notes],
  };
}
