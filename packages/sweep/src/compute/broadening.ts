// Brings what was counted in fine bins onto the radar's, shifted by an updraft and blurred by a Gaussian.
import { type BandedRow, columnsOf } from '@dropspec/kernel';
import { square } from '@dropspec/physics';
import { blurredSpread } from './blurred-spread.ts';
import type { Motion } from './motion.ts';
import { MOST_REFINEMENT, resolutionOf } from './resolution.ts';

/** Rows with the same band keep a common one. */
export type Broadener = (fine: BandedRow) => BandedRow;

/** Adds up each `group` neighbouring bins. */
function coarsened({ first, values }: BandedRow, group: number): BandedRow {
  if (group === 1) return { first, values };
  const offset = first - group * Math.floor(first / group);
  const sums = new Float64Array(Math.ceil((offset + values.length) / group));
  for (let i = 0; i < values.length; i++) sums[((offset + i) / group) | 0] += values[i];
  return { first: Math.floor(first / group), values: sums };
}

/** From rows counted for one motion to those of another, which has the same drops and wind. Nothing if they are equal. */
export function broadener(counted: Motion, wanted: Motion): Broadener | undefined {
  const fine = resolutionOf(counted, counted.turbulence!).refinement;
  const width = wanted.gaussianWidth / wanted.grid.width;
  const shift = (counted.grid.start - wanted.grid.start) / wanted.grid.width;
  if (fine === 1 && width === 0 && shift === 0) return undefined;

  // A wide Gaussian needs only some of the bins that a shift needs, and costs as much for each.
  const needed = resolutionOf(wanted, wanted.turbulence!).refinement;
  let refinement = fine;
  while (width > 0 && needed < MOST_REFINEMENT && refinement % 2 === 0 && refinement >= 2 * needed)
    refinement /= 2;

  // Counting in a fine bin and spreading over it again have each added a twelfth of its square already.
  const remaining = Math.sqrt(Math.max(0, square(width) - 1 / (6 * square(refinement))));
  const kernels = Array.from({ length: refinement }, (_, phase) =>
    blurredSpread(shift + phase / refinement, shift + (phase + 1) / refinement, remaining),
  );
  const reach = columnsOf(kernels);
  return (fineRow) => {
    const row = coarsened(fineRow, fine / refinement);
    const first = Math.floor(row.first / refinement) + reach.first;
    const values = new Float64Array(Math.ceil(row.values.length / refinement) + reach.count);
    for (let i = 0; i < row.values.length; i++) {
      const bin = Math.floor((row.first + i) / refinement);
      const kernel = kernels[row.first + i - bin * refinement];
      const offset = bin + kernel.first - first;
      for (let k = 0; k < kernel.values.length; k++) values[offset + k] += row.values[i] * kernel.values[k];
    }
    return { first, values };
  };
}
