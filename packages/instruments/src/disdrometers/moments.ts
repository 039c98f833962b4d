import {
  airAt,
  cube,
  FALL_SPEED_LAWS,
  type SizeClasses,
  toDecibels,
  WATER_DENSITY,
  ZERO_CELSIUS,
} from '@dropspec/physics';
import type { MeasuredDsd } from '@dropspec/sweep';
import { centresOf } from './classes.ts';

/** NaN throughout for a missing record. A dry one has NaN for its reflectivity and diameter. */
export interface DsdMoments {
  /** m⁻³. */
  readonly totalConcentration: number;
  /** dBZ. */
  readonly reflectivity: number;
  /** mm. */
  readonly massWeightedDiameter: number;
  /** g m⁻³. */
  readonly waterContent: number;
  /** mm h⁻¹. */
  readonly rainRate: number;
}

/** Gives a record's moments, as sums at the class centres. Drops fall at Beard's speed at 15 °C and 1000 hPa. */
export function momentTaker(classes: SizeClasses): (concentrations: Float64Array) => DsdMoments {
  const { lower, upper } = classes;
  const air = airAt(ZERO_CELSIUS + 15, 100_000);
  const sizes = centresOf(classes);
  const speeds = sizes.map((size) => FALL_SPEED_LAWS.beard1976(size / 1000, air));
  return (concentrations) => {
    let [m0, m3, m4, m6, flux] = [0, 0, 0, 0, 0];
    sizes.forEach((size, i) => {
      const count = concentrations[i] * (upper[i] - lower[i]);
      const cubes = count * cube(size);
      m0 += count;
      m3 += cubes;
      m4 += cubes * size;
      m6 += cubes * cube(size);
      flux += cubes * speeds[i];
    });
    return {
      totalConcentration: m0,
      reflectivity: m6 > 0 ? toDecibels(m6) : NaN,
      massWeightedDiameter: m4 / m3,
      waterContent: (Math.PI / 6) * m3 * 1e-6 * WATER_DENSITY,
      rainRate: (Math.PI / 6) * flux * 3.6e-3,
    };
  };
}

export function* dsdMoments(dsd: MeasuredDsd): Generator<DsdMoments> {
  const { lower, concentrations } = dsd;
  const momentsOf = momentTaker(dsd);
  for (let start = 0; start < concentrations.length; start += lower.length)
    yield momentsOf(concentrations.subarray(start, start + lower.length));
}
