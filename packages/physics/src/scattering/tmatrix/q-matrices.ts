import { complex, type Complex, divide, multiply, scale } from '../complex.ts';
import { chi, psi } from '../riccati-bessel.ts';
import type { ComplexMatrix } from './leading-solver.ts';
import { type Radial, type SurfacePoint, surfaceWaves, type Waves } from './surface-waves.ts';

/** A spheroid's mirror symmetry couples the electric waves of odd order only to the magnetic ones of even order. */
export type Family = (order: number) => keyof Waves;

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

/** The real and imaginary parts of the waves inside the drop, with E still to be divided by m. */
function innerWaves(surface: readonly SurfacePoint[], order: number, m: Complex): Waves[] {
  const radials = surface.map(({ radius }) => {
    const value = psi(scale(m, radius), order);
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

/** Weighs and reorders an inner wave in place, so that the surface integral is its dot product with an outer wave. */
function prepareForIntegral(
  re: Float64Array,
  im: Float64Array,
  surface: readonly SurfacePoint[],
  m: Complex,
): void {
  const inverse = divide(complex(1), m);
  for (let point = 0; point < surface.length; point++) {
    for (let component = 0; component < 2; component++) {
      const weight = component === 0 ? surface[point].weight : -surface[point].weight;
      const e = 4 * point + component;
      const h = 4 * point + 3 - component;
      const eRe = re[e] * inverse.re - im[e] * inverse.im;
      const eIm = re[e] * inverse.im + im[e] * inverse.re;
      re[e] = -weight * re[h];
      im[e] = -weight * im[h];
      re[h] = weight * eRe;
      im[h] = weight * eIm;
    }
  }
}

export function qMatrices(surface: readonly SurfacePoint[], m: Complex, order: number): QMatrices[] {
  const regularWaves = outerWaves(surface, order, (radius) => psi(complex(radius), order).map((z) => z.re));
  const irregularWaves = outerWaves(surface, order, (radius) => chi(radius, order));
  const [innerRe, innerIm] = innerWaves(surface, order, m);

  return FAMILIES.map((family) => {
    const [outgoing, regular] = [0, 1].map((): ComplexMatrix => {
      return { size: order, re: new Float64Array(order * order), im: new Float64Array(order * order) };
    });
    for (let column = 0; column < order; column++) {
      const re = innerRe[family(column + 1)][column];
      const im = innerIm[family(column + 1)][column];
      prepareForIntegral(re, im, surface, m);
      for (let row = 0; row < order; row++) {
        const psiWave = regularWaves[family(row + 1)][row];
        const chiWave = irregularWaves[family(row + 1)][row];
        let psiRe = 0;
        let psiIm = 0;
        let chiRe = 0;
        let chiIm = 0;
        for (let i = 0; i < re.length; i++) {
          psiRe += psiWave[i] * re[i];
          psiIm += psiWave[i] * im[i];
          chiRe += chiWave[i] * re[i];
          chiIm += chiWave[i] * im[i];
        }
        const at = row * order + column;
        regular.re[at] = psiRe;
        regular.im[at] = psiIm;
        outgoing.re[at] = psiRe - chiIm;
        outgoing.im[at] = psiIm + chiRe;
      }
    }
    return { family, outgoing, regular };
  });
}
