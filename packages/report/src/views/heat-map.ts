import { toDecibels } from '@dropspec/physics';
import { extent } from '../chart/axes.ts';
import type { HeatPanel } from '../chart/figure.ts';
import { decibels, SPECTRUM_TITLE, spectrumAxes } from '../chart/spectrum-axes.ts';
import { formatNumber } from '../chart/text.ts';
import { thin } from '../thin.ts';
import type { Selection } from './choice.ts';
import {
  BASELINE,
  type Difference,
  differencesIn,
  type Dimension,
  dimensionNamed,
  momentNamed,
  type Place,
  placesOf,
  rowAt,
  spectrumAt,
  type Table,
  velocitiesAt,
} from './table.ts';
import type { Drawing, Size } from './drawing.ts';

/** Each cell is a shape of its own, and a browser draws about this many in a second. */
export const MOST_CELLS = 60_000;
const MOST_COLUMNS = 480;
const SAMPLED_BINS = 256;

type Field = Pick<HeatPanel, 'y' | 'rows' | 'values' | 'color'> & { readonly notes: readonly string[] };

export function thinningNote(kept: readonly unknown[], all: readonly unknown[], name: string): string[] {
  return kept.length < all.length ? [`Showing ${kept.length} of ${all.length} values of ${name}.`] : [];
}

/** One map: a place for each of its columns, and the difference that it shows, if it shows one. */
interface Cut {
  readonly columns: readonly Place[];
  readonly difference?: Difference;
  /** Its part of `MOST_CELLS`. */
  readonly mostRows: number;
}

/** The value at a place, or one model's less the convolution model's. */
function valueAt(difference: Difference | undefined, place: Place, read: (place: Place) => number): number {
  if (!difference) return read(place);
  const [own, baseline] = placesOf(difference, place).map(read);
  return own - baseline;
}

function momentField(
  table: Table,
  selection: Selection,
  { columns, difference, mostRows }: Cut,
  up: Dimension,
): Field {
  const { title, differenceUnit, values } = momentNamed(table, selection.variable);
  const rows = thin([...up.positions.keys()], mostRows);
  const differenceTitle = `${title.replace(/ \(.*/, '')}, ${difference?.name}${differenceUnit && ` (${differenceUnit})`}`;
  return {
    y: up.axis,
    rows: rows.map((j) => up.positions[j]),
    values: columns.map((column) =>
      rows.map((j) =>
        valueAt(difference, { ...column, [up.name]: j }, (place) => values[rowAt(table, place)]),
      ),
    ),
    color: difference ? { title: differenceTitle, diverging: true } : { title },
    notes: thinningNote(rows, up.positions, up.name),
  };
}

/** The spectra at these places, side by side. */
export function spectrumField(
  table: Table,
  selection: Selection,
  { columns, difference, mostRows }: Cut,
): Field {
  const { spectrum, grids } = table;
  const spectra = columns.map((place) => ({
    x: velocitiesAt(table, place),
    y: decibels(spectrumAt(table, spectrum.values, place)),
  }));
  const { x, y } = spectrumAxes(spectra, selection.depth);
  const [slowest, fastest] = x.range;
  // Radars with different bins are sampled on one even grid.
  const visible = spectra.every(
    ({ x: own }) => own[0] === spectra[0].x[0] && own.at(-1) === spectra[0].x.at(-1),
  )
    ? spectra[0].x.filter((velocity) => velocity >= slowest && velocity <= fastest)
    : Array.from(
        { length: SAMPLED_BINS },
        (_, i) => slowest + ((i + 0.5) * (fastest - slowest)) / SAMPLED_BINS,
      );
  const velocities = thin(visible, mostRows);
  const levelAt = (place: Place, velocity: number): number => {
    const { first, width } = grids?.[rowAt(table, place)] ?? {
      first: table.velocity[0],
      width: table.velocity[1] - table.velocity[0] || 1,
    };
    const level = toDecibels(
      spectrumAt(table, spectrum.values, place)[Math.round((velocity - first) / width)],
    );
    return level >= y.range[0] ? level : NaN;
  };
  return {
    y: { title: x.title },
    rows: velocities,
    values: columns.map((column) =>
      velocities.map((velocity) => valueAt(difference, column, (place) => levelAt(place, velocity))),
    ),
    color: difference
      ? { title: `Spectrum, ${difference?.name} (dB)`, diverging: true }
      : { title: SPECTRUM_TITLE, range: y.range },
    notes: [
      ...thinningNote(velocities, visible, 'velocity'),
      `Blank: below ${formatNumber(y.range[0])} dBZ (m s⁻¹)⁻¹, or no record.`,
    ],
  };
}

export function drawHeatMap(table: Table, selection: Selection, along: Dimension, size: Size): Drawing {
  const indices = thin([...along.positions.keys()], MOST_COLUMNS);
  const columns = indices.map((i) => ({ ...selection.place, [along.name]: i }));
  const up = dimensionNamed(table, selection.y);
  const differences = selection.difference ? differencesIn(table.dimensions) : [undefined];
  const mostRows = Math.floor(MOST_CELLS / differences.length / columns.length);
  const fields = differences.map((difference) => {
    const cut = { columns, difference, mostRows };
    return up ? momentField(table, selection, cut, up) : spectrumField(table, selection, cut);
  });
  // Maps above each other share one colour scale, and each has its difference for a title.
  const range = extent(fields.flatMap(({ values }) => values.flat()));
  const panels = fields.map(({ y, rows, values, color }, i): HeatPanel => {
    const map = {
      ...size,
      x: along.axis,
      columns: indices.map((at) => along.positions[at]),
      y,
      rows,
      values,
    };
    if (fields.length === 1) return { ...map, color };
    const name = differences[i]?.name ?? '';
    const title = color.title.replace(name, `model − ${BASELINE}`);
    return { ...map, title: name, color: { ...color, title, range } };
  });
  return {
    panels,
    notes: [...thinningNote(indices, along.positions, along.name), ...fields.flatMap(({ notes }) => notes)],
  };
}
