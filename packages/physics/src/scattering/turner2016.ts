import { ZERO_CELSIUS } from '../constants.ts';
import { polynomial } from '../maths.ts';
import { add, complex, type Complex, divide } from './complex.ts';

const STATIC_PERMITTIVITY = [87.9144, -0.404399, 9.58726e-4, -1.32802e-6];

/** Each has the strength a·exp(−b·t) and the time c·exp(d/(t + 134.2)) s, with t in °C. */
const RELAXATIONS = [
  { a: 81.11, b: 4.434e-3, c: 1.302e-13, d: 662.7 },
  { a: 2.025, b: 1.073e-2, c: 1.012e-14, d: 608.9 },
];

/** Turner, Kneifel and Cadeddu (2016): water's double-Debye permittivity, for 0.5 to 500 GHz and −40 to 50 °C. */
export function turner2016(frequency: number, temperature: number): Complex {
  const celsius = temperature - ZERO_CELSIUS;
  let permittivity = complex(polynomial(STATIC_PERMITTIVITY, celsius));
  for (const { a, b, c, d } of RELAXATIONS) {
    const strength = a * Math.exp(-b * celsius);
    const omegaTau = 2 * Math.PI * frequency * c * Math.exp(d / (celsius + 134.2));
    permittivity = add(permittivity, divide(complex(0, strength * omegaTau), complex(1, -omegaTau)));
  }
  return permittivity;
}
