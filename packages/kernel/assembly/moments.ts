/** The first of the highest among `count` values, a multiple of four. None is negative or NaN. */
export function peakOf(values: usize, count: i32): i32 {
  const end = values + <usize>count * 4;
  // Floats that are not negative have the order of their bits, and integers compare with less delay.
  let highest = i32x4.splat(0);
  for (let at = values; at < end; at += 16) highest = i32x4.max_s(highest, v128.load(at));
  highest = i32x4.max_s(highest, v128.shuffle<i32>(highest, highest, 2, 3, 0, 1));
  highest = i32x4.max_s(highest, v128.shuffle<i32>(highest, highest, 1, 0, 3, 2));
  for (let at = values; at < end; at += 16) {
    const lanes = i32x4.bitmask(i32x4.eq(highest, v128.load(at)));
    if (lanes) return <i32>((at - values) / 4) + ctz(lanes);
  }
  return 0;
}

function total(sums: v128): f64 {
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}

/** Writes Σ values[i]·(i − origin)ⁿ for n from 0 to 4, as float64. `count` is even. */
export function powerSums(values: usize, count: i32, origin: i32, sums: usize): void {
  const two = f64x2.splat(2);
  let offsets = f64x2.replace_lane(f64x2.splat(-(<f64>origin)), 1, 1 - <f64>origin);
  let sum0 = f64x2.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  let sum4 = sum0;
  for (const end = values + <usize>count * 4; values < end; values += 8) {
    let term = f64x2.promote_low_f32x4(v128.load64_zero(values));
    sum0 = f64x2.add(sum0, term);
    sum1 = f64x2.add(sum1, (term = f64x2.mul(term, offsets)));
    sum2 = f64x2.add(sum2, (term = f64x2.mul(term, offsets)));
    sum3 = f64x2.add(sum3, (term = f64x2.mul(term, offsets)));
    sum4 = f64x2.add(sum4, f64x2.mul(term, offsets));
    offsets = f64x2.add(offsets, two);
  }
  store<f64>(sums, total(sum0));
  store<f64>(sums, total(sum1), 8);
  store<f64>(sums, total(sum2), 16);
  store<f64>(sums, total(sum3), 24);
  store<f64>(sums, total(sum4), 32);
}
