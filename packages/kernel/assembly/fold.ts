/**
 * Adds `count` values times `factor` into `bins`, starting at bin `first` and going round at the end. Products are
 * float64, as the factor may lie beyond the range of float32.
 */
export function fold(values: usize, count: i32, factor: f64, first: i32, bins: i32, out: usize): void {
  const factors = f64x2.splat(factor);
  for (let bin = first; count > 0; bin = 0) {
    const run = min(count, bins - bin);
    let to = out + <usize>bin * 4;
    for (const end = values + <usize>(run & ~1) * 4; values < end; values += 8, to += 8) {
      const terms = f64x2.mul(f64x2.promote_low_f32x4(v128.load64_zero(values)), factors);
      v128.store64_lane(to, f32x4.add(v128.load64_zero(to), f32x4.demote_f64x2_zero(terms)), 0);
    }
    if (run & 1) {
      store<f32>(to, load<f32>(to) + <f32>(<f64>load<f32>(values) * factor));
      values += 4;
    }
    count -= run;
  }
}
