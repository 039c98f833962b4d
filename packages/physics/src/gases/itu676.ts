// Recommendation ITU-R P.676-13, Annex 1: absorption by oxygen and water vapour, line by line, from 1 to 1000 GHz.
// It keeps the Recommendation's units: GHz and hPa, with θ = 300 K/T.
import { cube, power, square } from '../maths.ts';
import { OXYGEN_LINES, VAPOUR_LINES } from './itu676-lines.ts';

// Element 0 of a line is its centre, and element i the Recommendation's aᵢ or bᵢ.

/** F, for a line at `centre` with this width and interference. */
function lineShape(f: number, centre: number, width: number, interference: number): number {
  const wing = (offset: number): number => (width - interference * offset) / (square(offset) + square(width));
  return (f / centre) * (wing(centre - f) + wing(centre + f));
}

function oxygen(f: number, p: number, e: number, theta: number): number {
  const [cubed, ofWidth] = [cube(theta), power(theta, 0.8)];
  let sum = 0;
  for (const line of OXYGEN_LINES) {
    const strength = line[1] * 1e-7 * p * cubed * Math.exp(line[2] * (1 - theta));
    const collisions = line[3] * 1e-4 * (p * ofWidth * power(theta, -line[4]) + 1.1 * e * theta);
    const interference = (line[5] + line[6] * theta) * 1e-4 * (p + e) * ofWidth;
    sum += strength * lineShape(f, line[0], Math.sqrt(square(collisions) + 2.25e-6), interference);
  }
  return sum;
}

function vapour(f: number, p: number, e: number, theta: number): number {
  const [ofStrength, logTheta] = [power(theta, 3.5), Math.log(theta)];
  let sum = 0;
  for (const line of VAPOUR_LINES) {
    const strength = line[1] * 0.1 * e * ofStrength * Math.exp(line[2] * (1 - theta));
    const collisions =
      line[3] * 1e-4 * (p * Math.exp(line[4] * logTheta) + line[5] * e * Math.exp(line[6] * logTheta));
    const width =
      0.535 * collisions + Math.sqrt(0.217 * square(collisions) + (2.1316e-12 * square(line[0])) / theta);
    sum += strength * lineShape(f, line[0], width, 0);
  }
  return sum;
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
