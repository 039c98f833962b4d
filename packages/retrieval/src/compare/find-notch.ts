import { fromDecibels, square } from '@dropspec/physics';
import { type Curve, velocityAt } from './curve.ts';

/** Empirical, m s⁻¹: the standard deviation of the Gaussian that smooths a spectrum before the search. */
const SMOOTHING = 0.15;
/** How far from where it is expected a notch may be, m s⁻¹. The second is 2 m s⁻¹ beyond the first. */
const REACH = 1.2;
/** Empirical. A shallower dip is no notch. */
const LEAST_DEPTH_DECIBELS = 0.5;

function smoothed({ values, width }: Curve): Float64Array {
  const reach = Math.ceil((3 * SMOOTHING) / width);
  return values.map((_, bin) => {
    let sum = 0;
    for (let k = -reach; k <= reach; k++)
      sum += (values[bin + k] ?? 0) * Math.exp(-square((k * width) / SMOOTHING) / 2);
    return sum;
  });
}

/** The velocity of the deepest dip near `expected` that the scatter of `averages` spectra does not explain. */
export function findNotch(curve: Curve, expected: number, averages: number = Infinity): number | undefined {
  const values = smoothed(curve);
  const scatter = 1 / Math.sqrt(averages * Math.max(1, (3.5 * SMOOTHING) / curve.width));
  const side = Math.ceil(REACH / curve.width);
  let deepest = fromDecibels(LEAST_DEPTH_DECIBELS) + 4 * scatter;
  let notch: number | undefined;
  for (let bin = 1; bin < values.length - 1; bin++) {
    const [before, here, after] = values.subarray(bin - 1, bin + 2);
    if (Math.abs(velocityAt(curve, bin) - expected) > REACH || !(here < before && here <= after)) continue;
    const rims = [values.subarray(Math.max(0, bin - side), bin), values.subarray(bin + 1, bin + 1 + side)];
    const depth = Math.min(...rims.map((rim) => Math.max(...rim))) / here;
    // A notch that is lost in the noise has no position.
    if (!(depth > deepest && here > 0)) continue;
    deepest = depth;
    notch = velocityAt(curve, bin + (before - after) / (2 * (before - 2 * here + after)));
  }
  return notch;
}
