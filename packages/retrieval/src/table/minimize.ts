// Levenberg and Marquardt's method, within bounds.
import { Cholesky, emptyExpansion, type Expansion, type Likelihood, scoreOf } from '@dropspec/kernel';
import { clamp } from '@dropspec/physics';
import { dot, holdStill } from '../solver/linear-algebra.ts';
import type { ForwardModel, Prediction } from './forward-model.ts';

const MOST_STEPS = 50;
const MOST_DAMPING = 1e5;

/** A parameter is fixed by equal bounds. */
export interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export interface Minimum {
  readonly parameters: Float64Array;
  readonly cost: number;
}

export function expansionOf(likelihood: Likelihood, { values, jacobian }: Prediction): Expansion {
  const { cost, precisions, weightedResiduals } = scoreOf(likelihood, values);
  const { downhill, information } = emptyExpansion(jacobian.length);
  const weighted = new Float64Array(values.length);
  jacobian.forEach((column, i) => {
    downhill[i] = dot(column, weightedResiduals);
    for (let bin = 0; bin < weighted.length; bin++) weighted[bin] = column[bin] * precisions[bin];
    for (let j = 0; j <= i; j++) information[i * jacobian.length + j] = dot(weighted, jacobian[j]);
  });
  return { cost, downhill, information };
}

/** Stops once a step gains less than `tolerance`. A gain of 1 is a move of one standard deviation. */
export function minimize(
  predict: ForwardModel,
  likelihood: Likelihood,
  { lower, upper }: Bounds,
  start: Float64Array,
  tolerance: number,
): Minimum {
  const places = [...start.keys()];
  function visit(unbounded: Float64Array): Minimum & Expansion {
    const parameters = unbounded.map((value, k) => clamp(value, lower[k], upper[k]));
    const { cost, downhill, information } = expansionOf(likelihood, predict(parameters));
    const isFree = (k: number): boolean =>
      information[k * start.length + k] > 0 &&
      (downhill[k] > 0 ? parameters[k] < upper[k] : parameters[k] > lower[k]);
    const visited = { parameters, cost, downhill, information };
    holdStill(
      visited,
      places.filter((k) => !isFree(k)),
    );
    return visited;
  }

  const factors = new Cholesky(start.length);
  let best = visit(start);
  for (let step = 0, damping = 1e-3; step < MOST_STEPS && damping < MOST_DAMPING; step++) {
    const { parameters, downhill, information } = best;
    const diagonal = places.map((k) => damping * information[k * start.length + k]);
    const moves = factors.factorize(information, diagonal).solve(downhill);
    if (!(dot(moves, downhill) > tolerance)) break;
    const trial = visit(parameters.map((value, k) => value + moves[k]));
    const isBetter = trial.cost < best.cost;
    damping = isBetter ? damping / 5 : Math.max(1e-3, damping * 8);
    if (isBetter) best = trial;
  }
  return best;
}
