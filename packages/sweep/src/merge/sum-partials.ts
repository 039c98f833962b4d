import type { ColumnRange } from '@dropspec/kernel';
import type { PartialSpectra } from '../compute/compute-job.ts';

/** Adds each of `rows` spectra of `source` into the same row of `target`, whose bins include its own. */
function addInto(target: PartialSpectra, source: PartialSpectra, rows: number): void {
  const { spectra: sums } = target;
  const { spectra: terms, bins } = source;
  for (let row = 0; row < rows; row++) {
    const to = row * target.bins.count + bins.first - target.bins.first;
    const from = row * bins.count;
    for (let i = 0; i < bins.count; i++) sums[to + i] += terms[from + i];
  }
  source.integrals.forEach((term, i) => (target.integrals[i] += term));
}

export function union(a: ColumnRange, b: ColumnRange): ColumnRange {
  const first = Math.min(a.first, b.first);
  return { first, count: Math.max(a.first + a.count, b.first + b.count) - first };
}

/** Adds a partial with `rows` spectra to a sum, which it may overwrite. Floats add in the order given, so give the plan's. */
export function withPartial(
  sum: PartialSpectra | undefined,
  partial: PartialSpectra,
  rows: number,
): PartialSpectra | undefined {
  if (partial.bins.count === 0) return sum;
  // The first is reused, which spares a block of one part any copy.
  if (!sum) return partial;
  const bins = union(sum.bins, partial.bins);
  let wide = sum;
  if (bins.count > sum.bins.count) {
    wide = {
      bins,
      spectra: new Float32Array(rows * bins.count),
      integrals: new Float32Array(sum.integrals.length),
    };
    addInto(wide, sum, rows);
  }
  addInto(wide, partial, rows);
  return wide;
}
