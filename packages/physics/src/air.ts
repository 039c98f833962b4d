import { GRAVITY, ZERO_CELSIUS } from './constants.ts';

export interface Air {
  /** K. */
  readonly temperature: number;
  /** Pa. */
  readonly pressure: number;
  /** kg m⁻³. */
  readonly density: number;
  /** Dynamic viscosity, Pa s. */
  readonly viscosity: number;
}

/** J kg⁻¹ K⁻¹. */
const DRY_AIR_GAS_CONSTANT = 287.04;

/** Dry air by the ideal gas law and Sutherland's law, unless `given` states the density or the viscosity. */
export function airAt(
  temperature: number,
  pressure: number,
  given: { readonly density?: number; readonly viscosity?: number } = {},
): Air {
  return {
    temperature,
    pressure,
    density: given.density ?? pressure / (DRY_AIR_GAS_CONSTANT * temperature),
    viscosity: given.viscosity ?? (1.458e-6 * temperature * Math.sqrt(temperature)) / (temperature + 110.4),
  };
}

/** Over liquid water, Pa, at a temperature in K: Buck's equation. */
export function saturationVapourPressure(temperature: number): number {
  const t = temperature - ZERO_CELSIUS;
  return 611.21 * Math.exp(((18.678 - t / 234.5) * t) / (257.14 + t));
}

/** The pressure at the top of a hydrostatic layer over that at its base. Its temperature (K) is linear in height (m). */
export function pressureRatio(depth: number, baseTemperature: number, topTemperature: number): number {
  const cooling = (baseTemperature - topTemperature) / baseTemperature;
  const meanInverse = (cooling === 0 ? 1 : -Math.log1p(-cooling) / cooling) / baseTemperature;
  return Math.exp((-GRAVITY * depth * meanInverse) / DRY_AIR_GAS_CONSTANT);
}

/** The pressure at each of these levels over that at the first. */
export function pressureRatios(heights: readonly number[], temperatures: readonly number[]): number[] {
  const ratios = [1];
  for (let i = 1; i < heights.length; i++)
    ratios.push(
      ratios[i - 1] * pressureRatio(heights[i] - heights[i - 1], temperatures[i - 1], temperatures[i]),
    );
  return ratios;
}

/** Of the ICAO standard atmosphere, Pa, at an altitude in the troposphere, m. */
export function standardPressure(altitude: number): number {
  return 101_325 * pressureRatio(altitude, 288.15, 288.15 - 0.0065 * altitude);
}
