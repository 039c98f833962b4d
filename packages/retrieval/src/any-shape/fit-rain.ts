// From the spectra of one gate to the posterior of N(D), the updraft and σ.
import { scoreOf } from '@dropspec/kernel';
import { clamp, mean } from '@dropspec/physics';
import { ALTERNATIVE_COST, ALTERNATIVE_DISTANCE, DETECTION_DEVIANCE } from '../detection.ts';
import { type Sample, samplePosterior, SIGMA_RANGE } from './marginalize.ts';
import { type Known, ModeFinder, type RadarAtGate } from './mode-finder.ts';
import type { Channel } from './posterior.ts';
import type { Mode } from '../solver/scoring.ts';
import { roughnessesFor } from './smoothness.ts';
import type { Speckle } from './speckle.ts';
import { LOG_SIGMA, SpectrumModel, UPDRAFT } from './spectrum-model.ts';
import { folded, startsFor } from './starts.ts';
import {
  finalLikelihood,
  likelihoodOf,
  type Quality,
  qualityOf,
  roughLikelihood,
  speckleAbout,
} from './weights.ts';

/** In −2 ln L: for the fits that choose among the starts, and for the one that the grid starts from. */
const TOLERANCE = { rough: 1, fine: 0.3 };
/** m s⁻¹. It stands for a σ of zero, which has no logarithm. */
const STILL_AIR = 1e-6;

export interface RadarFit extends Quality, Speckle {
  readonly model: SpectrumModel;
  /** The signal and the floor in the measurement's bins. */
  readonly fitted: Float64Array;
}

export interface RainFit<Radar extends RadarAtGate = RadarAtGate> {
  /** The radars that have a signal. The unknowns are as the first of them sees the gate. */
  readonly seen: readonly Radar[];
  readonly known: Known;
  /** The most probable first. */
  readonly samples: readonly Sample[];
  /** At the most probable sample. */
  readonly radars: readonly RadarFit[];
  readonly hasAlternative: boolean;
}

function isDetected({ likelihood }: Channel, fitted: Float64Array): boolean {
  const level = mean(likelihood.observed.filter((value) => value > 0));
  return (
    scoreOf(likelihood, fitted.slice().fill(level)).cost - scoreOf(likelihood, fitted).cost >
    DETECTION_DEVIANCE
  );
}

const byCost = (a: Mode, b: Mode): number => a.cost - b.cost;

/** Undefined if no radar has a signal. `knownTo` gives what is known, where a radar is the first that has one. */
export function fitRain<Radar extends RadarAtGate>(
  radarsAtGate: readonly Radar[],
  knownTo: (first: Radar) => Known,
): RainFit<Radar> | undefined {
  if (radarsAtGate.length === 0) return undefined;
  const [{ gate }] = radarsAtGate;
  const known = knownTo(radarsAtGate[0]);
  const finder = new ModeFinder(radarsAtGate, known);
  const models = radarsAtGate.map(
    (own, radar) =>
      new SpectrumModel(
        own.gate,
        own.measurement.receiver,
        radar,
        own.gate.unitSigma / gate.unitSigma || 1,
        own.spread,
      ),
  );
  const isApart = (a: Mode, b: Mode): boolean =>
    Math.abs(folded(a.unknowns[UPDRAFT] - b.unknowns[UPDRAFT], radarsAtGate)) > ALTERNATIVE_DISTANCE;

  // A rough fit from each start finds the right notch, and its residuals show how much the bins scatter.
  const roughChannels = models.map((model) => ({
    model,
    likelihood: roughLikelihood(radarsAtGate[model.radar].measurement),
  }));
  const [best, ...others] = startsFor(radarsAtGate, roughChannels, finder.blank, known.updraft)
    .map((start) =>
      known.sigma === undefined ? start : start.with(LOG_SIGMA, Math.log(known.sigma || STILL_AIR)),
    )
    .map((start) => finder.overall(roughChannels, start, TOLERANCE.rough))
    .sort(byCost);
  const roughFits = models.map((model) => model.valuesAt(best.unknowns));
  const seen = radarsAtGate.filter((_, radar) => isDetected(roughChannels[radar], roughFits[radar]));
  if (seen.length < radarsAtGate.length) return fitRain(seen, knownTo);
  const weighedAbout = (fits: readonly Float64Array[]): (Channel & Speckle)[] =>
    radarsAtGate.map((own, radar) => {
      const speckle = speckleAbout(own.measurement, fits[radar]);
      return {
        ...speckle,
        model: models[radar],
        likelihood: likelihoodOf(own.measurement, fits[radar], speckle),
      };
    });
  // What the rough fit has missed looks like speckle, so a closer fit measures it again.
  const closer = finder.overall(weighedAbout(roughFits), best.unknowns, TOLERANCE.fine);
  const closerFits = models.map((model) => model.valuesAt(closer.unknowns));
  const channels = weighedAbout(closerFits);
  const [mode, ...alternatives] = [
    closer,
    ...others.filter((other) => other.cost < best.cost + DETECTION_DEVIANCE && isApart(other, best)),
  ]
    .map(({ unknowns }) => finder.overall(channels, unknowns, TOLERANCE.fine))
    .sort(byCost);
  const isSigmaFree = known.sigma === undefined;
  const logSigma = clamp(mode.unknowns[LOG_SIGMA], Math.log(SIGMA_RANGE[0]), Math.log(SIGMA_RANGE[1]));
  const final = channels.map((channel, radar) => ({
    ...channel,
    likelihood: finalLikelihood(radarsAtGate[radar].measurement, closerFits[radar], channel),
  }));
  const samples = samplePosterior(
    roughnessesFor(gate.spline, mode.unknowns).map(
      (roughness) => (start) => finder.atSigma(final, start, roughness),
    ),
    isSigmaFree ? mode.unknowns.with(LOG_SIGMA, logSigma) : mode.unknowns,
    isSigmaFree ? Math.sqrt(mode.factors.variance(finder.blank.map((_, k) => Number(k === LOG_SIGMA)))) : 0,
  );
  if (samples.length === 0) return undefined;
  const radars = channels.map(({ model, likelihood, averages, redundancy }, radar) => {
    const fitted = model.valuesAt(samples[0].unknowns);
    return {
      model,
      fitted,
      averages,
      redundancy,
      ...qualityOf(radarsAtGate[radar].measurement, likelihood, fitted),
    };
  });
  return {
    seen,
    known,
    samples,
    radars,
    hasAlternative: alternatives.some(
      (other) => other.cost < mode.cost + ALTERNATIVE_COST && isApart(other, mode),
    ),
  };
}
