import { square } from '@dropspec/physics';
import { lineError } from '../text/text-file.ts';
import type { Bin } from './csv-groups.ts';
import type { ObservedSpectrum } from './observations.ts';

const MIN_BINS = 4;
/** In steps. Rounding may move a centre by less; a row that is left out moves some by more. */
const MAX_OFFSET = 0.3;
const MAX_GAP = 1.75;

export type Grid = Pick<ObservedSpectrum, 'firstVelocity' | 'velocityStep'>;

/** The least-squares line through ascending centres, which undoes their rounding. */
export function evenGrid(path: string, bins: readonly Bin[]): Grid {
  const count = bins.length;
  if (count < MIN_BINS) {
    const cause = `the spectrum has ${count} of the ${MIN_BINS} bins that it needs at least`;
    throw lineError(path, bins[0].line, `${cause}. Give all of its rows the same time, height and id.`);
  }
  const gaps = bins.slice(1).map((bin, i) => bin.velocity - bins[i].velocity);
  const repeat = gaps.indexOf(0);
  if (repeat >= 0) {
    const cause = `repeats the velocity of line ${bins[repeat].line}`;
    const fix =
      'Tell the spectra apart by a column time, height_m or id, or write velocities with more digits';
    throw lineError(path, bins[repeat + 1].line, `${cause}. ${fix}.`);
  }

  const middle = (count - 1) / 2;
  const mean = bins.reduce((sum, bin) => sum + bin.velocity, 0) / count;
  const covariance = bins.reduce((sum, bin, i) => sum + (i - middle) * (bin.velocity - mean), 0) / count;
  const velocityStep = (12 * covariance) / (square(count) - 1);
  const firstVelocity = mean - middle * velocityStep;

  const usualGap = gaps.toSorted((a, b) => a - b)[gaps.length >> 1];
  const isOff = (bin: Bin, i: number): boolean =>
    !(Math.abs(bin.velocity - firstVelocity - i * velocityStep) <= MAX_OFFSET * velocityStep);
  const stray = bins.find((_, i) => gaps[i - 1] > MAX_GAP * usualGap) ?? bins.find(isOff);
  if (!stray) return { firstVelocity, velocityStep };
  const cause = `the velocities are not evenly spaced here; the usual step is ${Number(usualGap.toPrecision(4))} m/s`;
  throw lineError(
    path,
    stray.line,
    `${cause}. Use an even grid, and keep the row of a missing bin with a blank value.`,
  );
}
