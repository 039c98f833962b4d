// From a posterior to a row of values, each with its standard deviation.
import { cube, toDecibels } from '@dropspec/physics';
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
  logSum,
  SIGMA,
  SMALLEST_RAINDROP,
  unknownAt,
} from './posterior-means.ts';
import type { AnyShapeSetup } from './setup.ts';
import { LOG_GAIN, placeOf, UPDRAFT, VELOCITY_OFFSET } from './spectrum-model.ts';
import { folded } from './starts.ts';

/** Empirical: what the spline's finite detail adds to the errors, as a share of σ, and in m s⁻¹ of the updraft. */
const LEAST_SIGMA_ERROR = 0.025;
const LEAST_UPDRAFT_ERROR = 0.005;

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

/** By name. `radars` has the place in the setup of each radar that was fitted, and `distances` its m from the gate. */
export function estimatesOf(
  { samples, seen, known }: RainFit,
  radars: readonly number[],
  distances: readonly number[],
): Record<string, number> {
  const [{ gate }] = seen;
  const fitted = { sigma: estimateOf(samples, SIGMA), updraft: estimateOf(samples, unknownAt(UPDRAFT)) };
  const sigma =
    known.sigma === undefined
      ? {
          ...fitted.sigma,
          deviation: Math.hypot(fitted.sigma.deviation, LEAST_SIGMA_ERROR * fitted.sigma.mean),
        }
      : { mean: known.sigma, deviation: 0 };
  const edr = cube(sigma.mean / gate.unitSigma);
  const estimates: Record<string, Estimate> = {
    sigma,
    edr: { mean: edr, deviation: 3 * edr * (sigma.deviation / sigma.mean || 0) },
    updraft:
      known.updraft === undefined
        ? {
            mean: folded(fitted.updraft.mean, seen),
            deviation: Math.hypot(fitted.updraft.deviation, LEAST_UPDRAFT_ERROR),
          }
        : { mean: known.updraft, deviation: 0 },
  };
  for (const [name, quantity] of Object.entries(bulkQuantities(gate)))
    estimates[name] = exponential(estimateOf(samples, quantity));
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
export function echoOf({ samples }: RainFit, gates: readonly Gate[], places: readonly number[]): Echo {
  const fitted = (place: number): number => places.indexOf(place);
  return {
    lead: places[0],
    logAttenuations: gates.map((gate) => estimateOf(samples, bulkQuantities(gate).specific_attenuation)),
    logSize: estimateOf(samples, bulkQuantities(gates[0]).mass_weighted_diameter).mean,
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
  const basis = spline.basisAt(diameters);
  const estimates = diameters.map((_, i) => exponential(estimateOf(samples, logSum(basis, [1], i))));
  return [
    Float64Array.from(estimates, ({ mean }) => mean),
    Float64Array.from(estimates, ({ deviation }) => deviation),
  ];
}
