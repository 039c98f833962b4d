import { cube } from '../maths.ts';
import type { Amplitudes } from './amplitudes.ts';
import { add, complex, type Complex, divide, multiply, squaredModulus } from './complex.ts';

/** A sphere of size parameter x = πD/λ ≪ 1 and refractive index m. Extinction is absorption plus scattering. */
export function rayleigh(x: number, m: Complex): Amplitudes {
  const permittivity = multiply(m, m);
  const k = divide(add(permittivity, complex(-1)), add(permittivity, complex(2)));
  const back = multiply(k, complex(0, -cube(x)));
  return { back, forward: back.re + (2 / 3) * squaredModulus(back) };
}
