// How far each bin may lie from a fit. Scatter is independent from bin to bin and averages out; errors of the
// table, and rain that is not quite the table's, are shared by neighbours and do not.
import { bisect, mean, square, toDecibels } from '@dropspec/physics';
import { RESIDUAL_FLOOR } from '../detection.ts';
import { CUBIC } from './interpolate.ts';
import { EXTRA } from './table.ts';
import { type ForwardModel, LEVEL, NOISE, UPDRAFT } from './forward-model.ts';

/** Empirical, m s⁻¹. Bins that are this close share their error of the model. */
const CORRELATION_WIDTH = 0.6;
/** The relative error of any simulated bin, from its diameter classes and time steps: 0.02 dB. */
const NUMERICAL_ERROR = 0.005;
/** Empirical. A bin that none of the table's n independent gusts has reached has the error (this share)·peak/n. */
const UNSAMPLED_SHARE = 0.1;
/** Empirical. No cubic follows a steep edge, so there a bin has the error (this share)·max(0, higher neighbour − 2·bin). */
const STEEP_EDGE_ERROR = 0.3;
/** Each stretch of bins adds at most this to χ², which is three standard deviations, so that clutter in one does little. */
const MOST_CHI_SQUARE = 9;

export interface Measurement {
  /** NaN is a missing bin. */
  readonly observed: Float64Array;
  /** m s⁻¹. */
  readonly width: number;
  readonly averages: number;
  /** What subtracted noise has left in each bin, as a standard deviation. */
  readonly subtractedNoiseScatter: number;
  readonly offset: number;
}

export interface Errors {
  /** For the likelihood. */
  readonly weights: Float64Array;
  /** The mean over the signal's bins of the squared residual, in units of what scatter and the table explain. */
  readonly misfit: number;
  /** The root-mean-square residual of those bins, dB. */
  readonly residual: number;
  /** The part of it that neighbours share and that the table's errors do not explain, dB. */
  readonly unexplained: number;
  /** By how many standard deviations that part exceeds what chance would give. */
  readonly significance: number;
}

/**
 * The variance of each bin of the table. Seeds: a bin whose ln changes by z over one σ of velocity is fed by
 * gusts of z standard deviations, which the table has sampled the less often the larger z is.
 * Interpolation: the last term of the polynomial, and the cliffs that no polynomial follows.
 */
function tableVariances(predict: ForwardModel, parameters: Float64Array): Float64Array {
  const rougher = predict(parameters, CUBIC - 1).values.slice();
  const { values, jacobian, extras } = predict(parameters);
  const samples = 6 / square(extras[0][EXTRA.skewnessError]);
  const sigma = extras[0][EXTRA.windSigma];
  const signals = jacobian[LEVEL];
  const unsampled = sigma > 0 ? (UNSAMPLED_SHARE * Math.max(...signals)) / samples : 0;
  return signals.map((signal, bin) => {
    const half = square((sigma * jacobian[UPDRAFT][bin]) / signal || 0) / 2;
    const rarity = Math.exp(Math.min(half, 20)) - 1 - half;
    const relative = Math.min(1, (2 * rarity) / samples) + square(NUMERICAL_ERROR);
    const neighbour = Math.max(values.at(bin - 1)!, values[(bin + 1) % values.length]);
    const atSteepEdge = STEEP_EDGE_ERROR * Math.max(0, neighbour - 2 * values[bin]);
    return (
      relative * square(signal) + square(unsampled) + square(values[bin] - rougher[bin]) + square(atSteepEdge)
    );
  });
}

interface Bin {
  /** Observed over predicted. */
  readonly ratio: number;
  /** Its variances. */
  readonly scatter: number;
  readonly table: number;
}

/** The least variance that must be added to the table's for the means of stretches of bins to be plausible. */
function unexplainedVariance(bins: readonly Bin[], stretch: number): { extra: number; significance: number } {
  const count = Math.max(1, Math.round(bins.length / stretch));
  const stretches = Array.from({ length: count }, (_, i) => {
    const own = bins.slice(
      Math.floor((i * bins.length) / count),
      Math.floor(((i + 1) * bins.length) / count),
    );
    return {
      deviance: unitDeviance(mean(own.map(({ ratio }) => ratio))),
      variance: mean(own.map(({ scatter, table }) => scatter / own.length + table)),
    };
  });
  const excessWith = (extra: number): number =>
    mean(
      stretches.map(({ deviance, variance }) => Math.min(MOST_CHI_SQUARE, deviance / (variance + extra))),
    ) - 1;
  const significance = excessWith(0) / Math.sqrt(2 / count);
  return {
    significance,
    extra: significance < 1 ? 0 : Math.exp(bisect((log) => excessWith(Math.exp(log)), -30, 10)),
  };
}

export function errorsAt(predict: ForwardModel, parameters: Float64Array, measurement: Measurement): Errors {
  const { observed, width, averages, subtractedNoiseScatter, offset } = measurement;
  const ofTable = tableVariances(predict, parameters);
  const { values } = predict(parameters);
  const bins = Array.from(values, (value, bin): Bin => ({
    ratio: (observed[bin] + offset) / (value + offset),
    scatter:
      (square(value) / averages + square(subtractedNoiseScatter) + square(NUMERICAL_ERROR * offset)) /
      square(value + offset),
    table: ofTable[bin] / square(value + offset),
  }));

  const floor = Math.max(2 * parameters[NOISE] + offset, RESIDUAL_FLOOR * Math.max(...values));
  const beyondChance = floor * (1 + 6 / Math.sqrt(averages));
  const ofSignal = bins.filter(
    ({ ratio }, bin) => ratio > 0 && (values[bin] > floor || observed[bin] > beyondChance),
  );
  const judged = ofSignal.length >= 4 ? ofSignal : bins.filter(({ ratio }) => ratio > 0);
  const stretch = Math.max(1, CORRELATION_WIDTH / width);
  const { extra, significance } = unexplainedVariance(judged, stretch);
  return {
    weights: Float64Array.from(bins, ({ ratio, scatter, table }) =>
      ratio > 0 ? 1 / (scatter + stretch * (table + extra)) : 0,
    ),
    misfit: mean(judged.map(({ ratio, scatter, table }) => unitDeviance(ratio) / (scatter + table))),
    residual: Math.sqrt(mean(judged.map(({ ratio }) => square(toDecibels(ratio))))),
    unexplained: toDecibels(Math.E) * Math.sqrt(extra),
    significance,
  };
}

/** Twice the log-likelihood that one average loses when observed over predicted is this ratio and not 1. */
function unitDeviance(ratio: number): number {
  return 2 * (ratio - 1 - Math.log(ratio));
}
