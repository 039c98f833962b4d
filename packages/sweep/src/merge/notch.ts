// The first Mie notch belongs to one drop size, so its displacement is the air motion (Kollias et al. 2002).
import { crossSectionCurve, deepestDip, MILLIMETRE, toDecibels } from '@dropspec/physics';
import { distributionsOf } from '../compute/distributions.ts';
import { motionAt } from '../compute/motion.ts';
import { opticsOf } from '../compute/quadrature.ts';
import type { Plan } from '../plan/plan.ts';
import { radarGrid } from '../plan/radar-grid.ts';
import type { Point } from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import type { Signal } from './signal.ts';
import type { SpectrumMoments } from './spectrum-moments.ts';

/** Larger drops fall at too nearly one speed for their notch to show, mm. */
const LARGEST_DIAMETER = 3;
const DIAMETER_STEP = 0.002;

/** The drop with the first minimum of backscatter, mm, if the radar has one. */
function notchDiameter(point: Point, curveOf: typeof crossSectionCurve): number | undefined {
  const curve = curveOf(opticsOf(point));
  const backscatter = (step: number): number => curve(step * DIAMETER_STEP * MILLIMETRE).backscatter;
  const steps = Math.min(LARGEST_DIAMETER, point.max_diameter) / DIAMETER_STEP - 1;
  for (let step = 2, before = backscatter(1), here = backscatter(2); step < steps; step++) {
    const after = backscatter(step + 1);
    if (here < Math.min(before, after)) return step * DIAMETER_STEP;
    [before, here] = [here, after];
  }
  return undefined;
}

/** The still-air fall speed of that drop. */
export function notchFallSpeed(sweep: Sweep, point: Point): number | undefined {
  const diameter = notchDiameter(point, crossSectionCurve);
  return diameter === undefined ? undefined : motionAt(sweep, point).fallSpeed(diameter * MILLIMETRE);
}

export interface Notch {
  /** m s⁻¹, before folding. */
  readonly velocity: number;
  /** dB below the lower of the two maxima beside it. */
  readonly depth: number;
}

const NO_NOTCH: Notch = { velocity: NaN, depth: NaN };

/**
 * Empirical, as shares of the notch's fall speed, so that they hold at any frequency and in thin air. The slope of N(D)
 * moves the lowest point by up to `sharp`, and a blur by up to its own width more, but never beyond `blurred`. The two
 * maxima lie within `rims` of it.
 */
const SEARCH = { sharp: 0.03, blurred: 0.1, rims: 1 / 3 };

export type NotchFinder = (point: Point, signal: Signal, moments: SpectrumMoments) => Notch;

/** For the rows that have this point's radar and air. */
export function notchFinder({ sweep, optics }: Plan, common: Point): NotchFinder {
  const diameter = notchDiameter(common, optics.curveOf);
  if (diameter === undefined) return () => NO_NOTCH;
  const { grid, fallSpeed, gaussianWidth } = motionAt(sweep, { ...common, model: 'convolution' });
  const speed = fallSpeed(diameter * MILLIMETRE);
  const { start, width } = radarGrid(common);
  const search = {
    expected: speed - (grid.start - start),
    reach: Math.min(SEARCH.sharp * speed + Math.max(gaussianWidth, width), SEARCH.blurred * speed),
    rims: SEARCH.rims * speed,
  };
  const densityOf = distributionsOf(sweep).sampledAt(Float64Array.of(diameter));
  return (point, { batches, bins }, moments) => {
    // An empty class of measured rain leaves a dip too.
    const density = densityOf(point);
    if (density instanceof Float32Array && density[0] === 0) return NO_NOTCH;
    const dip = deepestDip(batches.mean, { firstCentre: start + (bins.first + 0.5) * width, width }, search);
    return dip && dip.velocity > moments.left_edge && dip.velocity < moments.right_edge
      ? { velocity: dip.velocity, depth: toDecibels(dip.depth) }
      : NO_NOTCH;
  };
}
