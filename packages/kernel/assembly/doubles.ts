// Arithmetic on float64 arrays, two values at a time. A fit's normal equations need the digits.

export const DOUBLE: usize = 8;

/** Adds factor·source to the two doubles at `target`. */
export function addScaled(target: usize, factor: v128, source: v128): void {
  v128.store(target, f64x2.add(v128.load(target), f64x2.mul(factor, source)));
}

export function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function dot(a: usize, b: usize, count: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let at: usize = 0;
  for (; at + 4 * DOUBLE <= count * DOUBLE; at += 4 * DOUBLE) {
    even = f64x2.add(even, f64x2.mul(v128.load(a + at), v128.load(b + at)));
    odd = f64x2.add(odd, f64x2.mul(v128.load(a + at, 16), v128.load(b + at, 16)));
  }
  let sum = sumOfLanes(f64x2.add(even, odd));
  for (; at < count * DOUBLE; at += DOUBLE) sum += load<f64>(a + at) * load<f64>(b + at);
  return sum;
}

/** One of an array's doubles in both lanes. */
export function splatOf(array: usize, index: usize): v128 {
  return v128.load64_splat(array + index * DOUBLE);
}
