import { add, cubic, exp2, mul, ONE, quintic, splat, sub } from './vector';

// Each row has four floats, at these byte offsets. Its centre is split so that float32 keeps the fraction's digits.
const WHOLE_CENTRE = 0;
const FRACTION = 4;
const PER_WIDTH = 8;
const GAUSSIAN_BYTES = 16;

const COLUMNS_OF_A_VECTOR = memory.data<f32>([0, 1, 2, 3]);
const FOUR = memory.data<f32>([4]);
const LOG2_OF_DECAY = memory.data<f32>([<f32>(-0.5 * Math.LOG2E)]);
const PEAK = memory.data<f32>([0.3989422804]);

// The Edgeworth series of a Gaussian that is averaged over a column: Hermite's He₄, He₆ and He₈ as polynomials in z²,
// each times its factor from the cumulants of an even spread (−1/120, 1/252 and −1/240).
const C4: f32 = -1.0 / 2880;
const C6: f32 = 1.0 / 181440;
const C8: f32 = 1.0 / 16588800 - 1.0 / 9676800;
const FOURTH = memory.data<f32>([3 * C4, -6 * C4, C4, 0]);
const SIXTH = memory.data<f32>([-15 * C6, 45 * C6, -15 * C6, C6]);
const EIGHTH = memory.data<f32>([105 * C8, -420 * C8, 210 * C8, -28 * C8, C8, 0]);

function edgeworthFactor(z2: v128, perVariance: v128): v128 {
  const higher = add(cubic(SIXTH, z2), mul(perVariance, quintic(EIGHTH, z2)));
  return add(
    splat(ONE),
    mul(mul(perVariance, perVariance), add(cubic(FOURTH, z2), mul(perVariance, higher))),
  );
}

function shares(gaussian: usize, columns: v128, reach2: v128, isAveraged: bool): v128 {
  const perWidth = splat(gaussian + PER_WIDTH);
  const z = mul(sub(sub(columns, splat(gaussian + WHOLE_CENTRE)), splat(gaussian + FRACTION)), perWidth);
  const z2 = mul(z, z);
  let values = mul(exp2(mul(z2, splat(LOG2_OF_DECAY))), mul(perWidth, splat(PEAK)));
  if (isAveraged) values = mul(values, edgeworthFactor(z2, mul(perWidth, perWidth)));
  return v128.and(values, f32x4.lt(z2, reach2));
}

/**
 * Writes a Gaussian into each row of a matrix that is laid out as multiply.ts describes, out to `reach` widths. Column
 * k is at position k. Where values are averaged over their columns, the widths must include a column's variance of 1/12.
 */
export function fillGaussians(
  gaussians: usize,
  reach: f32,
  isAveraged: bool,
  bands: usize,
  tiles: i32,
  entries: usize,
): void {
  const reach2 = f32x4.splat(reach * reach);
  for (let tile = 0; tile < tiles; tile++, bands += 8) {
    const low = add(f32x4.splat(8 * <f32>tile), v128.load(COLUMNS_OF_A_VECTOR));
    const high = add(low, splat(FOUR));
    let gaussian = gaussians + load<u32>(bands) * GAUSSIAN_BYTES;
    for (const end = entries + load<u32>(bands, 4) * 32; entries < end; entries += 32) {
      v128.store(entries, shares(gaussian, low, reach2, isAveraged));
      v128.store(entries, shares(gaussian, high, reach2, isAveraged), 16);
      gaussian += GAUSSIAN_BYTES;
    }
  }
}
