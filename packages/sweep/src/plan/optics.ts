import { crossSectionCurve, interpolatedCrossSectionCurve } from '@dropspec/physics';
import type { Axis, Column } from './axes.ts';

/** How a sweep's cross-sections are made. */
export interface SweepOptics {
  /** The settings that they vary with within one motion. */
  readonly names: readonly Column['name'][];
  readonly curveOf: typeof crossSectionCurve;
}

/** The fixed temperatures from −40 to 50 °C are about this many. */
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

/** Cross-sections are interpolated in temperature where that solves fewer drops. */
export function sweepOptics(axes: readonly Axis[]): SweepOptics {
  const temperaturesPerFrequency = axes.reduce(
    (count, axis) =>
      count * Math.max(1, combinations(axis, OF_TEMPERATURE) / combinations(axis, ['frequency'])),
    1,
  );
  return {
    names: axes.flatMap(({ columns }) =>
      columns.flatMap(({ name, role }) => (role === 'optics' ? [name] : [])),
    ),
    curveOf:
      temperaturesPerFrequency > FIXED_TEMPERATURES ? interpolatedCrossSectionCurve : crossSectionCurve,
  };
}
