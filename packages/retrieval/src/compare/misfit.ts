import {
  type Curve,
  curveMoments,
  deepestDip,
  edgesOf,
  mean,
  square,
  toDecibels,
  valueAt,
  velocityAt,
} from '@dropspec/physics';
import type { Signal } from '@dropspec/instruments';

/** Shares of the peak. The right edge starts 10 dB down and lies 30 dB down; nothing counts below 40 dB. */
const EDGE_START = 0.1;
const EDGE_LEVEL = 1e-3;
const FAINTEST = 1e-4;

export interface Misfit {
  /** The root-mean-square difference where either spectrum is above the noise, dB. */
  readonly overall: number;
  /** The same, beyond the last bin in which the observation is within 10 dB of its peak. */
  readonly rightEdge: number;
  /** How much faster the simulation's right edge is than the observed one, m s⁻¹. */
  readonly rightEdgeOffset: number;
}

/** `simulated` has the power and the air motion of `observed`. Both get the same floor, which keeps dB finite. */
export function misfitOf(observed: Signal, simulated: Curve): Misfit {
  const { values, noise } = observed;
  const peak = values[curveMoments(observed).peak];
  const floor = Math.max(noise.threshold, FAINTEST * peak);
  const squaresFrom = (first: number): number[] =>
    [...values.keys()].slice(first).flatMap((bin) => {
      const model = valueAt(simulated, velocityAt(observed, bin));
      if (Math.max(model, values[bin]) < floor) return [];
      return square(toDecibels((model + floor) / (values[bin] + floor)));
    });
  const edgeOf = (curve: Curve): number =>
    edgesOf(curve.values, curve, curveMoments(curve).peak, Math.max(floor, EDGE_LEVEL * peak)).rightEdge;
  return {
    overall: Math.sqrt(mean(squaresFrom(0))),
    rightEdge: Math.sqrt(mean(squaresFrom(values.findLastIndex((value) => value >= EDGE_START * peak) + 1))),
    rightEdgeOffset: edgeOf(simulated) - edgeOf(observed),
  };
}

/** Empirical, m s⁻¹: the standard deviation of the Gaussian that smooths a spectrum before the search. */
const SMOOTHING = 0.15;
/** How far from where it is expected a notch may be, m s⁻¹. The second is 2 m s⁻¹ beyond the first. */
const REACH = 1.2;

function smoothed({ values, width }: Curve): Float64Array {
  const reach = Math.ceil((3 * SMOOTHING) / width);
  return values.map((_, bin) => {
    let sum = 0;
    for (let k = -reach; k <= reach; k++)
      sum += (values[bin + k] ?? 0) * Math.exp(-square((k * width) / SMOOTHING) / 2);
    return sum;
  });
}

/** The velocity of the deepest dip near `expected` that the scatter of `averages` spectra does not explain. */
export function findNotch(curve: Curve, expected: number, averages: number = Infinity): number | undefined {
  const scatter = 1 / Math.sqrt(averages * Math.max(1, (3.5 * SMOOTHING) / curve.width));
  return deepestDip(smoothed(curve), curve, { expected, reach: REACH, rims: REACH, margin: 4 * scatter })
    ?.velocity;
}
