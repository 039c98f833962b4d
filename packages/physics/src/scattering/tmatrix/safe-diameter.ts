import { MILLIMETRE, ZERO_CELSIUS } from '../../constants.ts';
import { power } from '../../maths.ts';

/**
 * A diameter (m) up to which the T-matrix of a raindrop is known to converge, so that planning need not try it.
 * It lies below the limits measured from 0.5 to 1000 GHz and from −40 to 50 °C with either permittivity.
 */
export function safeDiameter(frequency: number, temperature: number): number {
  const gigahertz = frequency / 1e9;
  if (gigahertz < 0.5 || temperature < ZERO_CELSIUS - 40 || temperature > ZERO_CELSIUS + 50) return 0;
  const limitedByRounding = 8.1 * power(gigahertz / 94, -0.17);
  const limitedByOrder = 3300 / gigahertz;
  return Math.min(10, limitedByRounding, limitedByOrder) * MILLIMETRE;
}
