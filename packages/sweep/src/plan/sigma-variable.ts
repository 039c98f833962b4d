// Where `edr` is given, a result also holds the σ that it gave. That follows from the settings alone, so it is
// added when the result is written, and is no part of the blocks on disk.
import { edrFormulaOf, sigmaAt } from '../compute/beam.ts';
import { type Settings, valuesOf } from '../settings/settings.ts';
import type { Plan } from './plan.ts';
import type { Variable } from './variables.ts';

const ROWS_AT_ONCE = 65_536;

export function sigmaVariableOf(settings: Settings): Variable | undefined {
  if (settings.edr === undefined) return undefined;
  const formulas = valuesOf(edrFormulaOf(settings)).join(' or ');
  const about = `standard deviation of the vertical wind, from edr by the formula ${formulas}`;
  return { name: 'sigma', about, unit: 'm s-1' };
}

/** The σ of every row, in runs of rows. */
export function* sigmaRows(plan: Plan): Generator<Float64Array> {
  const motions = plan.size('motion');
  for (let motion = 0; motion < motions; motion++) {
    const sigma = sigmaAt(plan.motionPoint(motion));
    for (let left = plan.rows / motions; left > 0; left -= ROWS_AT_ONCE)
      yield new Float64Array(Math.min(left, ROWS_AT_ONCE)).fill(sigma);
  }
}
