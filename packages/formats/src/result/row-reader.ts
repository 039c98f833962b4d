import type { Dataset } from 'h5wasm/node';
import { indicesAt } from '@dropspec/sweep';
import { product } from '../netcdf/stored.ts';
import { dimensionNames } from './coordinates.ts';
import { type Page, pageAt, pageShape } from './pages.ts';
import type { Dimension } from './spectrum-rows.ts';

export type Values = Float32Array | Float64Array;
export type RowReader = (row: number) => Values;

/** Reads a variable's rows, and keeps the page that the last one came from. */
export function rowReader(dataset: Dataset, rowLength: number): RowReader {
  const shape = dataset.shape ?? [];
  const page = pageShape(shape, dataset.metadata.size);
  let held: (Page & { values: Values }) | undefined;
  return (row) => {
    const position = row * rowLength;
    if (!Number.isInteger(row) || row < 0 || position >= product(shape))
      throw new RangeError(`There is no row ${row}`);
    if (!held || position < held.first || position >= held.first + held.count) {
      const next = pageAt(shape, page, position);
      const values =
        shape.length > 0 ? (dataset.slice(next.ranges) as Values) : Float64Array.of(Number(dataset.value));
      held = { ...next, values };
    }
    return held.values.subarray(position - held.first, position - held.first + rowLength);
  };
}

/** The same for a coordinate that lies along some of the dimensions, and is the same along the others. */
export function broadcastReader(
  dataset: Dataset,
  dimensions: readonly Dimension[],
  rowLength: number,
): RowReader {
  const own = dimensionNames(dataset)
    .map((name) => dimensions.findIndex((dimension) => dimension.name === name))
    .filter((d) => d >= 0);
  const reader = rowReader(dataset, rowLength);
  return (row) => {
    const indices = indicesAt(dimensions, row);
    return reader(own.reduce((at, d) => at * dimensions[d].values.length + indices[d], 0));
  };
}
