// Retrieves one gate from the spectra of one or more radars, in its own air and at its own range.
import { fromDecibels, mean, square, toDecibels } from '@dropspec/physics';
import { namesIn, type SettingName } from '@dropspec/sweep';
import { estimatedLoss, knownLoss, UNCORRECTED } from '../attenuation.ts';
import type { Flag } from '../flags.ts';
import type { Observation, Retrieval } from '../retrieval.ts';
import { doubtsAbout, holdsDrops, situationOf } from '../site.ts';
import { prepare, type Prepared } from '../spectrum/prepare.ts';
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

/** What differs between the gates of one radar, beside any settings by height. */
const OF_GATE = ['range', 'temperature', 'beamwidth', 'range_resolution', 'dwell'] as const;

interface View extends RadarAtGate {
  readonly prepared: Prepared;
  /** Its radar's place in the setup. */
  readonly place: number;
}

function knownOf(
  { fixed: { updraft, sigma, edr, noise } }: AnyShapeSetup,
  { gate, prepared: { gain }, measurement }: View,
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
  { prepared: { receiver, gain }, measurement }: View,
  { model }: RadarFit,
  unknowns: Float64Array,
): Float64Array {
  const own = model.on(receiver);
  own.evaluate(unknowns);
  const removed = measurement.addedNoise > 0 ? Math.exp(unknowns[placeOf(LOG_FLOOR, model.radar)]) : 0;
  return own.values.map((value) => (value - removed) / gain);
}

function diagnosticsOf(
  { samples: [{ unknowns }], radars }: RainFit,
  { gate, prepared: { gain }, measurement }: View,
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
  const varying: SettingName[] = [...OF_GATE, ...namesIn(setup.atmosphere ?? [])];

  function viewOf(given: Observation, place: number): View[] {
    const { point, radar } = situationOf(setup, place, given);
    const prepared = prepare({ spectrum: given.spectrum, radar }, point.k_squared);
    const measurement = measurementOf(prepared);
    if (!measurement) return [];
    const key = [place, ...varying.map((name) => point[name])].join();
    if (gates.size > MOST_GATES_KEPT) gates.clear();
    if (!gates.has(key)) gates.set(key, gateAt(point));
    return [{ prepared, place, measurement, gate: gates.get(key)! }];
  }

  return (observations) => {
    const lead = observations.findIndex(Boolean);
    const surroundings = situationOf(setup, lead, observations[lead]!);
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
    const stated = setup.isLossPartial ? observations[first.place]! : first.prepared;
    values[UNCORRECTED.name] =
      knownLoss(stated) === undefined ? estimatedLoss(values, first.gate.gases, surroundings.point.range) : 0;
    const fitted = views.map((view, i) => asObserved(view, fit.radars[i], fit.samples[0].unknowns));
    return {
      values: quantities.map(({ name }) => values[name] ?? NaN),
      flags: flagsOf(fit, views, known, values, {
        ...doubtsAbout(surroundings),
        tilted: views.some(({ prepared }) => prepared.isTilted),
      }),
      fitted: observations.map((_, place) => fitted[views.findIndex((view) => view.place === place)]),
      concentration: concentrationOf(fit, first.gate, diameters),
    };
  };
}
