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
export function* sigmaRows({ rows, motions }: Plan): Generator<Float64Array> {
  const known = new Map<number, number>();
  for (let first = 0; first < rows; first += ROWS_AT_ONCE) {
    if (known.size > ROWS_AT_ONCE) known.clear();
    yield new Float64Array(Math.min(rows - first, ROWS_AT_ONCE)).map((_, i) => {
      const { motion } = motions.locate(first + i);
      if (!known.has(motion)) known.set(motion, sigmaAt(motions.pointOf(motion)));
      return known.get(motion)!;
    });
  }
}
