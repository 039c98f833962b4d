// Quasi-random points that stand for the radar's volume, with its Gaussian weight and its drift along x.
import { type Beam, volumeDepth, volumeWidth } from './beam.ts';
import { scale, square } from './maths.ts';

const VOLUME_POINTS = 8192;

/**
 * Points are drawn from a logistic distribution of this scale, and weighted to a Gaussian. They then reach six standard
 * deviations, which a spectrum's tails need. The value is empirical.
 */
const LOGISTIC_SCALE = 0.65;

/** Halton's sequence: the digits of the index, mirrored at the point. */
export function halton(index: number, base: number): number {
  let share = 0;
  for (let rest = index, unit = 1 / base; rest > 0; rest = Math.floor(rest / base), unit /= base)
    share += unit * (rest % base);
  return share;
}

function unitPoints(): Record<'x' | 'y' | 'z' | 'drift' | 'weights', Float64Array> {
  const weights = new Float64Array(VOLUME_POINTS).fill(1);
  const [z, x, y] = [2, 5, 7].map((base) =>
    new Float64Array(VOLUME_POINTS).map((_, i) => {
      const share = halton(i + 1, base);
      const position = LOGISTIC_SCALE * Math.log(share / (1 - share));
      weights[i] *= Math.exp(-square(position) / 2) / (share * (1 - share));
      return position;
    }),
  );
  scale(weights, 1 / weights.reduce((sum, weight) => sum + weight));
  return { x, y, z, drift: weights.map((_, i) => halton(i + 1, 3) - 0.5), weights };
}

let unit: ReturnType<typeof unitPoints> | undefined;

export interface VolumePoints {
  /** x, y and z of each point side by side, m from the middle of the volume. */
  readonly positions: Float64Array;
  /** They add up to one. */
  readonly weights: Float64Array;
}

export function volumePoints(beam: Beam): VolumePoints {
  const { x, y, z, drift, weights } = (unit ??= unitPoints());
  const [width, depth] = [volumeWidth(beam), volumeDepth(beam)];
  const positions = new Float64Array(3 * VOLUME_POINTS);
  for (let i = 0; i < VOLUME_POINTS; i++) {
    positions[3 * i] = width * x[i] + beam.drift * drift[i];
    positions[3 * i + 1] = width * y[i];
    positions[3 * i + 2] = depth * z[i];
  }
  return { positions, weights };
}
