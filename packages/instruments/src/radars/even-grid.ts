import { square } from '@dropspec/physics';
import { lineError } from '@dropspec/datasets';
import type { Bin } from './csv-groups.ts';
import type { ObservedSpectrum } from './observations.ts';

export const MIN_BINS = 4;
/** In steps. Rounding may move a centre by less; a row that is left out moves some by more. */
const MAX_OFFSET = 0.3;
const MAX_GAP = 1.75;

export type Grid = Pick<ObservedSpectrum, 'firstVelocity' | 'velocityStep'>;

function gapsOf(centres: readonly number[]): number[] {
  return centres.slice(1).map((centre, i) => centre - centres[i]);
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The least-squares line through ascending centres, which undoes their rounding. `stray` is the first off it, or −1. */
export function lineThrough(centres: readonly number[]): Grid & { readonly stray: number } {
  const count = centres.length;
  const middle = (count - 1) / 2;
  const mean = centres.reduce((sum, centre) => sum + centre, 0) / count;
  const covariance = centres.reduce((sum, centre, i) => sum + (i - middle) * (centre - mean), 0) / count;
  const velocityStep = (12 * covariance) / (square(count) - 1);
  const firstVelocity = mean - middle * velocityStep;
  const gaps = gapsOf(centres);
  const widestUsual = MAX_GAP * median(gaps);
  const afterGap = gaps.findIndex((gap) => gap > widestUsual) + 1;
  const isOff = (centre: number, i: number): boolean =>
    !(Math.abs(centre - firstVelocity - i * velocityStep) <= MAX_OFFSET * velocityStep);
  return { firstVelocity, velocityStep, stray: afterGap || centres.findIndex(isOff) };
}

/** The grid of a CSV's ascending bins. */
export function evenGrid(path: string, bins: readonly Bin[]): Grid {
  const count = bins.length;
  if (count < MIN_BINS) {
    const cause = `the spectrum has ${count} of the ${MIN_BINS} bins that it needs at least`;
    throw lineError(path, bins[0].line, `${cause}. Give all of its rows the same time, height and id.`);
  }
  const centres = bins.map(({ velocity }) => velocity);
  const gaps = gapsOf(centres);
  const repeat = gaps.indexOf(0);
  if (repeat >= 0) {
    const cause = `repeats the velocity of line ${bins[repeat].line}`;
    const fix =
      'Tell the spectra apart by a column time, height_m or id, or write velocities with more digits';
    throw lineError(path, bins[repeat + 1].line, `${cause}. ${fix}.`);
  }

  const { stray, ...grid } = lineThrough(centres);
  if (stray < 0) return grid;
  const cause = `the velocities are not evenly spaced here; the usual step is ${Number(median(gaps).toPrecision(4))} m/s`;
  throw lineError(
    path,
    bins[stray].line,
    `${cause}. Use an even grid, and keep the row of a missing bin with a blank value.`,
  );
}
