// Waterman's (1971) extended boundary condition method, for a spheroid lit along its axis.
import { power } from '../../maths.ts';
import { type Amplitudes, type Multipoles, sumMultipoles } from '../amplitudes.ts';
import { complex, type Complex, divide, modulus, scale, subtract } from '../complex.ts';
import { leadingSolver, rowTimes } from './leading-solver.ts';
import { qMatrices } from './q-matrices.ts';
import { spheroidSurface, type WaveKind } from './surface-waves.ts';

/** Relative changes of the amplitudes with the order: one at which to stop, and the most that passes (0.0004 dB). */
const AMPLE = 1e-6;
const TOLERANCE = 5e-5;
/** A result must agree with this many lower orders, lest it agree by chance. */
const WITNESSES = 3;
/** The cost grows as its cube. */
const MAX_ORDER = 120;
const MIN_AXIS_RATIO = 0.1;

const POWERS_OF_I = [complex(1), complex(0, 1), complex(-1), complex(0, -1)];

/** The plane wave's coefficient times the wave's norm, less a factor common to all. */
function incident(n: number, kind: WaveKind): Complex {
  return scale(POWERS_OF_I[(kind === 'magnetic' ? n : n + 3) % 4], n * (n + 1));
}

/** The scattered wave RgQ·Q⁻¹·incident, with the series cut at any order up to `maxOrder`. */
function truncations(
  x: number,
  m: Complex,
  axisRatio: number,
  maxOrder: number,
): (order: number) => Multipoles {
  // Empirical: twice as many points change an amplitude by under 5e-6. The second term is for a flat drop's rim.
  const surface = spheroidSurface(x, axisRatio, Math.ceil(maxOrder / 2 + 2 / axisRatio));
  const systems = qMatrices(surface, m, maxOrder).map(({ family, outgoing, regular }) => {
    const source = Array.from({ length: maxOrder }, (_, i) => incident(i + 1, family(i + 1)));
    return { family, regular, source, solve: leadingSolver(outgoing, source) };
  });
  return (order) => {
    const multipoles: Record<WaveKind, Complex[]> = { electric: [], magnetic: [] };
    for (const { family, regular, source, solve } of systems) {
      const inner = solve(order);
      for (let i = 0; i < order; i++)
        multipoles[family(i + 1)][i] = divide(rowTimes(regular, i, inner), source[i]);
    }
    return multipoles;
  };
}

function relativeChange(a: Amplitudes, b: Amplitudes): number {
  return Math.max(modulus(subtract(a.back, b.back)) / modulus(a.back), Math.abs(a.forward / b.forward - 1));
}

interface Estimate {
  readonly order: number;
  readonly error: number;
}

/** More orders first cut the truncation error and then add rounding error, so look for the steadiest. */
function steadiest(cutAt: (order: number) => Multipoles, maxOrder: number): Estimate {
  const results: Amplitudes[] = [];
  const at = (order: number): Amplitudes => (results[order] ??= sumMultipoles(cutAt(order)));
  let best: Estimate = { order: maxOrder, error: Infinity };
  for (let order = maxOrder; order > maxOrder / 2 && best.error > AMPLE; order--) {
    let error = 0;
    for (let back = 1; back <= WITNESSES; back++)
      error = Math.max(error, relativeChange(at(order), at(order - back)));
    if (error < best.error) best = { order, error };
  }
  return best;
}

/**
 * An oblate spheroid of equal-volume size parameter x and refractive index m, or undefined if the series does not
 * converge: the integrals of large, flat drops cancel to more digits than float64 has.
 */
export function spheroidMultipoles(x: number, m: Complex, axisRatio: number): Multipoles | undefined {
  if (axisRatio < MIN_AXIS_RATIO) return undefined;
  const innerSize = modulus(m) * x * power(axisRatio, -1 / 3);
  for (let maxOrder = Math.ceil(0.9 * innerSize) + 9; maxOrder <= MAX_ORDER; maxOrder += 6) {
    const cutAt = truncations(x, m, axisRatio, maxOrder);
    const { order, error } = steadiest(cutAt, maxOrder);
    const isStillImproving = error > AMPLE && order >= maxOrder - 1;
    if (!isStillImproving) return error <= TOLERANCE ? cutAt(order) : undefined;
  }
  return undefined;
}

export function tmatrix(x: number, m: Complex, axisRatio: number): Amplitudes | undefined {
  const multipoles = spheroidMultipoles(x, m, axisRatio);
  return multipoles && sumMultipoles(multipoles);
}
