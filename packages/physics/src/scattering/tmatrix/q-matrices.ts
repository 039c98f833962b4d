import { doubles } from '../../small-arrays.ts';
import { add, complex, type Complex, divide, multiply, scale } from '../complex.ts';
import { chi, psi } from '../riccati-bessel.ts';
import type { ComplexMatrix } from './leading-solver.ts';
import { type Radial, type SurfacePoint, surfaceWaves, type WaveKind, type Waves } from './surface-waves.ts';

/** A spheroid's mirror symmetry couples the electric waves of odd order only to the magnetic ones of even order. */
export type Family = (order: number) => WaveKind;

const FAMILIES: readonly Family[] = [
  (order) => (order % 2 === 1 ? 'electric' : 'magnetic'),
  (order) => (order % 2 === 1 ? 'magnetic' : 'electric'),
];

/** ∮ n̂·(E × curl W − W × curl E) dS, for an outer wave W (row) and an inner wave E (column) of one family. */
export interface QMatrices {
  readonly family: Family;
  /** Q: W is outgoing. */
  readonly outgoing: ComplexMatrix;
  /** RgQ: W is regular. */
  readonly regular: ComplexMatrix;
}

function outerWaves(surface: readonly SurfacePoint[], order: number, f: (radius: number) => number[]): Waves {
  const radials = surface.map(({ radius }): Radial => {
    const value = f(radius);
    return { value, overArgument: value.map((v) => v / radius) };
  });
  return surfaceWaves(surface, radials, order);
}

/** The real and imaginary parts of the waves inside the drop, times the points' weights. E is still to be divided by m. */
function innerWaves(surface: readonly SurfacePoint[], order: number, m: Complex): Waves[] {
  const radials = surface.map(({ radius, weight }) => {
    const value = psi(scale(m, radius), order).map((v) => scale(v, weight));
    const inverse = divide(complex(1 / radius), m);
    return { value, overArgument: value.map((v) => multiply(v, inverse)) };
  });
  return [(z: Complex) => z.re, (z: Complex) => z.im].map((part) => {
    const parts = radials.map((radial) => ({
      value: radial.value.map(part),
      overArgument: radial.overArgument.map(part),
    }));
    return surfaceWaves(surface, parts, order);
  });
}

/**
 * Sums the products of an outer and an inner wave: Pq + Ta and At + Qp where their orders are both even or both odd,
 * and otherwise Pt + Tp and Aq + Qa. `sums` takes the real and imaginary parts of these two, for ψ and then for χ.
 */
function sumProducts(
  [psiWaves, chiWaves, re, im]: readonly Waves[],
  length: number,
  row: number,
  column: number,
  sums: Float64Array,
): void {
  const partner = (row + column) % 2 === 0 ? 3 : 1;
  for (let half = 0; half < 2; half++) {
    let psiRe = 0;
    let psiIm = 0;
    let chiRe = 0;
    let chiIm = 0;
    for (let i = 2 * half; i < length; i += 4) {
      const outer = row * length + i;
      const inner = column * length + (i ^ partner);
      psiRe += psiWaves[outer] * re[inner] + psiWaves[outer + 1] * re[inner - 1];
      psiIm += psiWaves[outer] * im[inner] + psiWaves[outer + 1] * im[inner - 1];
      chiRe += chiWaves[outer] * re[inner] + chiWaves[outer + 1] * re[inner - 1];
      chiIm += chiWaves[outer] * im[inner] + chiWaves[outer + 1] * im[inner - 1];
    }
    sums[2 * half] = psiRe;
    sums[2 * half + 1] = psiIm;
    sums[2 * half + 4] = chiRe;
    sums[2 * half + 5] = chiIm;
  }
}

function combined(sums: Float64Array, at: number, ofFirst: Complex, ofSecond: Complex): Complex {
  return add(
    multiply(ofFirst, complex(sums[at], sums[at + 1])),
    multiply(ofSecond, complex(sums[at + 2], sums[at + 3])),
  );
}

/** Both families are made of the same sums, F and S: a magnetic row has S/m ∓ F, and an electric one ±S − F/m. */
export function qMatrices(surface: readonly SurfacePoint[], m: Complex, order: number): QMatrices[] {
  const waves = [
    outerWaves(surface, order, (radius) => psi(complex(radius), order).map((z) => z.re)),
    outerWaves(surface, order, (radius) => chi(radius, order)),
    ...innerWaves(surface, order, m),
  ];
  const empty = (): ComplexMatrix => ({
    size: order,
    re: doubles(order * order),
    im: doubles(order * order),
  });
  const systems = FAMILIES.map((family) => ({ family, outgoing: empty(), regular: empty() }));
  const inverse = divide(complex(1), m);
  const sums = doubles(8);
  for (let row = 0, at = 0; row < order; row++) {
    for (let column = 0; column < order; column++, at++) {
      sumProducts(waves, 4 * surface.length, row, column, sums);
      const sign = (row + column) % 2 === 0 ? 1 : -1;
      for (const { family, outgoing, regular } of systems) {
        const isMagnetic = family(row + 1) === 'magnetic';
        const ofFirst = complex(isMagnetic ? -sign : -inverse.re, isMagnetic ? 0 : -inverse.im);
        const ofSecond = complex(isMagnetic ? inverse.re : sign, isMagnetic ? inverse.im : 0);
        const withPsi = combined(sums, 0, ofFirst, ofSecond);
        const withChi = combined(sums, 4, ofFirst, ofSecond);
        regular.re[at] = withPsi.re;
        regular.im[at] = withPsi.im;
        outgoing.re[at] = withPsi.re - withChi.im;
        outgoing.im[at] = withPsi.im + withChi.re;
      }
    }
  }
  return systems;
}
