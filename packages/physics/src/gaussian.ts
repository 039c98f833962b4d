import { square } from './maths.ts';

function density(z: number): number {
  return Math.exp(-square(z) / 2) / Math.sqrt(2 * Math.PI);
}

/** The chance that a standard normal variable lies between 0 and z: Abramowitz and Stegun (1964), 26.2.11. */
function centralArea(z: number): number {
  let sum = z;
  for (let term = z, n = 3; term > 1e-16 * sum; n += 2) sum += term *= square(z) / n;
  return density(z) * sum;
}

/** The series serves below this z, and the continued fraction above. */
const SERIES_LIMIT = 3;

/** The chance that a standard normal variable exceeds z ≥ 0, to 1e-12 of its value however far out. */
function upperTail(z: number): number {
  if (z < SERIES_LIMIT) return 0.5 - centralArea(z);
  // Laplace's continued fraction: Abramowitz and Stegun (1964), 26.2.14.
  let fraction = z;
  for (let n = Math.ceil(8 + 250 / square(z)); n > 0; n--) fraction = z + n / fraction;
  return density(z) / fraction;
}

/** erf(x) for x ≥ 0. */
export function errorFunction(x: number): number {
  const z = Math.SQRT2 * x;
  return z < SERIES_LIMIT ? 2 * centralArea(z) : 1 - 2 * upperTail(z);
}

/** Beyond this many standard deviations, 1e-11 of a Gaussian is left, and it is taken as zero. */
export const GAUSSIAN_REACH = 6.7;

const NODES_PER_UNIT = 256;
let nodes: { excess: Float64Array; tail: Float64Array } | undefined;

/**
 * The mean of max(Z − z, 0) for a standard normal Z and z ≥ 0: the tail, integrated once more. It is
 * interpolated by cubics that also match its slope, to 1e-9 of its value.
 */
export function gaussianExcess(z: number): number {
  if (z >= GAUSSIAN_REACH) return 0;
  if (!nodes) {
    const at = Float64Array.from(
      { length: GAUSSIAN_REACH * NODES_PER_UNIT + 2 },
      (_, i) => i / NODES_PER_UNIT,
    );
    const tail = at.map(upperTail);
    nodes = { tail, excess: at.map((x, i) => density(x) - x * tail[i]) };
  }
  const i = Math.floor(z * NODES_PER_UNIT);
  const t = z * NODES_PER_UNIT - i;
  const rise = nodes.excess[i + 1] - nodes.excess[i];
  const bendAtStart = -nodes.tail[i] / NODES_PER_UNIT - rise;
  const bendAtEnd = -nodes.tail[i + 1] / NODES_PER_UNIT - rise;
  return nodes.excess[i] + t * (rise + (1 - t) * ((1 - t) * bendAtStart - t * bendAtEnd));
}
