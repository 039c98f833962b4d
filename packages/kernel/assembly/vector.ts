// Arithmetic on four float32 lanes. Only operations that IEEE 754 defines exactly are used, so every
// processor gives the same bits.

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

/** One float from memory in every lane. Constants come this way too: V8 would rebuild a literal on each pass of a loop. */
export function splat(pointer: usize): v128 {
  return v128.load32_splat(pointer);
}

function line(coefficients: usize, x: v128): v128 {
  return add(splat(coefficients), mul(splat(coefficients + 4), x));
}

// Polynomials by Estrin's scheme, whose chain of dependent operations is half as long as Horner's.

export function cubic(coefficients: usize, x: v128): v128 {
  return add(line(coefficients, x), mul(mul(x, x), line(coefficients + 8, x)));
}

export function quintic(coefficients: usize, x: v128): v128 {
  const x2 = mul(x, x);
  return add(cubic(coefficients, x), mul(mul(x2, x2), line(coefficients + 16, x)));
}

export const ONE = memory.data<f32>([1]);
const SQRT_HALF = memory.data<f32>([<f32>Math.SQRT1_2]);
const TWICE_ATANH_SERIES = memory.data<f32>([
  <f32>(2 / Math.LN2),
  <f32>(2 / (3 * Math.LN2)),
  <f32>(2 / (5 * Math.LN2)),
  <f32>(2 / (7 * Math.LN2)),
]);

/** log₂ x for a normal, positive x, to 1e-7. */
export function log2(x: v128): v128 {
  const exponent = i32x4.shr_s(i32x4.sub(x, splat(SQRT_HALF)), 23);
  const mantissa = i32x4.sub(x, i32x4.shl(exponent, 23));
  // ln m = 2·atanh((m − 1)/(m + 1)), and m is within a factor √2 of 1.
  const s = f32x4.div(sub(mantissa, splat(ONE)), add(mantissa, splat(ONE)));
  return add(f32x4.convert_i32x4_s(exponent), mul(s, cubic(TWICE_ATANH_SERIES, mul(s, s))));
}

/** Adding 1.5·2²³ rounds a small float to an integer, and leaves that integer in the low bits. */
export const ROUNDER = memory.data<f32>([12582912]);

/** Chebyshev interpolant of 2^x on [−½, ½]. */
const EXP2_FIT = memory.data<f32>([
  1.00000008, 0.693147188, 0.240221075, 0.0555035711, 0.00967603192, 0.00133908634,
]);

/** 2^x for |x| < 126, to 2e-7 of its value. */
export function exp2(x: v128): v128 {
  const rounded = add(x, splat(ROUNDER));
  const fraction = sub(x, sub(rounded, splat(ROUNDER)));
  return i32x4.add(quintic(EXP2_FIT, fraction), i32x4.shl(rounded, 23));
}
