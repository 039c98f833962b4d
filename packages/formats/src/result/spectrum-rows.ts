// Spectra as long rows: the swept settings, the velocity, then each spectral variable.
import { type Axis, TIME_UNIT } from '@dropspec/sweep';
import { type Cell, type Column, formatTime } from '../rows.ts';

export type Dimension = Pick<Axis, 'name' | 'about' | 'unit' | 'values'>;

export function dimensionColumns(dimensions: readonly Dimension[]): Column[] {
  return dimensions.map(({ name, unit }) => ({ name, unit: unit === TIME_UNIT ? undefined : unit }));
}

/** The value of each dimension in a row of the result. Times are ISO 8601 text. */
export function coordinatesOf(dimensions: readonly Dimension[], row: number): Cell[] {
  const cells: Cell[] = [];
  for (let i = dimensions.length - 1; i >= 0; i--) {
    const { unit, values } = dimensions[i];
    const value = values[row % values.length];
    cells[i] = unit === TIME_UNIT ? formatTime(Number(value)) : value;
    row = Math.floor(row / values.length);
  }
  return cells;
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
