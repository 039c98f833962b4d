// Riccati–Bessel functions ψₙ(z) = z·jₙ(z) and χₙ(x) = x·yₙ(x), indexed by n from 0 to `order`.
import { complex, type Complex, divide, modulus, scale, squaredModulus, subtract } from './complex.ts';

const ONE = complex(1);

/** ψₙ₋₁(z)/ψₙ(z), by the downward recurrence: upward, it loses every digit once n passes |z|. */
export function psiRatios(z: Complex, order: number): Complex[] {
  const inverse = divide(ONE, z);
  const size = modulus(z);
  const start = Math.ceil(Math.max(order, size) + 2 * Math.sqrt(size)) + 16;
  const ratios: Complex[] = [];
  let ratio = scale(inverse, 2 * start + 1);
  for (let n = start - 1; n >= 0; n--) {
    ratio = subtract(scale(inverse, 2 * n + 1), divide(ONE, ratio));
    if (n <= order) ratios.push(ratio);
  }
  return ratios.reverse();
}

export function psi(z: Complex, order: number): Complex[] {
  const cosh = (Math.exp(z.im) + Math.exp(-z.im)) / 2;
  const sinh = (Math.exp(z.im) - Math.exp(-z.im)) / 2;
  const sine = complex(Math.sin(z.re) * cosh, Math.cos(z.re) * sinh);
  const cosine = complex(Math.cos(z.re) * cosh, -Math.sin(z.re) * sinh);
  const ratios = psiRatios(z, order);
  // ψ₋₁ = cos z and ψ₀ = sin z. Start from the larger, since a ratio is inexact beside a zero.
  const values = [squaredModulus(sine) > squaredModulus(cosine) ? sine : divide(cosine, ratios[0])];
  for (let n = 1; n <= order; n++) values.push(divide(values[n - 1], ratios[n]));
  return values;
}

export function chi(x: number, order: number): number[] {
  const values = [-Math.cos(x), -Math.cos(x) / x - Math.sin(x)];
  for (let n = 1; n < order; n++) values.push(((2 * n + 1) / x) * values[n] - values[n - 1]);
  return values;
}
