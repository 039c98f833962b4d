// Eqs. 10–12: the spectra of drops that are not integrated, but each spread by a Gaussian, or as one dwell spreads them.
import { type BandedMatrix, type Gaussians, NARROWEST_GAUSSIAN } from '@dropspec/kernel';
import { doubles, MILLIMETRE, wavelengthOf } from '@dropspec/physics';
import { blurredSpread } from './blurred-spread.ts';
import { classEdges, panelEdges, widestPanel } from './classes.ts';
import { dwellAt } from './dwell.ts';
import type { Motion } from './motion.ts';
import { classPoints, panelPoints, type QuadraturePoints } from './quadrature.ts';
import type { Subset, Weigher } from './weighing.ts';

function gaussiansAt(
  { diameters, fallSpeeds }: QuadraturePoints,
  { grid, gaussianWidthAt }: Motion,
): Gaussians {
  const [centres, widths] = [doubles(diameters.length), doubles(diameters.length)];
  for (let at = 0; at < diameters.length; at++) {
    centres[at] = (fallSpeeds[at] - grid.start) / grid.width;
    widths[at] = gaussianWidthAt(diameters[at] * MILLIMETRE) / grid.width;
  }
  return { centres, widths };
}

function blurredClasses(edges: Float64Array, { grid, fallSpeed, gaussianWidthAt }: Motion): BandedMatrix {
  const positions = edges.map((diameter) => (fallSpeed(diameter) - grid.start) / grid.width);
  return Array.from(positions.subarray(1), (upper, i) =>
    blurredSpread(positions[i], upper, gaussianWidthAt((edges[i] + edges[i + 1]) / 2) / grid.width),
  );
}

/**
 * Under a Gaussian wider than a bin, a bin's power is a smooth integral over the diameters, which a few hundred
 * Gauss–Legendre points give. Under a narrower one, each class is spread between the fall speeds of its edges.
 */
export function formulaSpectra(motion: Motion, weigher: Weigher, weights: readonly number[]): Subset[] {
  const dwell = dwellAt(weigher.pointOf(weights[0]), motion);
  if (dwell) {
    const edges = classEdges(motion);
    const response = Array.from(edges.subarray(1), (upper, i) => dwell.spread(edges[i], upper));
    return [{ ...weigher.weigh(classPoints(edges, motion), [response], weights), volumeSigma: dwell.sigma }];
  }
  const narrowest = motion.gaussianWidthAt(motion.diameters[1]);
  if (motion.step || narrowest < NARROWEST_GAUSSIAN * motion.grid.width) {
    const edges = classEdges(motion);
    return [weigher.weigh(classPoints(edges, motion), [blurredClasses(edges, motion)], weights)];
  }
  const widestOf = (weight: number): number => widestPanel(wavelengthOf(weigher.pointOf(weight).frequency));
  return weigher.setsByOptics(weights, widestOf).map((own) => {
    const points = panelPoints(panelEdges(motion, narrowest, widestOf(own[0])), motion);
    return weigher.weigh(points, gaussiansAt(points, motion), own);
  });
}
