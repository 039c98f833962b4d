import { add, exp2, log2, mul, splat, sub } from './vector';

// What lies 240 dB below the peak becomes zero: denormal floats are a hundred times slower on some processors.
const SMALLEST_LOG2_DENSITY = memory.data<f32>([-100]);
const SMALLEST_WEIGHT = memory.data<f32>([1e-26]);

function unlessTiny(weights: v128): v128 {
  return v128.and(weights, f32x4.gt(weights, splat(SMALLEST_WEIGHT)));
}

/** `count` is a multiple of four. */
export function dropTinyWeights(weights: usize, count: i32): void {
  for (let at = weights; at < weights + <usize>count * 4; at += 16) v128.store(at, unlessTiny(v128.load(at)));
}

/** log₂ of `count` values, a multiple of four. */
export function logarithms(values: usize, count: i32, result: usize): void {
  for (let at: usize = 0; at < <usize>count * 4; at += 16)
    v128.store(result + at, log2(v128.load(values + at)));
}

/** density = 2^(offset + mu·log₂ D − slope·D) at `points` diameters, a multiple of four. */
export function gammaDensity(
  diameters: usize,
  log2Diameters: usize,
  points: i32,
  offset: f32,
  mu: f32,
  slope: f32,
  density: usize,
): void {
  for (let at: usize = 0; at < <usize>points * 4; at += 16) {
    const rising = add(f32x4.splat(offset), mul(f32x4.splat(mu), v128.load(log2Diameters + at)));
    const exponent = sub(rising, mul(f32x4.splat(slope), v128.load(diameters + at)));
    v128.store(density + at, v128.and(exp2(exponent), f32x4.gt(exponent, splat(SMALLEST_LOG2_DENSITY))));
  }
}

/**
 * Quadrature of one size distribution. `density` and `backscatter` are planes of `classes` values, a plane
 * for each point within a class. It writes each class's weight, and the four integrals over all classes
 * whose integrands stand side by side, point after point, in `integrands`.
 */
export function weigh(
  density: usize,
  backscatter: usize,
  integrands: usize,
  classes: i32,
  planes: i32,
  weights: usize,
  integrals: usize,
): void {
  const planeBytes = <usize>classes * 4;
  let totals = f32x4.splat(0);
  for (let first: usize = 0; first < planeBytes; first += 16) {
    let weight = f32x4.splat(0);
    for (let at = first; at < planeBytes * planes; at += planeBytes) {
      weight = add(weight, mul(v128.load(density + at), v128.load(backscatter + at)));
      totals = add(totals, add(twoPoints(density, integrands, at), twoPoints(density, integrands, at + 8)));
    }
    v128.store(weights + first, unlessTiny(weight));
  }
  v128.store(integrals, totals);
}

function twoPoints(density: usize, integrands: usize, at: usize): v128 {
  return add(
    mul(splat(density + at), v128.load(integrands + 4 * at)),
    mul(splat(density + at + 4), v128.load(integrands + 4 * at, 16)),
  );
}
