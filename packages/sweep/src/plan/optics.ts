import { crossSectionCurve, interpolatedCrossSectionCurve } from '@dropspec/physics';
import { PROFILE } from '../settings/settings.ts';
import type { Axis, Column } from './axes.ts';

/** How a sweep's cross-sections are made. */
export interface SweepOptics {
  /** The settings that they vary with within one motion. */
  readonly names: readonly Column['name'][];
  /** Between fixed temperatures, so that a new one costs nothing. */
  readonly isInterpolated: boolean;
  readonly curveOf: typeof crossSectionCurve;
}

/** The fixed temperatures from −40 to 50 °C, with the bands that have to be halved, are at most about this many. */
const FIXED_TEMPERATURES = 72;

const OF_TEMPERATURE: readonly Column['name'][] = ['temperature', 'height', 'lapse_rate'];

/** The most combinations of these settings that an axis can hold. */
function combinations({ columns, values }: Axis, names: readonly Column['name'][]): number {
  const own = columns.filter(({ name }) => names.includes(name));
  return Math.min(
    values.length,
    own.reduce((count, column) => count * new Set(column.values).size, 1),
  );
}

/** Cross-sections are interpolated in temperature in any profile, and elsewhere if that solves fewer drops. */
export function sweepOptics(axes: readonly Axis[]): SweepOptics {
  const temperaturesPerFrequency = axes.reduce(
    (count, axis) =>
      count * Math.max(1, combinations(axis, OF_TEMPERATURE) / combinations(axis, ['frequency'])),
    1,
  );
  const isInterpolated =
    axes.some(({ name }) => name === PROFILE) || temperaturesPerFrequency > FIXED_TEMPERATURES;
  return {
    names: axes.flatMap(({ columns }) =>
      columns.flatMap(({ name, role }) => (role === 'optics' ? [name] : [])),
    ),
    isInterpolated,
    curveOf: isInterpolated ? interpolatedCrossSectionCurve : crossSectionCurve,
  };
}
