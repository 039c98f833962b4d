// What the classic and the NetCDF-4 encodings have in common: variables as they are stored.

export type AttributeValue = string | readonly number[];

export interface StoredVariable {
  readonly dimensions: readonly string[];
  readonly shape: readonly number[];
  /** What the NetCDF library leaves in cells of this type that were never written. */
  readonly defaultFill?: number;
  attribute(name: string): AttributeValue | undefined;
  /** The values from `start` up to `end` along each dimension, the last one fastest. */
  values(ranges: readonly (readonly [start: number, end: number])[]): Float64Array;
  /** A variable of strings, or of characters along its last dimension. */
  texts(): string[];
}

export interface StoredFile {
  attribute(name: string): AttributeValue | undefined;
  names(): string[];
  variable(name: string): StoredVariable | undefined;
  close(): void;
}

export const DEFAULT_FILLS = { short: -32_767, int: -2_147_483_647, float: 9.969209968386869e36 } as const;

export function product(sizes: readonly number[]): number {
  return sizes.reduce((a, b) => a * b, 1);
}

/** The distance between neighbours along each dimension. */
export function stridesOf(shape: readonly number[]): number[] {
  return shape.map((_, i) => product(shape.slice(i + 1)));
}

/** A block of this shape, filled from the positions that start at `origin` and move by `strides`. */
export function gather(
  shape: readonly number[],
  strides: readonly number[],
  origin: number,
  valueAt: (position: number) => number,
): Float64Array {
  const values = new Float64Array(product(shape));
  let filled = 0;
  function walk(axis: number, position: number): void {
    if (axis === shape.length) values[filled++] = valueAt(position);
    else for (let i = 0; i < shape[axis]; i++) walk(axis + 1, position + i * strides[axis]);
  }
  walk(0, origin);
  return values;
}
