import { GAUSSIAN_REACH } from '@dropspec/physics';
import { type Motion, motionAt } from '../compute/motion.ts';
import { largestOf, type Point, smallestOf } from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import { airRange, cornersOf, firstPoint } from './points.ts';
import { sigmaRange } from './turbulence-ranges.ts';

export interface Extremes {
  /** The roughest wind, in the thinnest air, on the finest bins. */
  readonly motion: Motion;
  /** About the most bins that one spectrum covers before folding. */
  readonly unfoldedBins: number;
}

/** The corner of a sweep that costs the most. Jobs are sized for it, so that the plan never lists the rest. */
export function extremesOf(sweep: Sweep): Extremes {
  const { settings } = sweep;
  const binWidth = ({ nyquist, bins }: Point): number => nyquist / bins;
  const { nyquist, bins } = cornersOf(sweep, ['nyquist', 'bins']).points.reduce((a, b) =>
    binWidth(b) < binWidth(a) ? b : a,
  );
  const motion = motionAt(sweep, {
    ...firstPoint(sweep),
    model: 'inertial',
    sigma: sigmaRange(sweep).range[1],
    nyquist,
    bins,
    beamwidth: settings.beamwidth === undefined ? undefined : largestOf(settings.beamwidth),
    edr: undefined,
    time_scale: smallestOf(settings.time_scale),
    broadening: largestOf(settings.broadening),
    horizontal_wind: largestOf(settings.horizontal_wind),
    pressure: airRange(sweep, 'pressure')[0],
  });
  const spread = Math.hypot(motion.turbulence?.sigma ?? 0, motion.gaussianWidth);
  const span = motion.fallSpeed(motion.diameters[1]) + 2 * GAUSSIAN_REACH * spread;
  return { motion, unfoldedBins: Math.ceil(span / motion.grid.width) + 2 };
}
