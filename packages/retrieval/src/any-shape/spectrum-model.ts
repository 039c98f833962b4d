// One radar's spectrum from the unknowns: a Gaussian for each class of drops, folded, on a noise floor.
import { type SplineSpectrum, splineSpectrum } from '@dropspec/kernel';
import { square } from '@dropspec/physics';
import type { Receiver } from '../radar.ts';
import type { Gate } from './gate.ts';
import { COEFFICIENTS } from './spline.ts';

/** The places of the unknowns, after the spline's coefficients. Each further radar adds a floor, a gain and an offset in velocity. */
export const UPDRAFT = COEFFICIENTS;
export const LOG_SIGMA = COEFFICIENTS + 1;
export const LOG_FLOOR = COEFFICIENTS + 2;
export const LOG_GAIN = COEFFICIENTS + 3;
export const VELOCITY_OFFSET = COEFFICIENTS + 4;
/** The unknowns that one radar sees. */
export const COLUMNS = COEFFICIENTS + 5;
const OF_RADAR = COLUMNS - LOG_FLOOR;

/** The place among all unknowns of a column of this radar's Jacobian. */
export function placeOf(column: number, radar: number): number {
  return column < LOG_FLOOR ? column : column + OF_RADAR * radar;
}

export function unknownsFor(radars: number): number {
  return LOG_FLOOR + OF_RADAR * radars;
}

/** A size's spread is a sum of Gaussians, each with this share of its drops, and this multiple of its σ². The narrowest is first. */
export type Spread = readonly { readonly weight: number; readonly factor: number }[];

const GAUSSIAN: Spread = [{ weight: 1, factor: 1 }];
/**
 * A mean of dwells mixes wide and narrow spreads, so its tails are wider than a Gaussian's. These empirical values give
 * a kurtosis of 4.4, which is 3.6 for one dwell, times 1 + the squared scatter of σ² between dwells.
 */
export const MEAN_OF_DWELLS: Spread = [
  { weight: 0.7, factor: 0.55 },
  { weight: 0.3, factor: 2.05 },
];

export class SpectrumModel {
  readonly gate: Gate;
  readonly receiver: Receiver;
  readonly radar: number;
  readonly #sigmaRatio: number;
  readonly #spread: Spread;

  /** `radar` counts from 0. `sigmaRatio` is the σ in its volume over that in the first radar's. */
  constructor(
    gate: Gate,
    receiver: Receiver,
    radar: number = 0,
    sigmaRatio: number = 1,
    spread: Spread = GAUSSIAN,
  ) {
    this.gate = gate;
    this.receiver = receiver;
    this.radar = radar;
    this.#sigmaRatio = sigmaRatio;
    this.#spread = spread;
  }

  /** The same model on other bins. */
  on(receiver: Receiver): SpectrumModel {
    return new SpectrumModel(this.gate, receiver, this.radar, this.#sigmaRatio, this.#spread);
  }

  /** The signal and the floor in each bin. */
  valuesAt(unknowns: Float64Array): Float64Array {
    return splineSpectrum(this.at(unknowns), unknowns);
  }

  at(unknowns: Float64Array): SplineSpectrum {
    const { gate, receiver, radar } = this;
    const gain = Math.exp(unknowns[placeOf(LOG_GAIN, radar)]);
    const variance = square(Math.exp(unknowns[LOG_SIGMA]) * this.#sigmaRatio);
    // Taking the mean over a bin adds a twelfth of its squared width.
    const steady = square(gate.broadening) + square(receiver.width) / 12;
    const narrowest = this.#spread[0].factor * variance + steady;
    return {
      classes: gate.packings.findLast(({ leastVariance }) => !(narrowest < leastVariance))!.classes,
      coefficients: COEFFICIENTS,
      gaussians: this.#spread.map(({ weight, factor }) => ({
        gain: weight * gain,
        turbulent: factor * variance,
      })),
      steady,
      shift: unknowns[placeOf(VELOCITY_OFFSET, radar)] - unknowns[UPDRAFT] - receiver.firstCentre,
      receiver,
      floor: Math.exp(unknowns[placeOf(LOG_FLOOR, radar)]),
      floorPlace: placeOf(LOG_FLOOR, radar),
      // The first radar is the reference.
      isRelative: radar > 0,
    };
  }
}
