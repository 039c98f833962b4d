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

/** Four numbers for each interval: the excess at its start, its rise, and its slope less the rise at both ends. */
function excessCubics(): Float64Array {
  const at = Float64Array.from({ length: GAUSSIAN_REACH * NODES_PER_UNIT + 2 }, (_, i) => i / NODES_PER_UNIT);
  const tail = at.map(upperTail);
  const excess = at.map((x, i) => density(x) - x * tail[i]);
  const table = new Float64Array(4 * (at.length - 1));
  for (let i = 0; i + 1 < at.length; i++) {
    const rise = excess[i + 1] - excess[i];
    table.set(
      [excess[i], rise, -tail[i] / NODES_PER_UNIT - rise, -tail[i + 1] / NODES_PER_UNIT - rise],
      4 * i,
    );
  }
  return table;
}

let cubics: Float64Array | undefined;

/**
 * The mean of max(Z − z, 0) for a standard normal Z and z ≥ 0: the tail, integrated once more. It is
 * interpolated by cubics that also match its slope, to 1e-9 of its value.
 */
export function gaussianExcess(z: number): number {
  if (z >= GAUSSIAN_REACH) return 0;
  const table = (cubics ??= excessCubics());
  const position = z * NODES_PER_UNIT;
  const node = position | 0;
  const t = position - node;
  const at = 4 * node;
  return table[at] + t * (table[at + 1] + (1 - t) * ((1 - t) * table[at + 2] - t * table[at + 3]));
}
