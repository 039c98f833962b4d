// Sect. 4 of Zhu, Kollias and Yang (2023): an observed spectrum against each model of the measured rain.
import { type Signal, signalOf } from '@dropspec/instruments';
import { type Curve, curveMoments, moved, square, toDecibels } from '@dropspec/physics';
import { firstPoint, notchFallSpeed, type Sweep, valuesOf } from '@dropspec/sweep';
import type { Observation } from '../retrieval.ts';
import { prepare } from '../spectrum/prepare.ts';
import { findNotch, type Misfit, misfitOf } from './misfit.ts';

import { type Model, scaledTo, simulator, solveSigma } from './simulation.ts';

/** The paper's two, and `inertial3d` where the sweep names it. */
export function comparedModels({ settings }: Sweep): Model[] {
  return ['inertial', 'convolution', ...valuesOf(settings.model).filter((model) => model === 'inertial3d')];
}

export interface Simulation {
  /** m s⁻¹. NaN where the observation is narrower than the rain in still air, which is then what is simulated. */
  readonly sigma: number;
  /** In air at rest, and scaled to the observed power. */
  readonly curve: Curve;
  readonly misfit: Misfit;
}

export interface ModelComparison {
  readonly model: Model;
  /** At σt = √(σO² − σD²), as in the paper. */
  readonly estimated: Simulation;
  /** At the σ that gives this model the observed width. */
  readonly own: Simulation;
}

export interface Comparison {
  /** Without noise, de-aliased, and moved to air at rest. */
  readonly observed: Signal;
  /** m s⁻¹, positive up. */
  readonly updraft: number;
  readonly updraftFrom: 'given' | 'notch' | 'mean_velocity';
  /** σO and σD, m s⁻¹. */
  readonly observedWidth: number;
  readonly stillAirWidth: number;
  /** The observed reflectivity less the simulated one, dB. Attenuation and calibration show here. */
  readonly reflectivityOffset: number;
  readonly models: readonly ModelComparison[];
  /** Reasons to doubt the air or the beam that was simulated. */
  readonly doubts?: readonly string[];
}

export interface CompareOptions {
  /** m s⁻¹, positive up. By default it is found from the spectrum. */
  readonly updraft?: number;
  readonly models?: readonly Model[];
}

/** Turbulence and the slope of N(D) move a notch's lowest point, so it is measured against a simulated one. */
function updraftByNotch(sweep: Sweep, observed: Signal, simulated: Curve, guess: number): number | undefined {
  const fallSpeed = notchFallSpeed(sweep, firstPoint(sweep));
  if (fallSpeed === undefined) return undefined;
  const notch = findNotch(observed, fallSpeed - guess, observed.averages);
  return notch === undefined ? undefined : (findNotch(simulated, fallSpeed) ?? fallSpeed) - notch;
}

/** `sweep` describes one rain. Its σ, updraft, bins and noise are not used. */
export function compareSpectrum(
  observation: Observation,
  sweep: Sweep,
  options: CompareOptions = {},
): Comparison | 'no_signal' | 'no_drops' {
  const { models = comparedModels(sweep) } = options;
  const { spectrum, radar, values } = prepare(observation, firstPoint(sweep).k_squared);
  const simulate = simulator(sweep, spectrum.velocityStep, radar.kSquared);
  const still = curveMoments(simulate('convolution', 0));
  const isDry = sweep.inputs.dsd?.concentrations.every((value) => !(value > 0));
  if (!(still.total > 0) || isDry) return 'no_drops';
  const signal = signalOf({ ...spectrum, values }, radar, still.mean - (options.updraft ?? 0));
  if (!signal) return 'no_signal';
  const { total, mean, width } = curveMoments(signal);
  const estimate = Math.sqrt(square(width) - square(still.width));

  const curveAt = (model: Model, sigma: number): Curve => scaledTo(signal, simulate(model, sigma || 0));
  // The tails that the noise hides from the radar are left out of a simulation's width too.
  const hidden = signal.noise.threshold - signal.noise.level;
  const visibleWidth = (curve: Curve): number =>
    curveMoments({ ...curve, values: curve.values.map((value) => (value > hidden ? value : 0)) }).width;
  const ownSigmas = models.map((model) =>
    solveSigma((sigma) => visibleWidth(curveAt(model, sigma)), width, estimate),
  );

  const { model: preferred } = firstPoint(sweep);
  const likeliest = curveAt(preferred, ownSigmas[models.indexOf(preferred)]);
  const byMean = curveMoments(likeliest).mean - mean;
  const byNotch = updraftByNotch(sweep, signal, likeliest, byMean);
  const updraft = options.updraft ?? byNotch ?? byMean;
  const observed = moved(signal, updraft);

  function simulation(model: Model, sigma: number): Simulation {
    const curve = curveAt(model, sigma);
    return { sigma, curve, misfit: misfitOf(observed, curve) };
  }
  return {
    observed,
    updraft,
    updraftFrom: options.updraft !== undefined ? 'given' : byNotch === undefined ? 'mean_velocity' : 'notch',
    observedWidth: width,
    stillAirWidth: still.width,
    reflectivityOffset: toDecibels(total / still.total),
    models: models.map((model, i) => ({
      model,
      estimated: simulation(model, estimate),
      own: simulation(model, ownSigmas[i]),
    })),
  };
}
