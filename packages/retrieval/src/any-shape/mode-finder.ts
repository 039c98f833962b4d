// The unknowns of one gate: where they start, what is known of them, and how their most probable values are found.
import type { Gate } from './gate.ts';
import type { Measurement } from './measurement.ts';
import { type Channel, expand, type NormalPrior } from './posterior.ts';
import { findMode, type Mode } from '../solver/scoring.ts';
import { usualRoughness } from './smoothness.ts';
import {
  LOG_FLOOR,
  LOG_GAIN,
  LOG_SIGMA,
  placeOf,
  type Spread,
  unknownsFor,
  UPDRAFT,
  VELOCITY_OFFSET,
} from './spectrum-model.ts';
import { COEFFICIENTS } from './spline.ts';

/** The standard deviation of the updraft's prior, m s⁻¹. It only keeps the updraft finite where nothing else fixes it. */
const UPDRAFT_SPREAD = 3;
/** Empirical: the prior's standard deviation of ln floor, where that is the radar's noise, and where it was added here. */
const FLOOR_SPREAD = { measured: 2, added: 0.05 };
/** The prior's standard deviation of a further radar's offset in velocity, m s⁻¹: a beam that is 1° off in a wind of 17 m s⁻¹. */
const OFFSET_SPREAD = 0.3;
/** Empirical: a Gaussian prior of ln σ, which keeps a free σ from running to zero in the first fits. */
const USUAL_SIGMA = { place: LOG_SIGMA, mean: Math.log(0.3), deviation: 0.5 };
/** The longest step in ln N, in a velocity or ln σ, and in ln of a floor or a gain. Empirical. */
const REACH = { coefficient: 8, air: 0.4, radar: 1.5 };
/** In −2 ln L. The evidence at a point of the grid needs no more. */
const GRID_TOLERANCE = 0.4;

/** One radar's view of the gate. */
export interface RadarAtGate {
  readonly gate: Gate;
  readonly measurement: Measurement;
  readonly spread?: Spread;
}

/** What the user knows: m s⁻¹, and the first radar's mean noise in a bin. */
export interface Known {
  readonly updraft?: number;
  readonly sigma?: number;
  readonly floor?: number;
}

export class ModeFinder {
  /** The floors at their first estimates, and all else zero. */
  readonly blank: Float64Array;
  readonly #roughness: Float64Array;
  readonly #priors: NormalPrior[];
  readonly #fixed: number[];
  readonly #reach: Float64Array;

  constructor(radarsAtGate: readonly RadarAtGate[], known: Known) {
    this.blank = new Float64Array(unknownsFor(radarsAtGate.length));
    this.#roughness = usualRoughness(radarsAtGate[0].gate.spline);
    this.#priors = [{ place: UPDRAFT, mean: known.updraft ?? 0, deviation: UPDRAFT_SPREAD }];
    radarsAtGate.forEach(({ measurement: { floor, addedNoise } }, radar) => {
      const place = placeOf(LOG_FLOOR, radar);
      this.blank[place] = Math.log((radar === 0 ? known.floor : undefined) ?? floor);
      this.#priors.push({
        place,
        mean: this.blank[place],
        deviation: FLOOR_SPREAD[addedNoise > 0 ? 'added' : 'measured'],
      });
      if (radar > 0)
        this.#priors.push({ place: placeOf(VELOCITY_OFFSET, radar), mean: 0, deviation: OFFSET_SPREAD });
    });
    const knowable = [
      [UPDRAFT, known.updraft],
      [LOG_SIGMA, known.sigma],
      [LOG_FLOOR, known.floor],
    ] as const;
    // The first radar's calibration is the reference.
    this.#fixed = [
      LOG_GAIN,
      VELOCITY_OFFSET,
      ...knowable.filter(([, value]) => value !== undefined).map(([place]) => place),
    ];
    this.#reach = this.blank.map((_, k) =>
      k < COEFFICIENTS ? REACH.coefficient : k < LOG_FLOOR ? REACH.air : REACH.radar,
    );
    for (const radar of radarsAtGate.keys()) this.#reach[placeOf(VELOCITY_OFFSET, radar)] = REACH.air;
  }

  /** Of all unknowns together, under the usual roughness. */
  overall(channels: readonly Channel[], start: Float64Array, tolerance: number): Mode {
    const problem = { channels, priors: [...this.#priors, USUAL_SIGMA], roughness: this.#roughness };
    return findMode((unknowns, room) => expand(problem, unknowns, room), start, {
      fixed: this.#fixed,
      tolerance,
      reach: this.#reach,
    });
  }

  /** With σ held as it is in `start`. */
  atSigma(channels: readonly Channel[], start: Float64Array, roughness: Float64Array): Mode {
    const problem = { channels, priors: this.#priors, roughness };
    const options = {
      fixed: [...this.#fixed, LOG_SIGMA],
      tolerance: 0,
      trusted: GRID_TOLERANCE,
      reach: this.#reach,
    };
    return findMode((unknowns, room) => expand(problem, unknowns, room), start, options);
  }
}
