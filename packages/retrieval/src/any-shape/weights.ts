// How far each bin is trusted, and how well a fit does by that measure.
import type { Likelihood } from '@dropspec/kernel';
import { clamp, mean, square, toDecibels } from '@dropspec/physics';
import { RESIDUAL_FLOOR, ROUGH_AVERAGES } from '../detection.ts';
import type { Measurement } from './measurement.ts';
import { MOST_AVERAGES, type Speckle, speckleOf } from './speckle.ts';

/**
 * Empirical, in dB: the model's error at the peak, and its growth for each dB beyond `TRUSTED_DEPTH` below it, where
 * real spreads are no longer Gaussian.
 */
const PEAK_ERROR = 0.2;
const ERROR_PER_DECIBEL = 0.3;
const TRUSTED_DEPTH = 15;
/** Empirical, dB. A spectrum without speckle is a simulated one. Errors that it does not have would let the prior pull σ down. */
const PEAK_ERROR_WITHOUT_SPECKLE = 0.04;
/** Empirical, m s⁻¹. Residuals are averaged over stretches of this length, which takes out the speckle and leaves a misfit. */
const STRETCH = 0.3;
/** Empirical. The speckle is measured in the bins where the model's relative error is below this. */
const CLOSE_FIT = 0.15;
const FEWEST_CLOSE_BINS = 16;
/** No bin counts for more standard deviations than this, as the fit passes over a spike of interference. */
const SPIKE = 5;

/** Relative to each bin's value. */
function modelErrors(
  values: Float64Array,
  { floor, peak }: Measurement,
  atPeak: number = PEAK_ERROR,
): Float64Array {
  return values.map((value) => {
    const signal = Math.max(value - floor, 1e-9 * peak);
    const decibels = atPeak + ERROR_PER_DECIBEL * Math.max(0, toDecibels(peak / signal) - TRUSTED_DEPTH);
    return (decibels / toDecibels(Math.E)) * Math.min(1, signal / value) || 0;
  });
}

/** `values` are those of an earlier fit, or else the observed ones. */
export function likelihoodOf(
  measurement: Measurement,
  values: Float64Array,
  { averages, redundancy }: Speckle,
  atPeak?: number,
): Likelihood {
  const { observed, upperLimits } = measurement;
  const weights = modelErrors(values, measurement, atPeak).map((error, bin) =>
    observed[bin] > 0 ? 1 / (redundancy / averages + square(error)) : 0,
  );
  return { observed, upperLimits, offset: 0, weights };
}

/** For the posterior. A fit's quality is judged by the usual errors. */
export function finalLikelihood(
  measurement: Measurement,
  values: Float64Array,
  speckle: Speckle,
): Likelihood {
  const isSimulated = speckle.averages >= MOST_AVERAGES && !measurement.isMean;
  return likelihoodOf(measurement, values, speckle, isSimulated ? PEAK_ERROR_WITHOUT_SPECKLE : PEAK_ERROR);
}

export function roughLikelihood(measurement: Measurement): Likelihood {
  const averages = Math.min(ROUGH_AVERAGES, measurement.mostAverages, measurement.roughAverages);
  return likelihoodOf(measurement, measurement.observed, { averages, redundancy: 1 });
}

function logRatios({ observed, upperLimits }: Measurement, fitted: Float64Array): Float64Array {
  return observed.map((value, bin) => (upperLimits[bin] ? NaN : Math.log(value / fitted[bin])));
}

/** From the bins that the model should fit closely: those near the peak, and those of noise. */
export function speckleAbout(measurement: Measurement, fitted: Float64Array): Speckle {
  const errors = modelErrors(fitted, measurement);
  const ratios = logRatios(measurement, fitted);
  const close = ratios.map((ratio, bin) => (errors[bin] < CLOSE_FIT ? ratio : NaN));
  const { averages, redundancy } = speckleOf(
    close.filter(Number.isFinite).length >= FEWEST_CLOSE_BINS ? close : ratios,
  );
  return { averages: Math.min(averages, measurement.mostAverages), redundancy };
}

export interface Quality {
  /** The mean squared residual of stretches of the signal, over what the weights expect. Near 1 for a perfect model. */
  readonly misfit: number;
  /** The root-mean-square residual of the signal's bins, dB. */
  readonly residual: number;
}

export function qualityOf(measurement: Measurement, { weights }: Likelihood, fitted: Float64Array): Quality {
  const { observed, floor, peak, receiver } = measurement;
  const ratios = logRatios(measurement, fitted);
  const least = Math.max(2 * floor, RESIDUAL_FLOOR * peak);
  const measured = [...ratios.keys()].filter((bin) => Number.isFinite(ratios[bin]));
  const ofSignal = measured.filter((bin) => fitted[bin] > least || observed[bin] > 2 * least);
  const judged = ofSignal.length >= 4 ? ofSignal : measured;
  const length = Math.max(1, Math.round(STRETCH / receiver.width));
  const stretches = Array.from({ length: Math.ceil(judged.length / length) }, (_, i) =>
    judged.slice(i * length, (i + 1) * length),
  );
  const standardized = (bin: number): number =>
    clamp((Math.exp(ratios[bin]) - 1) * Math.sqrt(weights[bin]), -SPIKE, SPIKE);
  return {
    misfit: mean(stretches.map((bins) => bins.length * square(mean(bins.map(standardized))))),
    residual: toDecibels(Math.E) * Math.sqrt(mean(judged.map((bin) => square(ratios[bin])))),
  };
}
