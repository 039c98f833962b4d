// An updraft only shifts what drops do in a wind, and a broadening only blurs it. Where a sweep varies those, drops are
// integrated once and counted in bins so fine that each spectrum can be made from them.
import { clamp, MILLIMETRE } from '@dropspec/physics';
import { gammaShapeAt } from '../compute/distributions.ts';
import { type Motion, motionAt } from '../compute/motion.ts';
import { MOST_REFINEMENT, refinementForShifts } from '../compute/resolution.ts';
import { seedCount } from '../compute/turbulence.ts';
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
  /** One of these integrations takes up to this many plain ones. */
  readonly cost: number;
  /** What is integrated for this point, and for all that differ from it only in those settings. */
  sharedMotionAt(point: Point): Motion;
  /** The same motion, counted in those fine bins. */
  refined(motion: Motion): Motion;
}

type Name = 'updraft' | 'broadening' | 'horizontal_wind';

/** Finer bins than this many for each of the radar's would take too much memory. */
const FINEST = 64;

/** Each this many times finer, the bins cost about one more integration. */
const REFINEMENT_PER_COST = 8;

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

function sharing(sweep: Sweep, axes: readonly Axis[], names: readonly Name[]): Shifts | undefined {
  if (names.length === 0) return undefined;
  const { settings } = sweep;
  const shifted = names.includes('updraft') && {
    peakDiameter: smallestPeakDiameter(sweep),
    seeds: seedCount(sweep),
  };
  const refined = (motion: Motion): Motion => ({
    ...motion,
    refinement:
      shifted && motion.turbulence
        ? refinementForShifts(motion, motion.turbulence, shifted)
        : MOST_REFINEMENT,
  });
  const least = Object.fromEntries(
    names.map((name) => [name, name === 'updraft' ? 0 : smallestOf(settings[name])]),
  );
  const sharedMotionAt = (point: Point): Motion => refined(motionAt(sweep, { ...point, ...least }));
  const { points } = cornersOf(inTurbulence(sweep), [
    ...OF_SIGMA,
    ...OF_AIR,
    'fall_speed',
    'time_scale',
    'nyquist',
    'bins',
  ]);
  const finest = largestOf(
    points.map((point) => sharedMotionAt({ ...point, model: 'inertial' }).refinement!),
  );
  if (finest > FINEST) return undefined;

  return {
    names,
    axes: axes.map((axis) => {
      const columns = axis.columns.map((column): Column =>
        names.some((name) => name === column.name) ? { ...column, role: 'shape' } : column,
      );
      return { ...axis, columns, role: roleOfColumns(columns) };
    }),
    span: shifted ? largestOf(settings.updraft) - smallestOf(settings.updraft) : 0,
    cost: 1 + finest / REFINEMENT_PER_COST,
    sharedMotionAt,
    refined,
  };
}

/** The ways in which a sweep that integrates drops can share its integrations, with and without its updrafts. */
export function possibleShifts(sweep: Sweep, axes: readonly Axis[]): Shifts[] {
  const { settings, inputs } = sweep;
  // One series costs little, and has no others to average its errors out.
  if (inputs.wind) return [];
  // With edr, the wind across the beam also changes σ.
  const ofBlur: readonly Name[] =
    settings.edr === undefined ? ['broadening', 'horizontal_wind'] : ['broadening'];
  const blurs = ofBlur.filter((name) => Array.isArray(settings[name]));
  const choices = Array.isArray(settings.updraft) ? [blurs, [...blurs, 'updraft' as const]] : [blurs];
  return choices.flatMap((names) => sharing(sweep, axes, names) ?? []);
}
