import {
  type Drop,
  GRAVITY,
  meanAndDeviation,
  MILLIMETRE,
  trajectory,
  type TrajectoryOptions,
} from '@dropspec/physics';
import { firstPoint, motionAt, type Sweep, turbulenceAt } from '@dropspec/sweep';

/** Velocities are in m s⁻¹, positive down. Statistics are of the samples from the end of the spin-up on. */
export interface Track {
  /** mm. */
  readonly diameter: number;
  /** Where it settles in still air: zero without gravity. */
  readonly fallSpeed: number;
  readonly velocities: Float64Array;
  readonly mean: number;
  readonly deviation: number;
  /** With the wind. NaN in a steady wind. */
  readonly correlation: number;
}

export interface Trajectories {
  /** s. */
  readonly times: Float64Array;
  readonly firstAveraged: number;
  /** With the mean updraft. */
  readonly wind: Float64Array;
  readonly windDeviation: number;
  readonly hasGravity: boolean;
  readonly tracks: readonly Track[];
}

/** m s⁻¹. */
const TOLERANCE = 1e-4;
const MOST_STEPS = 8192;

/**
 * Halves the step until no velocity changes by more than the tolerance. The rule that suits spectra would not
 * do: from rest, and without gravity, the slip crosses zero, where the drag bends most.
 */
export function convergedTrajectory(
  drop: Drop,
  wind: Float64Array,
  options: Omit<TrajectoryOptions, 'steps'>,
): Float64Array {
  let coarse = trajectory(drop, wind, { ...options, steps: 4 });
  for (let steps = 8; steps <= MOST_STEPS; steps *= 2) {
    const fine = trajectory(drop, wind, { ...options, steps });
    if (coarse.every((velocity, t) => Math.abs(velocity - fine[t]) <= TOLERANCE)) return fine;
    coarse = fine;
  }
  throw new Error(
    `A trajectory did not converge in ${MOST_STEPS} steps a sample. Raise the wind's sampling rate`,
  );
}

function statisticsOf(
  velocities: Float64Array,
  wind: Float64Array,
): Pick<Track, 'mean' | 'deviation' | 'correlation'> {
  const [drop, air] = [meanAndDeviation(velocities), meanAndDeviation(wind)];
  const products = velocities.reduce(
    (sum, velocity, t) => sum + (velocity - drop.mean) * (wind[t] - air.mean),
    0,
  );
  const isSteady = wind.every((speed) => speed === wind[0]);
  return { ...drop, correlation: isSteady ? NaN : products / wind.length / (drop.deviation * air.deviation) };
}

/** Drops of these diameters (mm), let go at rest in the wind of the sweep's first point and first seed. */
export function followDrops(sweep: Sweep, diameters: readonly number[], hasGravity: boolean): Trajectories {
  const point = firstPoint(sweep);
  const { dropAt } = motionAt(sweep, point);
  const { samplingRate, firstAveraged, meanUpdraft, wind: windOf } = turbulenceAt(sweep, point);
  const wind = windOf(0).map((speed) => speed - meanUpdraft - point.updraft);
  const options = { interval: 1 / samplingRate, gravity: hasGravity ? GRAVITY : 0, initialSlip: -wind[0] };
  const tracks = diameters.map((diameter) => {
    const drop = dropAt(diameter * MILLIMETRE);
    const velocities = convergedTrajectory(drop, wind, options);
    const statistics = statisticsOf(velocities.subarray(firstAveraged), wind.subarray(firstAveraged));
    return { diameter, fallSpeed: hasGravity ? drop.fallSpeed : 0, velocities, ...statistics };
  });
  const windDeviation = meanAndDeviation(wind.subarray(firstAveraged)).deviation;
  return {
    times: wind.map((_, t) => t / samplingRate),
    firstAveraged,
    wind,
    windDeviation,
    hasGravity,
    tracks,
  };
}
