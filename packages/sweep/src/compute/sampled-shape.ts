// The shape of a spread that is known from samples, and blurred by a Gaussian.
import { blurredSpread, type Shape } from './blurred-spread.ts';

/** In standard deviations. The density is linear between nodes this far apart, which adds 3e-4 to the variance. */
const STEP = 1 / 32;

/** Gives the mean of max(X − z, 0), where X has these shares at the nodes from `first` on. Both end shares are zero. */
function excessOf(first: number, shares: Float64Array): (z: number) => number {
  const [tails, excesses] = [new Float64Array(shares.length), new Float64Array(shares.length)];
  const before = (node: number, s: number): number =>
    excesses[node] + s * (tails[node] + s * (shares[node] / 2 + (s * (shares[node - 1] - shares[node])) / 6));
  // Summing from the far end keeps the digits of the tail.
  for (let node = shares.length - 1; node > 0; node--) {
    tails[node - 1] = tails[node] + (shares[node - 1] + shares[node]) / 2;
    excesses[node - 1] = before(node, 1);
  }
  return (z) => {
    const position = z / STEP - first;
    const node = Math.floor(position) + 1;
    return node < shares.length ? STEP * before(node, node - position) : 0;
  };
}

/**
 * The samples have no mean, and their weights add up to one. Times `factor`, and with a Gaussian of the width `blur`,
 * they have a variance of one.
 */
export function sampledShape(
  samples: Float32Array,
  weights: Float64Array,
  factor: number,
  blur: number,
): Shape {
  let farthest = 0;
  for (let i = 0; i < samples.length; i++) farthest = Math.max(farthest, Math.abs(samples[i]));
  const middle = Math.ceil((farthest * factor) / STEP) + 1;
  const counts = new Float64Array(2 * middle + 1);
  for (let i = 0; i < samples.length; i++) {
    const position = middle + (samples[i] * factor) / STEP;
    const node = position | 0;
    counts[node] += weights[i] * (node + 1 - position);
    counts[node + 1] += weights[i] * (position - node);
  }

  const { first, values: gaussian } = blurredSpread(0.5, 0.5, blur / STEP);
  const shares = new Float64Array(counts.length + gaussian.length + 1);
  for (let node = 0; node < counts.length; node++)
    for (let k = 0; k < gaussian.length; k++) shares[node + k + 1] += counts[node] * gaussian[k];
  const lowest = first - middle - 1;
  const highest = lowest + shares.length - 1;
  return {
    reach: STEP * Math.max(-lowest, highest),
    above: excessOf(lowest, shares),
    below: excessOf(-highest, shares.toReversed()),
  };
}

/** What lies this share of the way from one shape to another. */
export function shapeBetween(from: Shape, to: Shape, share: number): Shape {
  return {
    reach: Math.max(from.reach, to.reach),
    above: (z) => (1 - share) * from.above(z) + share * to.above(z),
    below: (z) => (1 - share) * from.below(z) + share * to.below(z),
  };
}
