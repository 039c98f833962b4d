import { dragOn, type Drop } from './drag.ts';

export interface TrajectoryOptions {
  /** Between wind samples, s. */
  readonly interval: number;
  /** Integration steps a sample. */
  readonly steps: number;
  /** m s⁻². */
  readonly gravity: number;
  /** The drop's velocity less the wind's at the first sample, m s⁻¹. */
  readonly initialSlip: number;
}

/**
 * A drop's velocity at each sample of a wind that is linear between them (Eq. 1). Within a sample the slip's
 * equation is autonomous, and the exponential step is stable at any length and of second order.
 */
export function trajectory(drop: Drop, wind: Float64Array, options: TrajectoryOptions): Float64Array {
  const { interval, steps, gravity } = options;
  const velocities = new Float64Array(wind.length);
  let slip = options.initialSlip;
  velocities[0] = slip + wind[0];
  for (let t = 1; t < wind.length; t++) {
    const force = gravity - (wind[t] - wind[t - 1]) / interval;
    for (let i = 0; i < steps; i++) {
      const { acceleration, rate } = dragOn(drop, slip);
      slip += ((force - acceleration) * (1 - Math.exp((-rate * interval) / steps))) / rate;
    }
    velocities[t] = slip + wind[t];
  }
  return velocities;
}
