import { square } from '../maths.ts';

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export function complex(re: number, im: number = 0): Complex {
  return { re, im };
}

export function add(a: Complex, b: Complex): Complex {
  return complex(a.re + b.re, a.im + b.im);
}

export function subtract(a: Complex, b: Complex): Complex {
  return complex(a.re - b.re, a.im - b.im);
}

export function multiply(a: Complex, b: Complex): Complex {
  return complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

export function scale(a: Complex, factor: number): Complex {
  return complex(a.re * factor, a.im * factor);
}

export function squaredModulus(a: Complex): number {
  return square(a.re) + square(a.im);
}

export function modulus(a: Complex): number {
  return Math.sqrt(squaredModulus(a));
}

export function divide(a: Complex, b: Complex): Complex {
  const norm = squaredModulus(b);
  return complex((a.re * b.re + a.im * b.im) / norm, (a.im * b.re - a.re * b.im) / norm);
}

/** The principal root, for Re a > 0. */
export function squareRoot(a: Complex): Complex {
  const re = Math.sqrt((modulus(a) + a.re) / 2);
  return complex(re, a.im / (2 * re));
}
