// What the readers of results need of a file, be it NetCDF-4 or a Zarr store.
import type { Page } from '../pages.ts';

export type Values = Float32Array | Float64Array;

export interface StoredArray {
  readonly shape: readonly number[];
  readonly dimensions: readonly string[];
  /** Whether it is a dimension's own coordinate. */
  readonly isDimension: boolean;
  /** The box in which it is quickest to read. */
  readonly pageShape: readonly number[];
  attribute(name: string): string | undefined;
  /** In C order. A scalar has one value. */
  all(): ArrayLike<number | bigint | string>;
  read(page: Page): Values;
}

export interface Archive {
  /** Of the arrays and groups at the top. */
  names(): string[];
  attribute(name: string, group?: string): string | undefined;
  /** `path` may start with a group, as in `inputs/concentration`. */
  array(path: string): StoredArray | undefined;
  close(): void;
}
