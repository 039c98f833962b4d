// How well a predicted spectrum explains an observed one. See assembly/likelihood.ts.
import { type Pointer, Workspace } from './wasm.ts';

export interface Likelihood {
  readonly observed: Float64Array;
  /** Added to observed and predicted values alike, so that zeros have a finite ratio. */
  readonly offset: number;
  /** The N of each bin, lowered by the errors of the model. Zero for a missing bin. */
  readonly weights: Float64Array;
  /** 1 where `observed` is only the most that a bin can have held. */
  readonly upperLimits?: Uint8Array;
}

export interface Score<Values = Float64Array> {
  /** −2 ln of the likelihood, but for a constant. */
  readonly cost: number;
  /** For each bin: its weight in the normal equations, and that times its residual. */
  readonly precisions: Values;
  readonly weightedResiduals: Values;
}

/** The normal equations take four bins at a time, so the arrays of bins end in zeros. */
export const SPARE_BINS = 3;

export function scoreIn(
  space: Workspace,
  { observed, offset, weights, upperLimits }: Likelihood,
  predicted: Pointer,
): Score<Pointer> {
  const bins = observed.length;
  const precisions = space.reserveDoubles(bins + SPARE_BINS);
  const weightedResiduals = space.reserveDoubles(bins + SPARE_BINS);
  const cost = space.kernel.scoreBins(
    space.putDoubles(observed),
    space.putDoubles(weights),
    upperLimits ? space.putDoubles(upperLimits) : space.reserveDoubles(bins),
    offset,
    predicted,
    bins,
    precisions,
    weightedResiduals,
  );
  return { cost, precisions, weightedResiduals };
}

export function scoreOf(likelihood: Likelihood, predicted: Float64Array): Score {
  const space = new Workspace();
  const { cost, precisions, weightedResiduals } = scoreIn(space, likelihood, space.putDoubles(predicted));
  return {
    cost,
    precisions: space.copyOfDoubles(precisions, predicted.length),
    weightedResiduals: space.copyOfDoubles(weightedResiduals, predicted.length),
  };
}
