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
