// Spectra as long rows: the coordinates, the velocity, then each spectral variable.
import {
  type Axis,
  type Coordinate,
  derivedCoordinatesOf,
  indicesAt,
  type Plan,
  TIME_UNIT,
} from '@dropspec/sweep';
import { type Cell, type Column, formatTime } from '@dropspec/datasets';

/** `coordinates` are the settings that vary along a dimension of cases or heights. */
export type Dimension = Pick<Axis, 'name' | 'about' | 'unit' | 'values' | 'coordinates'>;

/** A dimension's own coordinate, then its others. */
export function coordinatesAlong(dimension: Dimension): Coordinate[] {
  return [dimension, ...(dimension.coordinates ?? [])];
}

/** The dimensions as a result that was written from this plan has them. */
export function dimensionsOf({ sweep, axes }: Plan): Dimension[] {
  const derived = derivedCoordinatesOf(sweep, axes).filter(
    ({ spectral, axes: own }) => !spectral && own.length === 1,
  );
  return axes.map((axis) => {
    const air = derived
      .filter(({ axes: [own] }) => own === axis)
      .map((coordinate) => ({ ...coordinate, values: Array.from(coordinate.pieces(), ([value]) => value) }));
    return { ...axis, coordinates: [...(axis.coordinates ?? []), ...air] };
  });
}

export function dimensionColumns(dimensions: readonly Dimension[]): Column[] {
  return dimensions
    .flatMap(coordinatesAlong)
    .map(({ name, unit }) => ({ name, unit: unit === TIME_UNIT ? undefined : unit }));
}

/** Times are ISO 8601 text. */
export function cellOf({ unit, values }: Coordinate, index: number): Cell {
  return unit === TIME_UNIT ? formatTime(Number(values[index])) : values[index];
}

/** A cell for each of the `dimensionColumns`, in a row of the result. */
export function coordinatesOf(dimensions: readonly Dimension[], row: number): Cell[] {
  return indicesAt(dimensions, row).flatMap((index, i) =>
    coordinatesAlong(dimensions[i]).map((coordinate) => cellOf(coordinate, index)),
  );
}

/** A short decimal that reads back as the same float32. */
function float32Decimal(value: number): number {
  if (value === 0) return 0;
  const short = Number(value.toPrecision(7));
  return Math.fround(short) === value ? short : Number(value.toPrecision(9));
}

export function* spectrumRows(
  coordinates: readonly Cell[],
  velocities: Float64Array,
  spectra: readonly ArrayLike<number>[],
): Generator<Cell[]> {
  for (let bin = 0; bin < velocities.length; bin++) {
    const velocity = Number(velocities[bin].toFixed(12));
    yield [...coordinates, velocity, ...spectra.map((spectrum) => float32Decimal(spectrum[bin]))];
  }
}
