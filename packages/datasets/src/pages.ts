// A page is a box of an array whose values are consecutive in C order. Results are read by pages, and the
// chunks of a Zarr store are pages.
import { product } from './cf/stored.ts';

const PAGE_BYTES = 1024 * 1024;

/** Whole along the last dimensions, an even share of the one before, and one value of the rest. */
export function pageShape(
  shape: readonly number[],
  valueBytes: number,
  pageBytes: number = PAGE_BYTES,
): number[] {
  let room = pageBytes / valueBytes;
  return shape
    .toReversed()
    .map((length) => {
      const share = Math.ceil(length / Math.ceil(length / Math.max(1, Math.floor(room))));
      room = share === length ? room / length : 0;
      return share;
    })
    .reverse();
}

export interface Page {
  /** From a start up to, but without, an end, for each dimension. */
  readonly ranges: [start: number, end: number][];
  /** In C order. */
  readonly first: number;
  readonly count: number;
}

/** The page that holds the value at this position in C order. */
export function pageAt(shape: readonly number[], page: readonly number[], position: number): Page {
  let first = 0;
  const ranges = shape.map((length, i): [number, number] => {
    const stride = product(shape.slice(i + 1));
    const index = Math.floor(position / stride) % length;
    const start = index - (index % page[i]);
    first += start * stride;
    return [start, Math.min(length, start + page[i])];
  });
  return { ranges, first, count: product(ranges.map(([start, end]) => end - start)) };
}
