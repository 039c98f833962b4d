// Levenberg and Marquardt's method, within bounds.
import { type Likelihood, scoreOf } from '@dropspec/kernel';
import { clamp } from '@dropspec/physics';
import type { ForwardModel } from './forward-model.ts';
import { informationOf } from './likelihood.ts';
import { dot, inverse, times } from './linear-algebra.ts';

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

/** Stops once a step gains less than `tolerance`. A gain of 1 is a move of one standard deviation. */
export function minimize(
  predict: ForwardModel,
  likelihood: Likelihood,
  { lower, upper }: Bounds,
  start: Float64Array,
  tolerance: number,
): Minimum {
  function visit(unbounded: Float64Array): Minimum & { gradient: number[]; information: number[][] } {
    const parameters = unbounded.map((value, k) => clamp(value, lower[k], upper[k]));
    const prediction = predict(parameters);
    const score = scoreOf(likelihood, prediction.values);
    const gradient = prediction.jacobian.map((column) => dot(column, score.weightedResiduals));
    return { parameters, cost: score.cost, gradient, information: informationOf(score, prediction) };
  }

  let best = visit(start);
  for (let step = 0, damping = 1e-3; step < MOST_STEPS && damping < MOST_DAMPING; step++) {
    const { parameters, gradient, information } = best;
    const free = [...parameters.keys()].filter(
      (k) => information[k][k] > 0 && (gradient[k] > 0 ? parameters[k] < upper[k] : parameters[k] > lower[k]),
    );
    const damped = free.map((i) => free.map((j) => information[i][j] * (i === j ? 1 + damping : 1)));
    const slopes = free.map((k) => gradient[k]);
    const moves = times(inverse(damped), slopes);
    if (!(dot(moves, slopes) > tolerance)) break;
    const trial = visit(parameters.map((value, k) => value + (moves[free.indexOf(k)] ?? 0)));
    const isBetter = trial.cost < best.cost;
    damping = isBetter ? damping / 5 : Math.max(1e-3, damping * 8);
    if (isBetter) best = trial;
  }
  return best;
}
