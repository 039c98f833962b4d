// What a sweep's turbulence comes to, from one end of its settings to the other.
import {
  dropFallingAt,
  FALL_SPEED_LAWS,
  MILLIMETRE,
  responseTime,
  timeScaleForShare,
} from '@dropspec/physics';
import { hasBeamGeometry, shareInBeam, sigmaAt } from '../compute/beam.ts';
import { airOf } from '../compute/motion.ts';
import { windTiming } from '../compute/turbulence.ts';
import { largestOf, smallestOf } from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import { cornersOf, OF_AIR } from './points.ts';

export type Range = readonly [least: number, greatest: number];

/** The settings that change the volume, or the eddies in it. */
const OF_VOLUME = [
  'beamwidth',
  'range',
  'range_resolution',
  'dwell',
  'horizontal_wind',
  'outer_scale',
] as const;

/** The settings that σ may depend on. */
export const OF_SIGMA = ['sigma', 'edr', 'edr_formula', 'frequency', ...OF_VOLUME] as const;

/** mm. At 94 GHz the right edge of the spectrum is made of drops of about this size. */
export const BRIDGE_DIAMETER = 3;

export function rangeOf(values: readonly number[]): Range {
  return [smallestOf(values), largestOf(values)];
}

/** Of the air's σ, m s⁻¹. For many cases it is a bound, which `isExact` tells. */
export function sigmaRange(sweep: Sweep): { range: Range; isExact: boolean } {
  const { points, areSpectra } = cornersOf(sweep, sweep.settings.edr === undefined ? ['sigma'] : OF_SIGMA);
  return { range: rangeOf(points.map(sigmaAt)), isExact: areSpectra };
}

export interface Bridge {
  /** The share of the air's σ that the drop keeps under `inertial3d`. */
  readonly share: Range;
  /** The `time_scale` at which it keeps the same under `inertial`, s. See `timeScaleForShare` for 0 and infinity. */
  readonly timeScale: Range;
}

/** What the two inertial models must have in common to agree on a drop of `BRIDGE_DIAMETER`. */
export function bridgeOf(sweep: Sweep): Bridge | undefined {
  if (!hasBeamGeometry(sweep.settings) || sweep.inputs.wind) return undefined;
  const drops = cornersOf(sweep, [...OF_AIR, 'fall_speed', ...OF_VOLUME]).points.map((point) => {
    const [diameter, air] = [BRIDGE_DIAMETER * MILLIMETRE, airOf(point)];
    const drop = dropFallingAt(FALL_SPEED_LAWS[point.fall_speed](diameter, air), diameter, air);
    return { share: shareInBeam(point)(drop), responseTime: responseTime(drop) };
  });
  const sorted = drops.sort((a, b) => a.share - b.share);
  const ends = [sorted[0], sorted[sorted.length - 1]];
  return {
    share: rangeOf(ends.map(({ share }) => share)),
    timeScale: rangeOf(ends.map((end) => timeScaleForShare(end.share, windTiming(sweep), end.responseTime))),
  };
}
