import { indicesAt } from '@dropspec/sweep';
import { type CfVariable, type Page, pageAt, pageShape, product, type Values } from '@dropspec/datasets';
import { conversionTo } from './coordinates.ts';
import type { Dimension } from './spectrum-rows.ts';

export type RowReader = (row: number) => Values;

export interface RowLayout {
  /** The dimensions, slowest first, wherever they stand in the file. */
  readonly order: readonly string[];
  readonly rowLength?: number;
  readonly unit?: string;
}

export function sizesOf({ dimensions, shape }: CfVariable, order: readonly string[]): number[] {
  return order.map((name) => shape[dimensions.indexOf(name)]);
}

/** In any order. */
export function liesAlong({ dimensions, textDimensions }: CfVariable, names: readonly string[]): boolean {
  return (
    !textDimensions && dimensions.length === names.length && names.every((name) => dimensions.includes(name))
  );
}

/** Reads a variable's rows, and keeps the page that the last one came from. */
export function rowReader(variable: CfVariable, { order, rowLength = 1, unit }: RowLayout): RowReader {
  const shape = sizesOf(variable, order);
  const convert = conversionTo(unit, variable);
  const isAsStored = order.join() === variable.dimensions.join();
  const page = (isAsStored && variable.pageShape) || pageShape(shape, variable.isFloat32 ? 4 : 8);
  let held: (Page & { values: Values }) | undefined;
  return (row) => {
    const position = row * rowLength;
    if (!Number.isInteger(row) || row < 0 || position >= product(shape))
      throw new RangeError(`There is no row ${row}`);
    if (!held || position < held.first || position >= held.first + held.count) {
      const next = pageAt(shape, page, position);
      const ranges = Object.fromEntries(order.map((name, i) => [name, next.ranges[i]]));
      const values = variable.readCompact({ ranges, order });
      held = { ...next, values: convert ? values.map(convert) : values };
    }
    return held.values.subarray(position - held.first, position - held.first + rowLength);
  };
}

/** Reads by row a coordinate that lies along some of the dimensions, and is the same along the others. A row is any that is left. */
export function broadcastReader(
  variable: CfVariable,
  dimensions: readonly Dimension[],
  unit?: string,
): RowReader {
  const own = [...dimensions.keys()].filter((d) => variable.dimensions.includes(dimensions[d].name));
  const outer = own.map((d) => dimensions[d].name);
  const inner = variable.dimensions.filter((name) => !outer.includes(name));
  const rowLength = product(sizesOf(variable, inner));
  const reader = rowReader(variable, { order: [...outer, ...inner], rowLength, unit });
  return (row) => {
    const indices = indicesAt(dimensions, row);
    return reader(own.reduce((at, d) => at * dimensions[d].values.length + indices[d], 0));
  };
}
