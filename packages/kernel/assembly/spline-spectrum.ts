// The spectrum of drops whose ln N is a cubic spline, with its Jacobian and its normal equations, all in float64.
// A row of the Jacobian is one bin: an even number of coefficients, then the updraft and ln σ, then any other unknowns.
import { addScaled, dot, DOUBLE, splatOf, sumOfLanes } from './doubles';

// Each class of drops has these doubles, at these byte offsets. It starts with the weights of its four coefficients.
const FIRST_COEFFICIENT = 32;
const LOG_REFLECTIVITY = 40;
const FALL_SPEED = 48;
const SHARE = 56;
const LEAST_WIDTH = 64;
const CLASS_BYTES: usize = 72;

/** A Gaussian is followed at most 60 dB down. */
const MOST_SQUARED_REACH: f64 = 28;

/**
 * Adds a folded Gaussian for each class, out to where it is `negligible`. Its variance is `turbulent` times its squared share, plus
 * `steady`. Velocities are in m s⁻¹, and `shift` leads from a fall speed to its distance from the first bin.
 */
export function spreadClasses(
  classes: usize,
  count: usize,
  unknowns: usize,
  coefficients: usize,
  gain: f64,
  turbulent: f64,
  steady: f64,
  shift: f64,
  negligible: f64,
  width: f64,
  bins: i32,
  period: f64,
  jacobian: usize,
  stride: usize,
): void {
  // For the reach, all classes count as having the air's own variance.
  const logNegligible = Math.log((negligible / gain) * sqrt(2 * Math.PI * (turbulent + steady)));
  const perWidth = 1 / width;
  for (const end = classes + count * CLASS_BYTES; classes < end; classes += CLASS_BYTES) {
    const first = <usize>load<f64>(classes, FIRST_COEFFICIENT) * DOUBLE;
    const own = turbulent * load<f64>(classes, SHARE) * load<f64>(classes, SHARE);
    const least = load<f64>(classes, LEAST_WIDTH) * load<f64>(classes, LEAST_WIDTH);
    const variance = max(own + steady, least);
    const precision = 1 / variance;
    const logPower = dot(classes, unknowns + first, 4) + load<f64>(classes, LOG_REFLECTIVITY);
    const reach = sqrt(variance * min(MOST_SQUARED_REACH, 2 * (logPower - logNegligible)));
    if (!(reach > 0)) continue;
    const turbulentShare = variance > least ? own * precision : 0;
    const unitPeak = gain * sqrt(precision * (0.5 / Math.PI));
    const decay = Math.exp(-width * width * precision);
    const low = v128.load(classes);
    const high = v128.load(classes, 16);
    // The slopes by the updraft and by ln σ are the value times −d/variance, and times share·(d²/variance − 1).
    const bend = f64x2(0, 2 * turbulentShare * width * width * precision);
    let centre = load<f64>(classes, FALL_SPEED) + shift;
    centre -= period * floor((centre + reach) / period);
    // The limit ends the loop for an absurd σ too, which a search may try.
    for (let folds = 0; centre - reach < bins * width && folds < 64; centre += period, folds++) {
      const from = <i32>max<f64>(0, ceil((centre - reach) * perWidth));
      const to = <i32>max<f64>(-1, min<f64>(bins - 1, floor((centre + reach) * perWidth)));
      if (from > to) continue;
      const distance = from * width - centre;
      // On even bins a Gaussian's ratio from one to the next falls by a constant factor, which saves an exp in each.
      let value = f64x2.splat(unitPeak * Math.exp(logPower - 0.5 * distance * distance * precision));
      let ratio = f64x2.splat(Math.exp(-(distance + width / 2) * width * precision));
      let slopes = f64x2(-distance * precision, turbulentShare * (distance * distance * precision - 1));
      let step = f64x2(-width * precision, turbulentShare * (2 * distance + width) * width * precision);
      const last = jacobian + <usize>to * stride;
      for (let row = jacobian + <usize>from * stride; row <= last; row += stride) {
        addScaled(row + first, value, low);
        addScaled(row + first + 16, value, high);
        addScaled(row + coefficients * DOUBLE, value, slopes);
        value = f64x2.mul(value, ratio);
        ratio = f64x2.mul(ratio, f64x2.splat(decay));
        slopes = f64x2.add(slopes, step);
        step = f64x2.add(step, bend);
      }
    }
  }
}

/**
 * Writes each bin's value, which is the noise plus the sum of its slopes by the coefficients. Column `own` gets the slope by ln of the
 * noise. If `isRelative`, the next two get those by ln of the gain and by an offset in velocity.
 */
export function finishSpectrum(
  jacobian: usize,
  stride: usize,
  bins: i32,
  coefficients: usize,
  noise: f64,
  own: usize,
  isRelative: bool,
  values: usize,
): void {
  for (let row = jacobian; bins-- > 0; row += stride, values += DOUBLE) {
    let sums = f64x2.splat(0);
    for (let at = row; at < row + coefficients * DOUBLE; at += 16) sums = f64x2.add(sums, v128.load(at));
    const signal = sumOfLanes(sums);
    store<f64>(values, signal + noise);
    store<f64>(row + own * DOUBLE, noise);
    if (isRelative) v128.store(row + own * DOUBLE, f64x2(signal, -load<f64>(row + coefficients * DOUBLE)), 8);
  }
}

/** A coefficient with less than this share of a bin's value tells nothing beside its prior, and is left out of the information. */
const SLIGHT: f64 = 1e-3;

/** Whether both doubles at an address are within the limits a to d, in the rows of four bins. */
function isSlight(at: usize, stride: usize, a: v128, b: v128, c: v128, d: v128): bool {
  const first = v128.or(f64x2.gt(v128.load(at), a), f64x2.gt(v128.load(at + stride), b));
  const second = v128.or(f64x2.gt(v128.load(at + 2 * stride), c), f64x2.gt(v128.load(at + 3 * stride), d));
  return !v128.any_true(v128.or(first, second));
}

/** Adds the rows of four bins, times a to d, to a vector, between two byte offsets. */
function addRows(
  target: usize,
  rows: usize,
  stride: usize,
  a: v128,
  b: v128,
  c: v128,
  d: v128,
  from: usize,
  to: usize,
): void {
  for (let at = from; at < to; at += 16) {
    const row = rows + at;
    const first = f64x2.add(f64x2.mul(a, v128.load(row)), f64x2.mul(b, v128.load(row + stride)));
    const second = f64x2.add(
      f64x2.mul(c, v128.load(row + 2 * stride)),
      f64x2.mul(d, v128.load(row + 3 * stride)),
    );
    v128.store(target + at, f64x2.add(v128.load(target + at), f64x2.add(first, second)));
  }
}

/**
 * Adds Jᵀ·residuals to `downhill`, and Jᵀ·precisions·J to the lower triangle of `information`. Bins go in fours and columns
 * in pairs, so every array needs room for the rest of those, and some of the upper triangle is written too.
 */
export function addNormalEquations(
  jacobian: usize,
  stride: usize,
  bins: usize,
  coefficients: usize,
  values: usize,
  precisions: usize,
  residuals: usize,
  size: usize,
  downhill: usize,
  information: usize,
): void {
  const others = coefficients * DOUBLE;
  const slight = f64x2.splat(SLIGHT);
  for (let bin: usize = 0, rows = jacobian; bin < bins; bin += 4, rows += 4 * stride) {
    addRows(
      downhill,
      rows,
      stride,
      splatOf(residuals, bin),
      splatOf(residuals, bin + 1),
      splatOf(residuals, bin + 2),
      splatOf(residuals, bin + 3),
      0,
      stride,
    );
    let a = f64x2.mul(slight, splatOf(values, bin));
    let b = f64x2.mul(slight, splatOf(values, bin + 1));
    let c = f64x2.mul(slight, splatOf(values, bin + 2));
    let d = f64x2.mul(slight, splatOf(values, bin + 3));
    let first: usize = 0;
    let end = others;
    while (first < end && isSlight(rows + first, stride, a, b, c, d)) first += 16;
    while (first < end && isSlight(rows + end - 16, stride, a, b, c, d)) end -= 16;
    for (
      let i = first < end ? first : others;
      i < size * DOUBLE;
      i = i + DOUBLE === end ? others : i + DOUBLE
    ) {
      a = f64x2.mul(v128.load64_splat(rows + i), splatOf(precisions, bin));
      b = f64x2.mul(v128.load64_splat(rows + i + stride), splatOf(precisions, bin + 1));
      c = f64x2.mul(v128.load64_splat(rows + i + 2 * stride), splatOf(precisions, bin + 2));
      d = f64x2.mul(v128.load64_splat(rows + i + 3 * stride), splatOf(precisions, bin + 3));
      if (!v128.any_true(v128.or(v128.or(a, b), v128.or(c, d)))) continue;
      addRows(information + i * size, rows, stride, a, b, c, d, first, min(end, i + DOUBLE));
      addRows(information + i * size, rows, stride, a, b, c, d, others, i + DOUBLE);
    }
  }
}
