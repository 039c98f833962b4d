// Retrieves one gate from the spectra of one or more radars, in its own air and at its own range.
import { fromDecibels, mean, square, toDecibels } from '@dropspec/physics';
import { namesIn, type Point, type SettingName } from '@dropspec/sweep';
import { UNCORRECTED } from '../column/retrieve-column.ts';
import { CLUTTER, type GateFit, type Observation, withDwellScatter } from '../retrieval.ts';
import { doubtsAbout, holdsDrops, situationOf } from '../site.ts';
import { knownLoss, prepare, type Prepared } from '../spectrum/prepare.ts';
import { concentrationOf, diametersOf, echoOf, estimatesOf } from './estimates.ts';
import { fitRain, type RadarFit, type RainFit } from './fit-rain.ts';
import { flagsOf } from './flags.ts';
import { type Gate, gateAt } from './gate.ts';
import { measurementOf } from './measurement.ts';
import type { Known, RadarAtGate } from './mode-finder.ts';
import { logBulkOf, logSum } from './posterior-means.ts';
import type { AnyShapeSetup } from './setup.ts';
import { LOG_FLOOR, MEAN_OF_DWELLS, placeOf } from './spectrum-model.ts';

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
  { gate, prepared: { gain }, measurement, place }: View,
): Known {
  return {
    updraft,
    sigma: edr === undefined ? sigma : Math.cbrt(edr) * gate.unitSigma,
    floor:
      noise === undefined || place > 0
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
  const removed = measurement.addedNoise > 0 ? Math.exp(unknowns[placeOf(LOG_FLOOR, model.radar)]) : 0;
  return model
    .on(receiver)
    .valuesAt(unknowns)
    .map((value) => (value - removed) / gain);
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
): (observations: readonly (Observation | undefined)[]) => GateFit {
  const diameters = diametersOf(setup);
  const knownGates = new Map<string, Gate>();
  const varying: SettingName[] = [...OF_GATE, ...namesIn(setup.atmosphere ?? [])];

  function gateFor(place: number, point: Point): Gate {
    const key = [place, ...varying.map((name) => point[name])].join();
    if (knownGates.size > MOST_GATES_KEPT) knownGates.clear();
    if (!knownGates.has(key)) knownGates.set(key, gateAt(point));
    return knownGates.get(key)!;
  }

  return (observations) => {
    const { spectrum } = observations.find(Boolean)!;
    // A radar without a spectrum here is still attenuated here.
    const situations = observations.map((own, place) =>
      situationOf(setup, place, own ?? { spectrum, radar: {} }),
    );
    const surroundings = situations[observations.findIndex(Boolean)];
    const { range } = surroundings.point;
    if (!holdsDrops(surroundings.point)) return { values: {}, flags: ['too_cold'] };
    const gates = situations.map(({ point }, place) => gateFor(place, point));
    const path =
      range === undefined ? undefined : { range, absorptions: gates.map(({ absorption }) => absorption) };
    const views = observations.flatMap((own, place): View[] => {
      if (!own) return [];
      const { point, radar } = situations[place];
      // The column's fit takes the place of any loss that is stated.
      const unstated = setup.calibration && { pathLoss: 0 };
      const prepared = prepare({ ...own, radar: { ...radar, ...unstated } }, point.k_squared);
      const measurement = measurementOf(prepared);
      const spread = own.mean && own.mean.count > 1 ? MEAN_OF_DWELLS : undefined;
      return measurement ? [{ prepared, place, measurement, gate: gates[place], spread }] : [];
    });
    const fit = fitRain(views, (first) => knownOf(setup, first));
    if (!fit) return { values: {}, flags: ['no_signal'], path };

    const [first] = fit.seen;
    const places = fit.seen.map(({ place }) => place);
    const distances = places.map((place) => observations[place]!.ownHeight! - spectrum.height! || 0);
    const dwells =
      observations[first.place]!.mean?.count ??
      (situations[first.place].point.dwell === undefined ? Infinity : 1);
    const logBulk = logBulkOf(fit.samples, first.gate);
    const values = {
      ...estimatesOf(fit, places, { distances, dwells }, logBulk),
      ...diagnosticsOf(fit, first),
    };
    values[CLUTTER.name] = Number(fit.seen.some(({ prepared }) => prepared.hadClutter));
    if (setup.fixed.edr === undefined)
      values.edr_sd = withDwellScatter(values, first.gate.edrScatter, observations[first.place]!);
    const stated = setup.isLossPartial ? observations[first.place]! : first.prepared;
    if (!setup.calibration && knownLoss(stated) !== undefined) values[UNCORRECTED.name] = 0;
    const fitted = fit.seen.map((view, i) => asObserved(view, fit.radars[i], fit.samples[0].unknowns));
    const tilted = fit.seen.some(({ prepared }) => prepared.isTilted);
    return {
      values,
      flags: flagsOf(fit, values, { ...doubtsAbout(surroundings), tilted }),
      fitted: observations.map((_, place) => fitted[places.indexOf(place)]),
      concentration: concentrationOf(fit, first.gate, diameters),
      path: path && { ...path, echo: echoOf(fit, gates, places, logBulk) },
    };
  };
}
