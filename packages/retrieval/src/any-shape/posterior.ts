// How probable the unknowns are, given the spectra and that N(D) is smooth.
import { type Expansion, type Likelihood, normalEquations } from '@dropspec/kernel';
import { square } from '@dropspec/physics';
import { addSmoothness } from './smoothness.ts';
import type { SpectrumModel } from './spectrum-model.ts';

/** One radar's spectrum, and its model. */
export interface Channel {
  readonly model: SpectrumModel;
  readonly likelihood: Likelihood;
}

/** A normal prior on one unknown. */
export interface NormalPrior {
  readonly place: number;
  readonly mean: number;
  readonly deviation: number;
}

export interface Problem {
  readonly channels: readonly Channel[];
  readonly priors: readonly NormalPrior[];
  /** The prior's scale of the second difference around each coefficient. */
  readonly roughness: Float64Array;
}

export function expand(
  { channels, priors, roughness }: Problem,
  unknowns: Float64Array,
  room?: Expansion,
): Expansion {
  const size = unknowns.length;
  const expansion = normalEquations(
    channels.map(({ model, likelihood }) => ({ spectrum: model.at(unknowns), likelihood })),
    unknowns,
    room,
  );
  addSmoothness(expansion, roughness, unknowns);
  for (const { place, mean, deviation } of priors) {
    expansion.cost += square((unknowns[place] - mean) / deviation);
    expansion.downhill[place] -= (unknowns[place] - mean) / square(deviation);
    expansion.information[place * size + place] += 1 / square(deviation);
  }
  return expansion;
}
