// Retrieves one gate from the spectra of one or more radars, in its own air and at its own range.
import { fromDecibels, mean, square, toDecibels } from '@dropspec/physics';
import { namesIn, type Point } from '@dropspec/sweep';
import { PERIOD_TOLERANCE } from '@dropspec/instruments';
import { estimatedLoss, knownLoss, UNCORRECTED } from '../attenuation.ts';
import type { Flag } from '../flags.ts';
import type { Observation, Retrieval } from '../retrieval.ts';
import { holdsDrops, surroundingsAt } from '../site.ts';
import { concentrationOf, diametersOf, estimatesOf, quantitiesFor } from './estimates.ts';
import { fitRain, type RadarFit, type RainFit } from './fit-rain.ts';
import { flagsOf } from './flags.ts';
import { type Gate, gateAt } from './gate.ts';
import { measurementOf } from './measurement.ts';
import type { Known, RadarAtGate } from './mode-finder.ts';
import { logSum } from './posterior-means.ts';
import type { AnyShapeSetup } from './setup.ts';
import { LOG_FLOOR, placeOf } from './spectrum-model.ts';

/** Each takes about 20 kB. */
const MOST_GATES_KEPT = 2000;

interface View extends RadarAtGate {
  readonly observation: Observation;
  /** Its radar's place in the setup. */
  readonly place: number;
  /** From the observed values to those of the model's radar, with no attenuation. */
  readonly gain: number;
}

/** What the file does not say of the radar, the sweep may. */
function completed({ spectrum, radar }: Observation, point: Point, hasNyquist: boolean): Observation {
  const span = (spectrum.values.length - 1) * spectrum.velocityStep;
  const nyquist =
    hasNyquist && span <= 2 * point.nyquist * (1 + PERIOD_TOLERANCE) ? point.nyquist : undefined;
  return {
    spectrum,
    radar: {
      ...radar,
      nyquist: radar.nyquist ?? nyquist,
      averages: radar.averages ?? point.averages,
      pathLoss: radar.pathLoss ?? point.path_loss,
    },
  };
}

function knownOf(
  { fixed: { updraft, sigma, edr, noise } }: AnyShapeSetup,
  { gate, gain, measurement }: View,
): Known {
  return {
    updraft,
    sigma: edr === undefined ? sigma : Math.cbrt(edr) * gate.unitSigma,
    floor:
      noise === undefined
        ? undefined
        : (gain * fromDecibels(noise)) / measurement.receiver.period + measurement.addedNoise,
  };
}

/** The fit as the file would have it: in its own bins, attenuated, and without the noise that was added. */
function asObserved(
  { observation: { spectrum }, measurement, gain }: View,
  { model }: RadarFit,
  unknowns: Float64Array,
): Float64Array {
  const own = model.on({
    ...measurement.receiver,
    firstCentre: spectrum.firstVelocity,
    width: spectrum.velocityStep,
    bins: spectrum.values.length,
  });
  own.evaluate(unknowns);
  const removed = measurement.addedNoise > 0 ? Math.exp(unknowns[placeOf(LOG_FLOOR, model.radar)]) : 0;
  return own.values.map((value) => (value - removed) / gain);
}

function diagnosticsOf(
  { samples: [{ unknowns }], radars }: RainFit,
  { gate, gain, measurement }: View,
): Record<string, number> {
  const { addedNoise, receiver } = measurement;
  return {
    reflectivity: toDecibels(Math.exp(logSum(gate.basis, gate.reflectivities)(unknowns).value) / gain),
    noise: addedNoise > 0 ? NaN : toDecibels((Math.exp(unknowns[LOG_FLOOR]) * receiver.period) / gain),
    averages: radars[0].averages / measurement.merged,
    misfit: Math.max(...radars.map(({ misfit }) => misfit)),
    residual: Math.sqrt(mean(radars.map(({ residual }) => square(residual)))),
  };
}

/** Gives a function of a gate's spectra, one for each of the setup's radars that saw it. It depends on no other gate. */
export function anyShapeRetriever(
  setup: AnyShapeSetup,
): (observations: readonly (Observation | undefined)[]) => Retrieval {
  const [quantities, diameters] = [quantitiesFor(setup), diametersOf(setup)];
  const nothing = (flag: Flag): Retrieval => ({ values: quantities.map(() => NaN), flags: [flag] });
  const gates = new Map<string, Gate>();
  const varying = ['range' as const, ...namesIn(setup.atmosphere ?? [])];

  function viewOf(given: Observation, place: number): View[] {
    const { point } = surroundingsAt(setup, place, given.spectrum);
    const observation = completed(given, point, setup.hasNyquist);
    const gain =
      fromDecibels(knownLoss(observation) ?? 0) *
      ((given.radar.kSquared ?? point.k_squared) / point.k_squared);
    const measurement = measurementOf(observation.spectrum, observation.radar, gain);
    if (!measurement) return [];
    const key = [place, point.temperature, ...varying.map((name) => point[name])].join();
    if (gates.size > MOST_GATES_KEPT) gates.clear();
    if (!gates.has(key)) gates.set(key, gateAt(point));
    return [{ observation, place, gain, measurement, gate: gates.get(key)! }];
  }

  return (observations) => {
    const surroundings = surroundingsAt(setup, 0, observations.find(Boolean)!.spectrum);
    if (!holdsDrops(surroundings.point)) return nothing('too_cold');
    const views = observations.flatMap((observation, place) =>
      observation ? viewOf(observation, place) : [],
    );
    const known = views.length > 0 ? knownOf(setup, views[0]) : {};
    const fit = views.length > 0 ? fitRain(views, known) : undefined;
    if (!fit) return nothing('no_signal');

    const [first] = views;
    const values = {
      ...estimatesOf(
        fit,
        known,
        views.map(({ place }) => place),
      ),
      ...diagnosticsOf(fit, first),
    };
    const stated = setup.isLossPartial ? observations[first.place]! : first.observation;
    values[UNCORRECTED.name] =
      knownLoss(stated) === undefined ? estimatedLoss(values, first.gate.gases, surroundings.point.range) : 0;
    const fitted = views.map((view, i) => asObserved(view, fit.radars[i], fit.samples[0].unknowns));
    return {
      values: quantities.map(({ name }) => values[name] ?? NaN),
      flags: flagsOf(fit, views, known, values, surroundings),
      fitted: observations.map((_, place) => fitted[views.findIndex((view) => view.place === place)]),
      concentration: concentrationOf(fit, first.gate, diameters),
    };
  };
}
