/** A row that is zero outside the columns `first` to `first + values.length`. */
export interface BandedRow {
  readonly first: number;
  readonly values: Float64Array;
}

export type BandedMatrix = readonly BandedRow[];

export interface ColumnRange {
  readonly first: number;
  readonly count: number;
}

/** The smallest range of columns that holds every row's band. */
export function columnsOf(matrix: BandedMatrix): ColumnRange {
  let first = Infinity;
  let end = -Infinity;
  for (const row of matrix) {
    if (row.values.length === 0) continue;
    first = Math.min(first, row.first);
    end = Math.max(end, row.first + row.values.length);
  }
  return end > first ? { first, count: end - first } : { first: 0, count: 0 };
}

/** The same row without its leading and trailing zeros. */
export function trimmed({ first, values }: BandedRow): BandedRow {
  let from = 0;
  let to = values.length;
  while (from < to && values[from] === 0) from++;
  while (to > from && values[to - 1] === 0) to--;
  // A view of a short array makes V8 move that off its heap, which takes far longer than a copy.
  return { first: first + from, values: to - from === values.length ? values : values.slice(from, to) };
}
