// What NetCDF and Zarr have in common: groups of variables, as they are stored.
import { isUtf8 } from 'node:buffer';

export type AttributeValue = string | readonly number[];
export type Values = Float32Array | Float64Array;
/** From a start up to, but without, an end, for each dimension. */
export type Ranges = readonly (readonly [start: number, end: number])[];

export interface StoredType {
  /** Characters run along the last dimension. */
  readonly kind: 'float' | 'signed' | 'unsigned' | 'string' | 'character';
  readonly bytes: number;
}

export interface StoredVariable {
  readonly dimensions: readonly string[];
  readonly shape: readonly number[];
  readonly type: StoredType;
  /** What the NetCDF library leaves in cells of this type that were never written. */
  readonly defaultFill?: number;
  /** If its chunks are known to be pages. */
  readonly pageShape?: readonly number[];
  readonly attribute: (name: string) => AttributeValue | undefined;
  /** The last dimension varies fastest. The caller may overwrite them. */
  values(ranges: Ranges): Values;
  texts(): string[];
}

export interface StoredGroup {
  attribute(name: string): AttributeValue | undefined;
  /** Of its variables, and perhaps of other things. */
  names(): string[];
  variable(name: string): StoredVariable | undefined;
  groups(): ReadonlyMap<string, StoredGroup>;
}

export interface StoredFile extends StoredGroup {
  readonly isCut?: boolean;
  close(): void;
}

/** A sound file that needs what dropspec lacks. The message says what, as in `is compressed with lzma`. */
export class UnsupportedError extends Error {}

const DEFAULT_FILLS: Readonly<Record<string, number>> = {
  signed2: -32_767,
  signed4: -2_147_483_647,
  signed8: -9.223372036854776e18,
  unsigned2: 0xffff,
  unsigned4: 0xffff_ffff,
  unsigned8: 1.8446744073709552e19,
  float4: 9.969209968386869e36,
  float8: 9.969209968386869e36,
};

export function netcdfFillOf({ kind, bytes }: StoredType): number | undefined {
  return DEFAULT_FILLS[`${kind}${bytes}`];
}

/** Older files are in Latin-1. */
export function textOfBytes(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString(isUtf8(bytes) ? 'utf8' : 'latin1')
    .replaceAll('\0', '');
}

/** The texts of a variable of characters. */
export function textsOfCharacters(characters: Uint8Array, shape: readonly number[]): string[] {
  const length = shape.at(-1) || 1;
  return Array.from({ length: characters.length / length }, (_, i) =>
    textOfBytes(characters.subarray(i * length, (i + 1) * length)),
  );
}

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
