// The most likely parameters of one spectrum.
import { type Likelihood, scoreOf } from '@dropspec/kernel';
import { estimateAverages, findNoise, fromDecibels, mean, scatterOfSubtractedNoise } from '@dropspec/physics';
import { ALTERNATIVE_COST, ALTERNATIVE_DISTANCE, DETECTION_DEVIANCE, ROUGH_AVERAGES } from '../detection.ts';
import { SCALES, type LookupTable } from './table.ts';
import { type Errors, errorsAt, type Measurement } from './error-model.ts';
import { type ForwardModel, forwardModel, LEVEL, NOISE, UPDRAFT } from './forward-model.ts';
import { nearestAlias, type Receiver } from '../radar.ts';
import { type Bounds, minimize, type Minimum } from './minimize.ts';
import { searcher } from './search.ts';

const FEWEST_BINS = 8;
/** Empirical shares of the peak, added to every bin: the first fits look 30 dB deep, and the last 50 dB. */
const ROUGH_OFFSET = 1e-3;
const FINE_OFFSET = 1e-5;
/** The errors depend on the fit, and the fit on the errors. */
const PASSES = 3;

export interface Fit {
  readonly predict: ForwardModel;
  readonly receiver: Receiver;
  readonly bounds: Bounds;
  readonly parameters: Float64Array;
  readonly likelihood: Likelihood;
  readonly errors: Errors;
  readonly averages: number;
  readonly hasAlternative: boolean;
}

/**
 * Fits `gain` times a spectrum, which is what the table's radar would have seen, or says why it
 * cannot. `averages` is estimated unless it is given.
 */
export type Fitter = (
  spectrum: Float64Array,
  gain: number,
  averages?: number,
) => Fit | 'no_signal' | 'poor_fit';

function boundsOf({ axes, fixed }: LookupTable, { period }: Receiver, gain: number): Bounds {
  const range = (value: number | undefined, lower: number, upper: number): number[] =>
    value === undefined ? [lower, upper] : [value, value];
  const ranges = [
    range(fixed.intercept && Math.log(fixed.intercept), -Infinity, Infinity),
    // Folding repeats the updraft, and this is room enough to get around the circle from any start.
    range(fixed.updraft, -3 * period, 3 * period),
    range(fixed.noise === undefined ? undefined : (gain * fromDecibels(fixed.noise)) / period, 0, Infinity),
    ...axes.map(({ fixed: value, scale, nodes }) =>
      range(value === undefined ? undefined : SCALES[scale].to(value), nodes[0], nodes[nodes.length - 1]),
    ),
  ];
  return {
    lower: Float64Array.from(ranges, ([lower]) => lower),
    upper: Float64Array.from(ranges, ([, upper]) => upper),
  };
}

/** Each bin's median with its neighbours, which removes clutter that is one bin wide. */
function withoutSpikes(values: Float64Array): Float64Array {
  return values.map((value, bin) => {
    const [before, after] = [values[bin - 1], values[bin + 1]];
    return Math.max(Math.min(before, after), Math.min(Math.max(before, after), value)) || value;
  });
}

export function fitter(table: LookupTable, receiver: Receiver): Fitter {
  const predict = forwardModel(table, receiver);
  const search = searcher(table, receiver, boundsOf(table, receiver, 1));

  function refine(
    start: Float64Array,
    bounds: Bounds,
    measurement: Measurement,
  ): Minimum & Pick<Fit, 'likelihood' | 'errors'> {
    for (let pass = 1, parameters = start; ; pass++) {
      const likelihood = { ...measurement, weights: errorsAt(predict, parameters, measurement).weights };
      const minimum = minimize(predict, likelihood, bounds, parameters, 0.003);
      parameters = minimum.parameters;
      if (pass === PASSES)
        return { ...minimum, likelihood, errors: errorsAt(predict, parameters, measurement) };
    }
  }

  return (spectrum, gain, given) => {
    const observed = spectrum.map((value) => value * gain);
    const bounds = boundsOf(table, receiver, gain);
    const present = [...observed].filter((value) => !Number.isNaN(value));
    if (present.length < FEWEST_BINS || present.filter((value) => value > 0).length < FEWEST_BINS / 2)
      return 'no_signal';
    const averages = given ?? estimateAverages(observed);
    const subtractedNoiseScatter = scatterOfSubtractedNoise(observed);
    const noise = findNoise(observed, averages).level;
    const signal = withoutSpikes(observed).map((value) => value - noise);
    const excesses = [...signal].filter((value) => value > 0);
    if (excesses.length === 0) return 'no_signal';
    const peak = Math.max(...excesses);
    const offset = Math.max(FINE_OFFSET * peak, 3 * subtractedNoiseScatter, -2 * Math.min(...present));

    const rough = {
      observed,
      offset: Math.max(offset, ROUGH_OFFSET * peak),
      weights: observed.map((value) => (Number.isNaN(value) ? 0 : Math.min(averages, ROUGH_AVERAGES))),
    };
    const level = Math.log(mean(excesses) * excesses.length * receiver.width);
    const minima = search(signal)
      .map((start) => minimize(predict, rough, bounds, start.with(LEVEL, level).with(NOISE, noise), 0.1))
      .sort((a, b) => a.cost - b.cost);
    const flat = scoreOf(rough, new Float64Array(observed.length).fill(Math.max(0, mean(present)))).cost;
    const isDetected = ({ parameters }: Minimum): boolean =>
      flat - scoreOf(rough, predict(parameters).values).cost > DETECTION_DEVIANCE;
    // Noise alone costs about one for each bin. Far more is an echo that nothing in the table resembles.
    const failure = flat > 2 * present.length + DETECTION_DEVIANCE ? 'poor_fit' : 'no_signal';
    if (!isDetected(minima[0])) return failure;

    const measurement = { observed, width: receiver.width, averages, subtractedNoiseScatter, offset };
    let best = refine(minima[0].parameters, bounds, measurement);
    const isElsewhere = ({ parameters }: Minimum): boolean =>
      Math.abs(nearestAlias(parameters[UPDRAFT] - best.parameters[UPDRAFT], receiver.period)) >
      ALTERNATIVE_DISTANCE;
    const [alternative] = minima
      .filter((other) => other.cost < 2 * minima[0].cost + DETECTION_DEVIANCE && isElsewhere(other))
      .map(({ parameters }) => minimize(predict, best.likelihood, bounds, parameters, 0.1))
      .filter(isElsewhere)
      .sort((a, b) => a.cost - b.cost);
    const lead = alternative ? alternative.cost - best.cost : Infinity;
    if (lead < 0) best = refine(alternative.parameters, bounds, measurement);
    return isDetected(best)
      ? { ...best, predict, receiver, bounds, averages, hasAlternative: Math.abs(lead) < ALTERNATIVE_COST }
      : failure;
  };
}
