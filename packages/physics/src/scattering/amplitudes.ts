import { add, complex, type Complex, scale, subtract } from './complex.ts';

/** Amplitude functions S of Bohren and Huffman (1983), whose time factor exp(−iωt) makes Im ε positive. */
export interface Amplitudes {
  /** S(180°): the radar cross-section is 4π·|back|²/k². */
  readonly back: Complex;
  /** Re S(0°): the extinction cross-section is 4π·forward/k². */
  readonly forward: number;
}

/** The scattered wave's coefficients aₙ and bₙ. Element 0 is of order n = 1. */
export interface Multipoles {
  readonly electric: readonly Complex[];
  readonly magnetic: readonly Complex[];
}

export function sumMultipoles({ electric, magnetic }: Multipoles): Amplitudes {
  let back = complex(0);
  let forward = 0;
  for (let n = 1; n <= electric.length; n++) {
    const a = electric[n - 1];
    const b = magnetic[n - 1];
    back = add(back, scale(subtract(a, b), n % 2 === 1 ? n + 0.5 : -n - 0.5));
    forward += (n + 0.5) * (a.re + b.re);
  }
  return { back, forward };
}
