// How probable the unknowns are, given the spectra and that N(D) is smooth.
import { square } from '@dropspec/physics';
import { emptyExpansion, type Expansion } from '../solver/scoring.ts';
import { type Likelihood, scoreOf } from '../fit/likelihood.ts';
import { addSmoothness } from './smoothness.ts';
import {
  COLUMNS,
  LOG_FLOOR,
  LOG_GAIN,
  LOG_SIGMA,
  placeOf,
  type SpectrumModel,
  UPDRAFT,
  VELOCITY_OFFSET,
} from './spectrum-model.ts';
import { COEFFICIENTS } from './spline.ts';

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

/** The first radar is the reference, so it has no gain and no offset. */
const OF_FIRST = [UPDRAFT, LOG_SIGMA, LOG_FLOOR];
const OF_OTHERS = [...OF_FIRST, LOG_GAIN, VELOCITY_OFFSET];

function addSpectrum(expansion: Expansion, { model, likelihood }: Channel, unknowns: Float64Array): void {
  model.evaluate(unknowns);
  const { downhill, information } = expansion;
  const { jacobian, firsts, ends, radar } = model;
  const { cost, precisions, weightedResiduals } = scoreOf(likelihood, model.values);
  const size = unknowns.length;
  const places = (radar === 0 ? OF_FIRST : OF_OTHERS).map((column) => placeOf(column, radar));
  expansion.cost += cost;
  for (let bin = 0; bin < precisions.length; bin++) {
    if (precisions[bin] === 0) continue;
    const row = bin * COLUMNS;
    const first = firsts[bin];
    const end = ends[bin];
    for (let i = first; i < end; i++) {
      const weighted = precisions[bin] * jacobian[row + i];
      downhill[i] += weightedResiduals[bin] * jacobian[row + i];
      for (let j = first; j <= i; j++) information[i * size + j] += weighted * jacobian[row + j];
    }
    for (let own = 0; own < places.length; own++) {
      const slope = jacobian[row + COEFFICIENTS + own];
      const weighted = precisions[bin] * slope;
      const at = places[own] * size;
      downhill[places[own]] += weightedResiduals[bin] * slope;
      for (let j = first; j < end; j++) information[at + j] += weighted * jacobian[row + j];
      for (let other = 0; other <= own; other++)
        information[at + places[other]] += weighted * jacobian[row + COEFFICIENTS + other];
    }
  }
}

export function expand({ channels, priors, roughness }: Problem, unknowns: Float64Array): Expansion {
  const size = unknowns.length;
  const expansion = emptyExpansion(size);
  for (const channel of channels) addSpectrum(expansion, channel, unknowns);
  addSmoothness(expansion, roughness, unknowns);
  for (const { place, mean, deviation } of priors) {
    expansion.cost += square((unknowns[place] - mean) / deviation);
    expansion.downhill[place] -= (unknowns[place] - mean) / square(deviation);
    expansion.information[place * size + place] += 1 / square(deviation);
  }
  return expansion;
}
