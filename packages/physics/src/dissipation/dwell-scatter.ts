// One dwell sees one turbulent field, in which a few large eddies hold most of the variance. So its σ² scatters.
import { type Beam, volumeDepth, volumeWidth } from '../beam.ts';
import { mean, square } from '../maths.ts';
import { halton } from '../volume-points.ts';

/** They give the scatter to about 3 %. */
const POINTS = 160;

/** Points of the radar's volume as it drifts along x, m. The Gaussians are by Box and Muller. */
function pointsOf(beam: Beam): number[][] {
  const [across, along] = [volumeWidth(beam), volumeDepth(beam)];
  return Array.from({ length: POINTS }, (_, i) => {
    const radius = (share: number): number => Math.sqrt(-2 * Math.log(share));
    const [aside, bearing] = [across * radius(halton(i + 1, 5)), 2 * Math.PI * halton(i + 1, 7)];
    const z = along * radius((i + 0.5) / POINTS) * Math.cos(2 * Math.PI * halton(i + 1, 2));
    return [aside * Math.cos(bearing) + beam.drift * halton(i + 1, 3), aside * Math.sin(bearing), z];
  });
}

/**
 * The standard deviation of the air's σ² between dwells, over its mean, for an infinite outer scale. With K the
 * covariance of the winds about their mean at n points, σ² has the mean tr K/n and the variance 2·ΣK²/n².
 */
export function varianceScatter(beam: Beam): number {
  const points = pointsOf(beam);
  // Kolmogorov's structure function of the vertical wind, but for a factor.
  const structure = points.map(() => new Float64Array(POINTS));
  points.forEach(([x, y, z], i) => {
    for (let j = 0; j < i; j++) {
      const vertical = square(z - points[j][2]);
      const squared = square(x - points[j][0]) + square(y - points[j][1]) + vertical;
      structure[i][j] = structure[j][i] = squared && Math.cbrt(squared) * (4 - vertical / squared);
    }
  });
  const means = structure.map((row) => mean(row));
  const overall = mean(means);
  let squares = 0;
  for (let i = 0; i < POINTS; i++)
    for (let j = 0; j < POINTS; j++) squares += square(structure[i][j] - means[i] - means[j] + overall);
  return Math.sqrt(2 * squares) / (POINTS * overall);
}
