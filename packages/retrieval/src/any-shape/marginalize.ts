// The best fit is biased, as a lower σ can always be paid for with structure in N(D). So N(D) is integrated out, by
// Laplace's method, at each point of a grid of σ and of the prior's roughness.
import { clamp } from '@dropspec/physics';
import type { Mode } from '../solver/scoring.ts';
import { LOG_SIGMA } from './spectrum-model.ts';

/** m s⁻¹. */
export const SIGMA_RANGE = [0.02, 2.5] as const;
/** A point whose −2 ln of the evidence is this far above the best adds about 1 %, and ends the walk. */
const NEGLIGIBLE = 9;
/** One that is sure to be this far above it adds nothing, and is not fitted. */
const HOPELESS = 12;
/** In ln σ. */
const STEP_RANGE = [0.02, 0.25] as const;

/** Empirical, in ln N. */
const FARTHEST_GUESS = 4;

/** Gives the mode at the σ of `start`. */
export type FitAtSigma = (start: Float64Array) => Mode;

export interface Sample extends Mode {
  /** Its share of the posterior. */
  readonly weight: number;
}

interface GridPoint extends Mode {
  /** −2 ln of the evidence, for a prior that is flat in σ. */
  readonly score: number;
  /** The stretch of ln σ that it stands for. */
  width: number;
}

function scored({ unknowns, cost, factors }: Mode): GridPoint {
  return {
    unknowns,
    cost,
    factors,
    score: cost + factors.logDeterminant - 2 * unknowns[LOG_SIGMA],
    width: 1,
  };
}

/** The step from the last point to this σ, over the step to the last, on some scale of ln σ. */
function onward(before: Mode, last: Mode, logSigma: number, scale: (logSigma: number) => number): number {
  const [from, to] = [before, last].map(({ unknowns }) => scale(unknowns[LOG_SIGMA]));
  return (scale(logSigma) - to) / (to - from);
}

/** N(D) makes up for a change in σ², so the modes lie nearly on a line in that, and the last two point to the next. */
function guessAt(logSigma: number, last: Mode, before?: Mode): Float64Array {
  const guess = last.unknowns.slice();
  if (before) {
    const ratio = onward(before, last, logSigma, (x) => Math.exp(2 * x));
    for (let k = 0; k < guess.length; k++)
      guess[k] += clamp(ratio * (guess[k] - before.unknowns[k]), -FARTHEST_GUESS, FARTHEST_GUESS);
  }
  guess[LOG_SIGMA] = logSigma;
  return guess;
}

/** From `start` up and down in σ, until the evidence has faded. `record` is the best score under other priors. */
function walk(fit: FitAtSigma, start: GridPoint, firstStep: number, record: number): GridPoint[] {
  const points = [start];
  const [lowest, highest] = SIGMA_RANGE.map(Math.log);
  for (const direction of [1, -1]) {
    for (let step = firstStep; ;) {
      const [last, before] = direction > 0 ? [points.at(-1)!, points.at(-2)] : [points[0], points.at(1)];
      const isRising = before !== undefined && last.score > before.score;
      const logSigma = last.unknowns[LOG_SIGMA] + direction * step;
      if (!(logSigma >= lowest && logSigma <= highest) || (isRising && last.score > record + NEGLIGIBLE))
        break;
      if (
        isRising &&
        last.score + onward(before, last, logSigma, (x) => x) * (last.score - before.score) >
          record + HOPELESS
      )
        break;
      const point = scored(fit(guessAt(logSigma, last, before)));
      if (direction > 0) points.push(point);
      else points.unshift(point);
      record = Math.min(record, last.score, point.score);
      if (Math.abs(point.score - last.score) < 1) step = Math.min(1.5 * step, STEP_RANGE[1]);
    }
  }
  const logs = points.map(({ unknowns }) => unknowns[LOG_SIGMA]);
  points.forEach(
    (point, i) => (point.width = ((logs[i + 1] ?? logs[i]) - (logs[i - 1] ?? logs[i])) / 2 || firstStep),
  );
  return points;
}

/** `fits` has one for each roughness. `deviation` is the error of ln σ at `start`, or 0 where σ is fixed. */
export function samplePosterior(
  fits: readonly FitAtSigma[],
  start: Float64Array,
  deviation: number,
): Sample[] {
  const points: GridPoint[] = [];
  const best = (): GridPoint | undefined => points.toSorted((a, b) => a.score - b.score).at(0);
  for (const fit of fits) {
    const first = scored(fit(best()?.unknowns ?? start));
    const record = best()?.score ?? Infinity;
    if (deviation === 0) points.push(first);
    else if (first.score < record + 2 * NEGLIGIBLE)
      points.push(...walk(fit, first, clamp(1.5 * deviation, ...STEP_RANGE), record));
  }
  const least = best()?.score ?? NaN;
  const weights = points.map(({ width, score }) => width * Math.exp((least - score) / 2));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return points
    .map(({ unknowns, cost, factors }, i) => ({ unknowns, cost, factors, weight: weights[i] / total }))
    .filter(({ weight }) => weight > 1e-3)
    .sort((a, b) => b.weight - a.weight);
}
