import { power } from '../maths.ts';
import { type Amplitudes, sumMultipoles } from './amplitudes.ts';
import { add, complex, type Complex, divide, multiply, scale, subtract } from './complex.ts';
import { chi, psi, psiRatios } from './riccati-bessel.ts';

/** Mie (1908): a sphere of size parameter x = πD/λ and refractive index m. Bohren and Huffman (1983), Eq. 4.88. */
export function mie(x: number, m: Complex): Amplitudes {
  // Wiscombe's (1980) count of terms, and two more for the backscatter, whose terms cancel.
  const order = Math.ceil(x + 4.05 * power(x, 1 / 3)) + 4;
  const inside = scale(m, x);
  const ratios = psiRatios(inside, order);
  const regular = psi(complex(x), order);
  const irregular = chi(x, order);
  const outgoing = regular.map((value, n) => complex(value.re, irregular[n]));

  const coefficient = (n: number, surfaceTerm: Complex): Complex => {
    const factor = add(surfaceTerm, complex(n / x));
    return divide(
      subtract(multiply(factor, regular[n]), regular[n - 1]),
      subtract(multiply(factor, outgoing[n]), outgoing[n - 1]),
    );
  };

  const electric: Complex[] = [];
  const magnetic: Complex[] = [];
  for (let n = 1; n <= order; n++) {
    const logDerivative = subtract(ratios[n], divide(complex(n), inside));
    electric.push(coefficient(n, divide(logDerivative, m)));
    magnetic.push(coefficient(n, multiply(logDerivative, m)));
  }
  return sumMultipoles({ electric, magnetic });
}
