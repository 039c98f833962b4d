// From a posterior to a row of values, each with its standard deviation.
import { cube, square, toDecibels } from '@dropspec/physics';
import { SETTINGS, VARIABLES } from '@dropspec/sweep';
import type { Echo } from '../column/path.ts';
import type { Estimate } from '../solver/scoring.ts';
import { OF_COLUMN, UNCORRECTED } from '../column/retrieve-column.ts';
import { DIAGNOSTICS, type Quantity, type Retrieval, UPDRAFT_QUANTITY, withDeviation } from '../retrieval.ts';
import type { RainFit } from './fit-rain.ts';
import type { Gate } from './gate.ts';
import {
  bulkQuantities,
  estimateOf,
  logConcentrations,
  SIGMA,
  SMALLEST_RAINDROP,
  unknownAt,
} from './posterior-means.ts';
import type { AnyShapeSetup } from './setup.ts';
import { LOG_GAIN, placeOf, UPDRAFT, VELOCITY_OFFSET } from './spectrum-model.ts';
import { folded } from './starts.ts';

/** Empirical: what the spline's finite detail adds to the errors of σ and of the updraft, as shares of σ, and at least in m s⁻¹. */
const OF_SPLINE = { sigma: 0.035, updraft: 0.04, leastUpdraft: 0.005 };
/** Empirical, m² s⁻². Detail of N(D) that is finer than the spline passes for so much of σ², which matters in weak turbulence. */
const LEAST_VARIANCE_ERROR = 0.004;

/** Empirical, as shares of σ too. In one dwell each size has a skewed spread and a lag of its own, which the model leaves out. */
const OF_DWELL = { sigma: 0.13, updraft: 0.11 };

/** Empirical, m. The updraft changes by σ over this distance, which passes for an offset between two radars' gates. */
const UPDRAFT_SCALE = 100;

const BULK = ['rain_rate', 'lwc', 'specific_attenuation', 'mass_weighted_diameter'];

/** Where N(D) is reported, mm. */
export function diametersOf({ radars: [{ max_diameter: largest }] }: AnyShapeSetup): number[] {
  return Array.from({ length: Math.floor(20 * largest + 1e-9) }, (_, i) => (i + 1) / 20);
}

/** `radar` counts from 0. */
function offsetName(kind: 'calibration' | 'velocity', radar: number): string {
  return `${kind}_offset_${radar + 1}`;
}

export function quantitiesFor({ radars, calibration }: AnyShapeSetup): Quantity[] {
  const turbulence = (['sigma', 'edr'] as const).map((name) => ({
    name,
    about: SETTINGS[name].about,
    unit: SETTINGS[name].field.unit!,
  }));
  const bulk = BULK.map((name) => VARIABLES.find((variable) => variable.name === name)!).map(
    ({ name, about, unit }) => ({ name, about: `${about}, of drops from ${SMALLEST_RAINDROP} mm`, unit }),
  );
  const offsets = radars.map(({ frequency }, radar) => ({
    name: offsetName('calibration', radar),
    about: `calibration less attenuation at ${frequency} GHz, against ${radars[0].frequency} GHz`,
    unit: 'dB',
  }));
  const velocityOffsets = radars.map(({ frequency }, radar) => ({
    name: offsetName('velocity', radar),
    about: `by how much faster the drops seem to fall at ${frequency} GHz than at ${radars[0].frequency} GHz`,
    unit: 'm s-1',
  }));
  return [
    ...[...turbulence, UPDRAFT_QUANTITY, ...bulk, ...offsets.slice(1)].flatMap(withDeviation),
    ...DIAGNOSTICS,
    UNCORRECTED,
    ...(calibration ? OF_COLUMN : []),
    ...velocityOffsets.slice(1).flatMap(withDeviation),
  ];
}

function exponential({ mean, deviation }: Estimate): Estimate {
  return { mean: Math.exp(mean), deviation: Math.exp(mean) * deviation };
}

interface Sampled {
  /** Of each fitted radar from the gate, m. */
  readonly distances: readonly number[];
  /** How many the spectra are the mean of. Infinite for the mean over all turbulent fields. */
  readonly dwells: number;
}

/** By name. `radars` has the place in the setup of each radar that was fitted. */
export function estimatesOf(
  { samples, seen, known }: RainFit,
  radars: readonly number[],
  { distances, dwells }: Sampled,
  logBulk: Readonly<Record<string, Estimate>>,
): Record<string, number> {
  const [{ gate }] = seen;
  const fitted = { sigma: estimateOf(samples, SIGMA), updraft: estimateOf(samples, unknownAt(UPDRAFT)) };
  const spread = fitted.sigma.mean;
  const unmodelled = (name: 'sigma' | 'updraft'): number =>
    spread * Math.hypot(OF_SPLINE[name], OF_DWELL[name] / Math.sqrt(dwells));
  const leastSigmaError = Math.hypot(
    unmodelled('sigma'),
    Math.sqrt(square(spread) + LEAST_VARIANCE_ERROR) - spread,
  );
  const sigma =
    known.sigma === undefined
      ? { ...fitted.sigma, deviation: Math.hypot(fitted.sigma.deviation, leastSigmaError) }
      : { mean: known.sigma, deviation: 0 };
  const edr = cube(sigma.mean / gate.unitSigma);
  const estimates: Record<string, Estimate> = {
    sigma,
    edr: { mean: edr, deviation: 3 * edr * (sigma.deviation / sigma.mean || 0) },
    updraft:
      known.updraft === undefined
        ? {
            mean: folded(fitted.updraft.mean, seen),
            deviation: Math.hypot(fitted.updraft.deviation, OF_SPLINE.leastUpdraft, unmodelled('updraft')),
          }
        : { mean: known.updraft, deviation: 0 },
  };
  for (const name of BULK) estimates[name] = exponential(logBulk[name]);
  for (let i = 1; i < radars.length && radars[0] === 0; i++) {
    const { mean, deviation } = estimateOf(samples, unknownAt(placeOf(LOG_GAIN, i)));
    const offset = estimateOf(samples, unknownAt(placeOf(VELOCITY_OFFSET, i)));
    estimates[offsetName('velocity', radars[i])] = {
      mean: offset.mean,
      deviation: Math.hypot(offset.deviation, (sigma.mean * distances[i]) / UPDRAFT_SCALE),
    };
    estimates[offsetName('calibration', radars[i])] = {
      mean: toDecibels(Math.E) * mean,
      deviation: toDecibels(Math.E) * deviation,
    };
  }
  const values = Object.entries(estimates).flatMap(([name, { mean, deviation }]) => [
    [name, mean],
    [`${name}_sd`, deviation],
  ]);
  return Object.fromEntries(values) as Record<string, number>;
}

/** `gates` has one for each of the setup's radars, and `places` those of the radars that were fitted. */
export function echoOf(
  { samples }: RainFit,
  gates: readonly Gate[],
  places: readonly number[],
  logBulk: Readonly<Record<string, Estimate>>,
): Echo {
  const fitted = (place: number): number => places.indexOf(place);
  return {
    lead: places[0],
    logAttenuations: gates.map((gate, place) =>
      place === places[0]
        ? logBulk.specific_attenuation
        : estimateOf(samples, bulkQuantities(gate).specific_attenuation),
    ),
    logSize: logBulk.mass_weighted_diameter.mean,
    logGains: gates.map((_, place) =>
      fitted(place) > 0 ? estimateOf(samples, unknownAt(placeOf(LOG_GAIN, fitted(place)))) : undefined,
    ),
  };
}

export function concentrationOf(
  { samples }: RainFit,
  { spline }: Gate,
  diameters: readonly number[],
): Retrieval['concentration'] {
  const estimates = logConcentrations(samples, spline.basisAt(diameters)).map(exponential);
  return [
    new Float64Array(estimates.map(({ mean }) => mean)),
    new Float64Array(estimates.map(({ deviation }) => deviation)),
  ];
}
