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

function union(a: ColumnRange, b: ColumnRange): ColumnRange {
  const first = Math.min(a.first, b.first);
  return { first, count: Math.max(a.first + a.count, b.first + b.count) - first };
}

/** The sum of partials with `rows` spectra each. Floats add in the order given, so give the plan's order. */
export function sumPartials(partials: Iterable<PartialSpectra>, rows: number): PartialSpectra {
  let sum: PartialSpectra | undefined;
  for (const partial of partials) {
    if (partial.bins.count === 0) continue;
    if (!sum) {
      // The first is reused, which spares a block of one part any copy.
      sum = partial;
      continue;
    }
    const bins = union(sum.bins, partial.bins);
    if (bins.count > sum.bins.count) {
      const narrower: PartialSpectra = sum;
      sum = {
        bins,
        spectra: new Float32Array(rows * bins.count),
        integrals: new Float32Array(sum.integrals.length),
      };
      addInto(sum, narrower, rows);
    }
    addInto(sum, partial, rows);
  }
  if (!sum) throw new Error('A block has no spectra to sum');
  return sum;
}
