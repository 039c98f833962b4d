// An updraft only shifts what drops do in a wind, and a broadening only blurs it. Where a sweep varies those, drops are
// integrated once and counted in bins so fine that each spectrum can be made from them.
import { clamp, MILLIMETRE } from '@dropspec/physics';
import { gammaShapeAt } from '../compute/distributions.ts';
import { type Motion, motionAt } from '../compute/motion.ts';
import { refinementForShifts } from '../compute/resolution.ts';
import { largestOf, type Point, smallestOf, valuesOf } from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import { type Axis, type Column, roleOfColumns } from './axes.ts';
import { cornersOf, OF_AIR } from './points.ts';
import { OF_SIGMA } from './turbulence-ranges.ts';

export interface Shifts {
  /** The settings whose values share an integration. */
  readonly names: readonly Column['name'][];
  /** The sweep's axes, on which those settings no longer count as motion. */
  readonly axes: readonly Axis[];
  /** From the weakest updraft to the strongest, m s⁻¹. */
  readonly span: number;
  /** What is integrated for this point, and for all that differ from it only in those settings. */
  sharedMotionAt(point: Point): Motion;
  refined(motion: Motion): Motion;
}

/** Beyond this, fine bins would cost more than a few integrations. */
const MOST_REFINEMENT = 64;

/** The smallest drop at which one of the sweep's spectra may peak, m. */
function smallestPeakDiameter(sweep: Sweep): number {
  const {
    settings,
    inputs: { dsd },
  } = sweep;
  if (dsd) {
    const classes = dsd.lower.length;
    const first = dsd.concentrations.reduce(
      (least, value, i) => (value > 0 ? Math.min(least, i % classes) : least),
      classes - 1,
    );
    return MILLIMETRE * Math.min(settings.max_diameter, dsd.upper[first]);
  }
  const peaks = cornersOf(sweep, ['Lambda', 'Dm', 'D0', 'mu', 'marshall_palmer']).points.map((point) => {
    const { mu, slope } = gammaShapeAt(point);
    return clamp((mu + 6) / slope, settings.min_diameter, settings.max_diameter);
  });
  return MILLIMETRE * smallestOf(peaks);
}

/** The sweep without the values that leave the air still, which are not integrated. */
function inTurbulence(sweep: Sweep): Sweep {
  const name = sweep.settings.edr === undefined ? 'sigma' : 'edr';
  const given = sweep.settings[name];
  const weakest = smallestOf(valuesOf(given).filter((strength) => strength > 0));
  const strengths =
    typeof given === 'number' ? given : valuesOf(given).map((strength) => strength || weakest);
  return { ...sweep, settings: { ...sweep.settings, [name]: strengths } };
}

/** For a sweep that integrates drops. Nothing where it varies no such setting, or where no bins would be fine enough. */
export function shiftsOf(sweep: Sweep, axes: readonly Axis[]): Shifts | undefined {
  const { settings } = sweep;
  // With edr, the wind across the beam also changes σ.
  const names = (['updraft', 'broadening', 'horizontal_wind'] as const).filter(
    (name) => Array.isArray(settings[name]) && !(name === 'horizontal_wind' && settings.edr !== undefined),
  );
  // One series costs little, and has no others to average its errors out.
  if (names.length === 0 || sweep.inputs.wind) return undefined;

  const peakDiameter = smallestPeakDiameter(sweep);
  const refined = (motion: Motion): Motion =>
    motion.turbulence
      ? { ...motion, refinement: refinementForShifts(motion, motion.turbulence, peakDiameter) }
      : motion;
  const least = Object.fromEntries(
    names.map((name) => [name, name === 'updraft' ? 0 : smallestOf(settings[name])]),
  );
  const sharedMotionAt = (point: Point): Motion => refined(motionAt(sweep, { ...point, ...least }));
  const corners = cornersOf(inTurbulence(sweep), [
    ...OF_SIGMA,
    ...OF_AIR,
    'fall_speed',
    'time_scale',
    'nyquist',
    'bins',
  ]);
  const isTooFine = (point: Point): boolean =>
    (sharedMotionAt({ ...point, model: 'inertial' }).refinement ?? 1) > MOST_REFINEMENT;
  if (corners.points.some(isTooFine)) return undefined;

  return {
    names,
    axes: axes.map((axis) => {
      const columns = axis.columns.map((column): Column =>
        names.some((name) => name === column.name) ? { ...column, role: 'shape' } : column,
      );
      return { ...axis, columns, role: roleOfColumns(columns) };
    }),
    span: largestOf(settings.updraft) - smallestOf(settings.updraft),
    sharedMotionAt,
    refined,
  };
}
