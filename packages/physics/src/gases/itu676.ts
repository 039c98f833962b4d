// Recommendation ITU-R P.676-13, Annex 1: absorption by oxygen and water vapour, line by line, from 1 to 1000 GHz.
// It keeps the Recommendation's units: GHz and hPa, with θ = 300 K/T.
import { power, square } from '../maths.ts';
import { OXYGEN_LINES, VAPOUR_LINES } from './itu676-lines.ts';

/** F, for a line at `centre` with this width and interference. */
function lineShape(f: number, centre: number, width: number, interference: number): number {
  const wing = (offset: number): number => (width - interference * offset) / (square(offset) + square(width));
  return (f / centre) * (wing(centre - f) + wing(centre + f));
}

function oxygen(f: number, p: number, e: number, theta: number): number {
  return OXYGEN_LINES.reduce((sum, [centre, a1, a2, a3, a4, a5, a6]) => {
    const strength = a1 * 1e-7 * p * power(theta, 3) * Math.exp(a2 * (1 - theta));
    const collisions = a3 * 1e-4 * (p * power(theta, 0.8 - a4) + 1.1 * e * theta);
    const interference = (a5 + a6 * theta) * 1e-4 * (p + e) * power(theta, 0.8);
    return sum + strength * lineShape(f, centre, Math.sqrt(square(collisions) + 2.25e-6), interference);
  }, 0);
}

function vapour(f: number, p: number, e: number, theta: number): number {
  return VAPOUR_LINES.reduce((sum, [centre, b1, b2, b3, b4, b5, b6]) => {
    const strength = b1 * 0.1 * e * power(theta, 3.5) * Math.exp(b2 * (1 - theta));
    const collisions = b3 * 1e-4 * (p * power(theta, b4) + b5 * e * power(theta, b6));
    const width =
      0.535 * collisions + Math.sqrt(0.217 * square(collisions) + (2.1316e-12 * square(centre)) / theta);
    return sum + strength * lineShape(f, centre, width, 0);
  }, 0);
}

/** Oxygen's Debye spectrum, and nitrogen's absorption in collisions. */
function dryContinuum(f: number, p: number, e: number, theta: number): number {
  const width = 5.6e-4 * (p + e) * power(theta, 0.8);
  const debye = 6.14e-5 / (width * (1 + square(f / width)));
  return f * p * square(theta) * (debye + (1.4e-12 * p * power(theta, 1.5)) / (1 + 1.9e-5 * power(f, 1.5)));
}

/** One way, dB km⁻¹. The frequency is in GHz, the temperature in K, and the two partial pressures in hPa. */
export function gasAttenuation(
  frequency: number,
  temperature: number,
  dryPressure: number,
  vapourPressure: number,
): number {
  const state = [frequency, dryPressure, vapourPressure, 300 / temperature] as const;
  return 0.182 * frequency * (oxygen(...state) + vapour(...state) + dryContinuum(...state));
}
