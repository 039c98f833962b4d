import { toDecibels } from '@dropspec/physics';
import { extent } from '../chart/axes.ts';
import type { Axis, HeatPanel } from '../chart/figure.ts';
import { decibels, SPECTRUM_TITLE, spectrumAxes } from '../chart/spectrum-axes.ts';
import { formatNumber } from '../chart/text.ts';
import { thin } from '../thin.ts';
import { averagingNote, meanMoment, meanOf, timeWindows } from '../time-windows.ts';
import type { PlotState } from './plot-spec.ts';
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
  type PlotData,
  velocitiesAt,
} from './plot-data.ts';
import type { Drawing, Size } from './drawing.ts';
import { SPECKLE_NOTE } from './overlay.ts';
import { axisOfValues, beyondRounding, whyNoDifference } from './rounding.ts';
import { whyEmpty } from './why-empty.ts';

/** Each cell is a shape of its own, and a browser draws about this many in a second. */
export const MOST_CELLS = 60_000;
const MOST_COLUMNS = 480;
const SAMPLED_BINS = 256;
const MOST_CATEGORIES = 8;

type Field = Pick<HeatPanel, 'y' | 'rows' | 'values' | 'color' | 'message'> & {
  readonly notes: readonly string[];
};

interface Cells {
  readonly axis: Axis;
  readonly centres: readonly number[];
  readonly members: readonly (readonly number[])[];
  readonly notes: readonly string[];
}

export function thinningNote(kept: readonly unknown[], all: readonly unknown[], name: string): string[] {
  return kept.length < all.length ? [`Showing ${kept.length} of ${all.length} values of ${name}.`] : [];
}

/** One map: the places that each of its columns is the mean of, and the difference that it shows, if it shows one. */
interface Cut {
  readonly columns: readonly (readonly Place[])[];
  readonly difference?: Difference;
  /** Its part of `MOST_CELLS`. */
  readonly mostRows: number;
}

/** The value of a column, or one model's less the convolution model's. */
function valueAt(
  difference: Difference | undefined,
  column: readonly Place[],
  title: string,
  read: (places: readonly Place[]) => number,
): number {
  if (!difference) return read(column);
  const pairs = column.map((place) => placesOf(difference, place));
  return beyondRounding(read(pairs.map(([own]) => own)), read(pairs.map(([, baseline]) => baseline)), title);
}

/** Each value of a dimension as a row or a column. A few get cells of one size, with their values for names. */
function axisOf({ axis, positions, values }: Dimension): Pick<Dimension, 'axis' | 'positions'> {
  if (axis.names || axis.scale === 'utc' || positions.length > MOST_CATEGORIES) return { axis, positions };
  const names = values.map((value) => value.split(' ')[0]);
  return { axis: { title: axis.title, names }, positions: [...positions.keys()] };
}

/** At most `most` cells along a dimension, each with the indices that it stands for. */
function cellsAlong(dimension: Dimension, most: number): Cells {
  const { axis, positions } = axisOf(dimension);
  if (axis.scale === 'utc' && positions.length > most) {
    const windows = timeWindows(positions, most);
    return { axis, centres: windows.middles, members: windows.members, notes: [averagingNote(windows)] };
  }
  const kept = thin([...positions.keys()], most);
  return {
    axis,
    centres: kept.map((i) => positions[i]),
    members: kept.map((i) => [i]),
    notes: thinningNote(kept, positions, dimension.name),
  };
}

function momentField(
  table: PlotData,
  selection: PlotState,
  { columns, difference, mostRows }: Cut,
  up: Dimension,
): Field {
  const { title, differenceUnit, values } = momentNamed(table, selection.variable);
  const waters = momentNamed(table, 'lwc').values;
  const meanAt = (places: readonly Place[]): number => {
    const rows = places.map((place) => rowAt(table, place));
    return rows.length === 1
      ? values[rows[0]]
      : meanMoment(
          selection.variable,
          rows.map((row) => values[row]),
          rows.map((row) => waters[row]),
        );
  };
  const { axis, centres, members, notes } = cellsAlong(up, mostRows);
  const differenceTitle = `${title.replace(/ \(.*/, '')}, ${difference?.name}${differenceUnit && ` (${differenceUnit})`}`;
  const places = columns.map((column) =>
    members.map((own) => column.flatMap((place) => own.map((j) => ({ ...place, [up.name]: j })))),
  );
  const cells = places.map((column) => column.map((cell) => valueAt(difference, cell, title, meanAt)));
  return {
    y: axis,
    rows: centres,
    values: cells,
    color: difference ? { title: differenceTitle, diverging: true } : axisOfValues(title, cells.flat()),
    message:
      whyEmpty(table, selection.variable, places.flat(2), cells.flat()) ??
      (difference && whyNoDifference(cells.flat())),
    notes,
  };
}

/** The spectra at these places, side by side. */
export function spectrumField(
  table: PlotData,
  selection: PlotState,
  { columns, difference, mostRows }: Cut,
): Field {
  const { spectrum, grids } = table;
  const meanSpectrum = (places: readonly Place[]): ArrayLike<number> => {
    const all = places.map((place) => spectrumAt(table, spectrum.values, place));
    return all.length === 1 ? all[0] : all[0].map((_, bin) => meanOf(all.map((one) => one[bin])));
  };
  const spectra = columns.map((places) => ({
    x: velocitiesAt(table, places[0]),
    y: decibels(meanSpectrum(places)),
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
  const valueIn = (row: number, velocity: number): number => {
    const { first, width, bins } = grids?.[row] ?? {
      first: table.velocity[0],
      width: table.velocity[1] - table.velocity[0] || 1,
      bins: table.velocity.length,
    };
    const bin = Math.round((velocity - first) / width);
    return bin >= 0 && bin < bins ? spectrum.values[row * table.velocity.length + bin] : NaN;
  };
  const levelAt = (places: readonly Place[], velocity: number): number => {
    const level = toDecibels(meanOf(places.map((place) => valueIn(rowAt(table, place), velocity))));
    return level >= y.range[0] ? level : NaN;
  };
  const values = columns.map((column) =>
    velocities.map((velocity) => valueAt(difference, column, y.title, (places) => levelAt(places, velocity))),
  );
  return {
    y: { title: x.title },
    rows: velocities,
    values,
    message:
      whyEmpty(table, selection.variable, columns.flat(), values.flat()) ??
      (difference && whyNoDifference(values.flat())),
    color: difference
      ? { title: `Spectrum, ${difference?.name} (dB)`, diverging: true }
      : { title: SPECTRUM_TITLE, range: y.range },
    notes: [
      ...thinningNote(velocities, visible, 'velocity'),
      `Blank: below ${formatNumber(y.range[0])} dBZ (m s⁻¹)⁻¹, or no record.`,
      ...(difference && table.hasSpeckle ? [SPECKLE_NOTE] : []),
    ],
  };
}

export function drawHeatMap(table: PlotData, selection: PlotState, along: Dimension, size: Size): Drawing {
  const across = cellsAlong(along, MOST_COLUMNS);
  const columns = across.members.map((own) => own.map((i) => ({ ...selection.place, [along.name]: i })));
  const up = dimensionNamed(table, selection.y);
  const differences = selection.difference ? differencesIn(table.dimensions) : [undefined];
  const mostRows = Math.floor(MOST_CELLS / differences.length / columns.length);
  const fields = differences.map((difference) => {
    const cut = { columns, difference, mostRows };
    return up ? momentField(table, selection, cut, up) : spectrumField(table, selection, cut);
  });
  // Maps above each other share one colour scale, and each has its difference for a title.
  const range = extent(fields.flatMap(({ values }) => values.flat()));
  const panels = fields.map(({ y, rows, values, color, message }, i): HeatPanel => {
    const map = {
      ...size,
      x: across.axis,
      columns: across.centres,
      y,
      rows,
      values,
      message,
      velocityAxis: up ? undefined : ('y' as const),
    };
    if (fields.length === 1) return { ...map, color };
    const name = differences[i]?.name ?? '';
    const title = color.title.replace(name, `model − ${BASELINE}`);
    return { ...map, title: name, color: { ...color, title, range } };
  });
  return {
    panels,
    notes: [...across.notes, ...fields.flatMap(({ notes }) => notes)],
  };
}
