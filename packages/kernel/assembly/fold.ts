function twoTerms(values: usize, factors: v128): v128 {
  return f32x4.demote_f64x2_zero(f64x2.mul(f64x2.promote_low_f32x4(v128.load64_zero(values)), factors));
}

/**
 * Sums `count` values times `factor` into `bins`, starting at bin `first` and going round at the end. Products are
 * float64, as the factor may lie beyond the range of float32. `out` has room for whole vectors.
 */
export function fold(values: usize, count: i32, factor: f64, first: i32, bins: i32, out: usize): void {
  const factors = f64x2.splat(factor);
  for (let at = out; at < out + <usize>bins * 4; at += 16) v128.store(at, f32x4.splat(0));
  for (let bin = first; count > 0; bin = 0) {
    const run = min(count, bins - bin);
    let to = out + <usize>bin * 4;
    for (const end = values + <usize>(run & ~3) * 4; values < end; values += 16, to += 16) {
      const terms = v128.shuffle<f64>(twoTerms(values, factors), twoTerms(values + 8, factors), 0, 2);
      v128.store(to, f32x4.add(v128.load(to), terms));
    }
    for (const end = values + <usize>(run & 3) * 4; values < end; values += 4, to += 4)
      store<f32>(to, load<f32>(to) + <f32>(<f64>load<f32>(values) * factor));
    count -= run;
  }
}
