// A column is the gates that a radar saw at one time.
import type { ObservationSeries } from '@dropspec/instruments';
import type { GateSeries } from '../gate-series.ts';

export interface Columns {
  /** The rows, one column after the other. */
  readonly rows: Int32Array;
  /** Where each column ends among them. */
  readonly ends: readonly number[];
}

/** Rows with one time and one label make a column. A row without a height is one by itself. */
export function columnsOf(series: ObservationSeries, gates: GateSeries): Columns {
  const firsts = new Int32Array(gates.count).map((_, row) => gates.spectraOf(row)[0]);
  const numbers = new Map<string | undefined, number>();
  const labels = firsts.map((first) => {
    const label = series.hasLabels ? series.outlineAt(first).label : undefined;
    return numbers.get(label) ?? numbers.set(label, numbers.size).size - 1;
  });
  const timeOf = (row: number): number => gates.times[row] || 0;
  const compare = (a: number, b: number): number => timeOf(a) - timeOf(b) || labels[a] - labels[b];
  const rows = firsts.map((_, row) => row).sort((a, b) => compare(a, b) || a - b);
  const ends: number[] = [];
  rows.forEach((row, at) => {
    const isLast = at + 1 === rows.length || compare(row, rows[at + 1]) !== 0;
    if (isLast || Number.isNaN(gates.heights[row])) ends.push(at + 1);
  });
  return { rows, ends };
}
