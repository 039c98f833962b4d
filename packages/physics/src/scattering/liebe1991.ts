import { polynomial } from '../maths.ts';
import { add, complex, type Complex, divide } from './complex.ts';

/** Liebe, Hufford and Manabe (1991): water's double-Debye permittivity, below 1 THz. */
export function liebe1991(frequency: number, temperature: number): Complex {
  const theta = 1 - 300 / temperature;
  const staticLimit = 77.66 - 103.3 * theta;
  const intermediate = 0.0671 * staticLimit;
  const highLimit = 3.52 + 7.52 * theta;
  const primaryFrequency = 1e9 * polynomial([20.2, 146.5, 316], theta);
  const secondaryFrequency = 39.8 * primaryFrequency;
  const primary = divide(complex(staticLimit - intermediate), complex(1, -frequency / primaryFrequency));
  const secondary = divide(complex(intermediate - highLimit), complex(1, -frequency / secondaryFrequency));
  return add(complex(highLimit), add(primary, secondary));
}
