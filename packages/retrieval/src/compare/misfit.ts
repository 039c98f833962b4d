import {
  type Curve,
  curveMoments,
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
