import { indicesAt } from '@dropspec/sweep';
import { type Page, pageAt, product, type StoredArray, type Values } from '@dropspec/datasets';
import type { Dimension } from './spectrum-rows.ts';

export type RowReader = (row: number) => Values;

/** Reads a variable's rows, and keeps the page that the last one came from. */
export function rowReader(array: StoredArray, rowLength: number): RowReader {
  const { shape, pageShape: page } = array;
  let held: (Page & { values: Values }) | undefined;
  return (row) => {
    const position = row * rowLength;
    if (!Number.isInteger(row) || row < 0 || position >= product(shape))
      throw new RangeError(`There is no row ${row}`);
    if (!held || position < held.first || position >= held.first + held.count) {
      const next = pageAt(shape, page, position);
      held = { ...next, values: array.read(next) };
    }
    return held.values.subarray(position - held.first, position - held.first + rowLength);
  };
}

/** The same for a coordinate that lies along some of the dimensions, and is the same along the others. */
export function broadcastReader(
  array: StoredArray,
  dimensions: readonly Dimension[],
  rowLength: number,
): RowReader {
  const own = array.dimensions
    .map((name) => dimensions.findIndex((dimension) => dimension.name === name))
    .filter((d) => d >= 0);
  const reader = rowReader(array, rowLength);
  return (row) => {
    const indices = indicesAt(dimensions, row);
    return reader(own.reduce((at, d) => at * dimensions[d].values.length + indices[d], 0));
  };
}
