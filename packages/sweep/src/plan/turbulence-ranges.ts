// What a sweep's turbulence comes to, from one end of its settings to the other.
import { MILLIMETRE, responseTime, timeScaleForShare } from '@dropspec/physics';
import { hasBeamGeometry, shareInBeam, sigmaAt } from '../compute/beam.ts';
import { motionAt } from '../compute/motion.ts';
import { windTiming } from '../compute/turbulence.ts';
import { largestOf, smallestOf } from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import { cornersOf } from './axes.ts';

export type Range = readonly [least: number, greatest: number];

/** The settings that can be swept and that change the volume, or the eddies in it. */
const OF_VOLUME = ['dwell', 'horizontal_wind', 'outer_scale'] as const;

/** mm. At 94 GHz the right edge of the spectrum is made of drops of about this size. */
export const BRIDGE_DIAMETER = 3;

function rangeOf(values: readonly number[]): Range {
  return [smallestOf(values), largestOf(values)];
}

/** Of the air's σ, m s⁻¹. */
export function sigmaRange(sweep: Sweep): Range {
  const corners = cornersOf(sweep, ['sigma', 'edr', 'edr_formula', 'frequency', ...OF_VOLUME]);
  return rangeOf(Array.from(corners, sigmaAt));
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
  const corners = cornersOf(sweep, ['temperature', 'pressure', 'fall_speed', ...OF_VOLUME]);
  const matches = Array.from(corners, (point) => {
    const drop = motionAt(sweep, point).dropAt(BRIDGE_DIAMETER * MILLIMETRE);
    const share = shareInBeam(point)(drop);
    return { share, timeScale: timeScaleForShare(share, windTiming(sweep), responseTime(drop)) };
  });
  return {
    share: rangeOf(matches.map(({ share }) => share)),
    timeScale: rangeOf(matches.map(({ timeScale }) => timeScale)),
  };
}
