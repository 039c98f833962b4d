// How a sweep's rows are grouped into motions, each of which has one response matrix.
import { INTEGRALS } from '@dropspec/kernel';
import { seedCount } from '../compute/turbulence.ts';
import type { Sweep } from '../sweep.ts';
import { axesOf } from './axes.ts';
import type { Extremes } from './extremes.ts';
import { Motions } from './motions.ts';
import { possibleShifts, type Shifts } from './shifts.ts';

/** Distributions beyond this go into another block. */
export const PARTIAL_BYTES = 16e6;

/** The standard error is itself uncertain by 1/√(2·15), or 18 %, with this many batches. */
const ERROR_BATCHES = 16;

export interface Grouping {
  readonly motions: Motions;
  readonly shifts?: Shifts;
  /** Independent batches of seeds that are kept apart for the standard error, or 1. */
  readonly layers: number;
  /** Of one weight's partial spectra, at most. */
  readonly bytesPerWeight: number;
  readonly weightsPerBlock: number;
}

/** The share of the motions in which drops are moved through a wind. */
export function integratedShareOf({ settings, inputs }: Sweep, motions: Motions): number {
  return motions.shareWhere({
    model: (model) => model === 'inertial',
    ...(!inputs.wind && {
      [settings.edr === undefined ? 'sigma' : 'edr']: (strength: unknown) => Number(strength) > 0,
    }),
  });
}

export function cheapestGrouping(sweep: Sweep, { motion, unfoldedBins }: Extremes): Grouping {
  const axes = axesOf(sweep);
  function groupingWith(layers: number, shifts?: Shifts): Grouping {
    const bins = unfoldedBins + Math.ceil((shifts?.span ?? 0) / motion.grid.width);
    const bytesPerWeight = 4 * (layers * bins + INTEGRALS);
    const weightsPerBlock = Math.max(1, Math.floor(PARTIAL_BYTES / bytesPerWeight));
    const motions = new Motions(sweep.settings, shifts?.axes ?? axes, weightsPerBlock);
    return { motions, shifts, layers, bytesPerWeight, weightsPerBlock };
  }
  const plain = groupingWith(1);
  if (integratedShareOf(sweep, plain.motions) === 0) return plain;
  const layers = sweep.settings.standard_error ? Math.min(seedCount(sweep), ERROR_BATCHES) : 1;
  const costOf = ({ motions, shifts }: Grouping): number => motions.count * (shifts?.cost ?? 1);
  return possibleShifts(sweep, axes)
    .map((shifts) => groupingWith(layers, shifts))
    .reduce(
      (best, other) => (costOf(other) < costOf(best) ? other : best),
      layers > 1 ? groupingWith(layers) : plain,
    );
}
