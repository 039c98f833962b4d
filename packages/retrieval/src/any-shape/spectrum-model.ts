// One radar's spectrum from the unknowns, with its Jacobian: a Gaussian for each class of drops, folded, on a noise floor.
import { square } from '@dropspec/physics';
import type { Receiver } from '../fit/forward-model.ts';
import type { Gate } from './gate.ts';
import { COEFFICIENTS, concentrationAt, ORDER } from './spline.ts';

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

/** A Gaussian is followed out to where it is this share of the floor, and at most 60 dB down. */
const NEGLIGIBLE = 1e-3;
const MOST_SQUARED_REACH = 28;

/** A size's spread is a sum of Gaussians, each with this share of its drops, and this multiple of its σ². */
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
  /** The signal and the floor in each bin. */
  readonly values: Float64Array;
  /** Their derivatives, a row of `COLUMNS` for each bin. */
  readonly jacobian: Float64Array;
  /** In each row, the coefficients that are not zero: from the first up to, but without, the end. */
  readonly firsts: Int32Array;
  readonly ends: Int32Array;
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
    this.values = new Float64Array(receiver.bins);
    this.jacobian = new Float64Array(receiver.bins * COLUMNS);
    this.firsts = new Int32Array(receiver.bins);
    this.ends = new Int32Array(receiver.bins);
  }

  /** The same model on other bins. */
  on(receiver: Receiver): SpectrumModel {
    return new SpectrumModel(this.gate, receiver, this.radar, this.#sigmaRatio, this.#spread);
  }

  valuesAt(unknowns: Float64Array): Float64Array {
    this.evaluate(unknowns);
    return this.values.slice();
  }

  /** Fills `values` and `jacobian` for these unknowns. */
  evaluate(unknowns: Float64Array): void {
    const { gate, values, jacobian } = this;
    const { firstCentre, width: binWidth, bins, period } = this.receiver;
    const floor = Math.exp(unknowns[placeOf(LOG_FLOOR, this.radar)]);
    const gain = Math.exp(unknowns[placeOf(LOG_GAIN, this.radar)]);
    const sigma = Math.exp(unknowns[LOG_SIGMA]) * this.#sigmaRatio;
    const shift = unknowns[placeOf(VELOCITY_OFFSET, this.radar)] - unknowns[UPDRAFT] - firstCentre;
    // Taking the mean over a bin adds a twelfth of its squared width.
    const ofRadar = square(gate.broadening) + square(binWidth) / 12;
    for (const array of [values, jacobian, this.ends]) array.fill(0);
    this.firsts.fill(COEFFICIENTS);

    for (const { weight, factor } of this.#spread)
      for (let drop = 0; drop < gate.diameters.length; drop++) {
        const turbulent = factor * square(sigma * gate.shares[drop]);
        const least = square(gate.leastWidths[drop]);
        const variance = Math.max(turbulent + ofRadar, least);
        const reflectivity =
          weight * gain * gate.reflectivities[drop] * concentrationAt(gate.basis, unknowns, drop);
        const peak = reflectivity / Math.sqrt(2 * Math.PI * variance);
        const reach = Math.sqrt(
          variance * Math.min(MOST_SQUARED_REACH, 2 * Math.log(peak / (NEGLIGIBLE * floor))),
        );
        if (!(reach > 0)) continue;
        const centre = gate.fallSpeeds[drop] + shift;
        const turbulentShare = variance > least ? turbulent / variance : 0;
        const lowestAlias = centre - period * Math.floor((centre + reach) / period);
        for (let alias = lowestAlias; alias - reach < bins * binWidth; alias += period)
          this.#addGaussian(drop, alias, variance, peak, reach, turbulentShare);
      }
    for (let bin = 0; bin < bins; bin++) {
      jacobian[bin * COLUMNS + LOG_GAIN] = values[bin];
      jacobian[bin * COLUMNS + LOG_FLOOR] = floor;
      jacobian[bin * COLUMNS + VELOCITY_OFFSET] = -jacobian[bin * COLUMNS + UPDRAFT];
      values[bin] += floor;
    }
  }

  /** `centre` is in m s⁻¹ from the first bin. `turbulentShare` is the part of the variance that σ makes. */
  #addGaussian(
    drop: number,
    centre: number,
    variance: number,
    peak: number,
    reach: number,
    turbulentShare: number,
  ): void {
    const { values, jacobian, firsts, ends } = this;
    const { width, bins } = this.receiver;
    const from = Math.max(0, Math.ceil((centre - reach) / width));
    const to = Math.min(bins - 1, Math.floor((centre + reach) / width));
    const first = this.gate.basis.firsts[drop];
    const { weights } = this.gate.basis;
    const w0 = weights[ORDER * drop];
    const w1 = weights[ORDER * drop + 1];
    const w2 = weights[ORDER * drop + 2];
    const w3 = weights[ORDER * drop + 3];
    const precision = 1 / variance;
    // On even bins a Gaussian's ratio from one to the next falls by a constant factor, which saves an exp in each.
    let distance = from * width - centre;
    let value = peak * Math.exp((-distance * distance * precision) / 2);
    let ratio = Math.exp(-(distance + width / 2) * width * precision);
    const decay = Math.exp(-width * width * precision);
    for (let bin = from; bin <= to; bin++, distance += width, value *= ratio, ratio *= decay) {
      const row = bin * COLUMNS;
      const slope = distance * precision;
      values[bin] += value;
      jacobian[row + first] += w0 * value;
      jacobian[row + first + 1] += w1 * value;
      jacobian[row + first + 2] += w2 * value;
      jacobian[row + first + 3] += w3 * value;
      jacobian[row + UPDRAFT] -= slope * value;
      jacobian[row + LOG_SIGMA] += (distance * slope - 1) * turbulentShare * value;
      if (first < firsts[bin]) firsts[bin] = first;
      ends[bin] = first + ORDER;
    }
  }
}
