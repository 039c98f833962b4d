import { type Curve, deepestDip, square } from '@dropspec/physics';

/** Empirical, m s⁻¹: the standard deviation of the Gaussian that smooths a spectrum before the search. */
const SMOOTHING = 0.15;
/** How far from where it is expected a notch may be, m s⁻¹. The second is 2 m s⁻¹ beyond the first. */
const REACH = 1.2;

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
  const scatter = 1 / Math.sqrt(averages * Math.max(1, (3.5 * SMOOTHING) / curve.width));
  return deepestDip(smoothed(curve), curve, { expected, reach: REACH, rims: REACH, margin: 4 * scatter })
    ?.velocity;
}
