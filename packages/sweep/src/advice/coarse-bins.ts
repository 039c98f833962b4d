// Whether the velocity bins are too wide for the moments to mean anything.
import { MILLIMETRE, square, wavelengthOf } from '@dropspec/physics';
import { gammaShapeAt } from '../compute/distributions.ts';
import { motionAt } from '../compute/motion.ts';
import { cornersOf, firstPoint } from '../plan/points.ts';
import { radarGrid } from '../plan/radar-grid.ts';
import { sigmaRange } from '../plan/turbulence-ranges.ts';
import { largestOf, smallestOf } from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import { sampledRains } from './sampled-rains.ts';

/** m s⁻¹. Measured rain has about this width in still air. */
const USUAL_WIDTH = 1;

const DIAMETERS = 64;

/** Roughly the narrowest still-air spectrum of the sweep's rains, as a variance in m² s⁻². */
function leastVariance(sweep: Sweep): number {
  if (sweep.inputs.dsd) return square(USUAL_WIDTH);
  const { min_diameter: smallest, max_diameter: largest, frequency } = sweep.settings;
  const { fallSpeed } = motionAt(sweep, firstPoint(sweep));
  // Backscatter grows as D⁶ up to about this size, mm, and as D² beyond.
  const mieSize = wavelengthOf(largestOf(frequency)) / MILLIMETRE / Math.PI;
  const drops = Array.from({ length: DIAMETERS }, (_, i) => {
    const logSize = Math.log(smallest) + ((i + 0.5) / DIAMETERS) * Math.log(largest / smallest);
    const size = Math.exp(logSize);
    const logEcho = 7 * logSize - Math.log1p(square(square(size / mieSize)));
    return { size, logSize, logEcho, speed: fallSpeed(size * MILLIMETRE) };
  });
  let least = Infinity;
  for (const rain of sampledRains(sweep)) {
    const { mu, slope } = gammaShapeAt(rain);
    const logs = drops.map(({ size, logSize, logEcho }) => logEcho + mu * logSize - slope * size);
    const highest = largestOf(logs);
    const weights = logs.map((log) => Math.exp(log - highest));
    const sumOf = (valueAt: (speed: number) => number): number =>
      weights.reduce((sum, weight, i) => sum + weight * valueAt(drops[i].speed), 0);
    const mean = sumOf((speed) => speed) / sumOf(() => 1);
    least = Math.min(least, sumOf((speed) => square(speed - mean)) / sumOf(() => 1));
  }
  return least;
}

/** A bin as wide as the spectrum's standard deviation adds 4 % to that, and leaves the higher moments to chance. */
export function coarseBinsAdvice(sweep: Sweep): string[] {
  const { settings, inputs } = sweep;
  const bin = largestOf(cornersOf(sweep, ['nyquist', 'bins']).points.map((point) => radarGrid(point).width));
  const sigma = inputs.wind
    ? motionAt(sweep, { ...firstPoint(sweep), model: 'convolution' }).gaussianWidth
    : sigmaRange(sweep).range[0];
  const blur = Math.hypot(sigma, smallestOf(settings.broadening));
  if (bin <= blur) return [];
  const width = Math.sqrt(square(blur) + leastVariance(sweep));
  if (bin <= width) return [];
  return [
    `radar.bins: a bin is ${Number(bin.toPrecision(2))} m/s wide, and the narrowest spectrum has a width of only about ` +
      `${Number(width.toPrecision(1))} m/s, so its moments mostly show the bins. Take more bins, or a smaller nyquist`,
  ];
}
