import { SPEED_OF_LIGHT } from './constants.ts';
import { square } from './maths.ts';

/** m, for a frequency in GHz. */
export function wavelengthOf(gigahertz: number): number {
  return SPEED_OF_LIGHT / (gigahertz * 1e9);
}

/** Ze = η·λ⁴/(π⁵·|K|²) in mm⁶ m⁻³, from the reflectivity η in m⁻¹ and the wavelength in m. */
export function equivalentReflectivity(reflectivity: number, wavelength: number, kSquared: number): number {
  return (reflectivity * 1e18 * square(square(wavelength / Math.PI))) / (Math.PI * kSquared);
}
