// A table that is wide enough for rain may still fold the far tails of its strongest turbulence. Those can be
// put back, so that it serves any radar.
import { modulo, type VelocityBins } from '@dropspec/physics';
import { eighthRoot, EXTRAS, type LookupTable } from './table.ts';

/** Empirical shares of a spectrum's power. Less aliased power than the first is ignored, and up to the second is unfolded. */
const NEGLIGIBLE = 1e-5;
const TAIL = 0.02;

interface Rows extends VelocityBins {
  readonly rows: Float32Array;
  readonly bins: number;
}

/**
 * Turns the rows, in place, to start at a bin that is empty in all of them, if there is one. `aliased` is the
 * largest share that was folded, and `meanVelocity` that of any of the spectra before folding.
 */
export function unfold(
  { rows, bins, firstCentre, width }: Rows,
  aliased: number,
  meanVelocity: number,
): Pick<LookupTable, 'firstCentre' | 'isFolded'> {
  if (aliased <= NEGLIGIBLE || aliased > TAIL) return { firstCentre, isFolded: aliased > TAIL };
  const highest = new Float32Array(bins);
  for (let start = 0; start < rows.length; start += bins + EXTRAS) {
    for (let bin = 0; bin < bins; bin++) highest[bin] = Math.max(highest[bin], rows[start + bin]);
  }
  const cut = highest.indexOf(Math.min(...highest));
  if (highest[cut] > eighthRoot(NEGLIGIBLE)) return { firstCentre, isFolded: true };
  for (let start = 0; start < rows.length; start += bins + EXTRAS) {
    const head = rows.slice(start, start + cut);
    rows.copyWithin(start, start + cut, start + bins).set(head, start + bins - cut);
  }
  const belowMean = modulo(meanVelocity - firstCentre - cut * width, bins * width);
  return { firstCentre: meanVelocity - belowMean, isFolded: false };
}
