import { type BandedMatrix, inertialResponse } from '@dropspec/kernel';
import { type Broadening, blurredSpread } from './gaussian-response.ts';
import type { Motion } from './motion.ts';
import { resolutionOf } from './resolution.ts';

/** What is still to be applied to an integrated response, or to the spectra made from it. A formula has it built in. */
export function pendingBroadening(motion: Motion): Broadening | undefined {
  const { turbulence, gaussianWidth, grid } = motion;
  if (!turbulence || gaussianWidth === 0) return undefined;
  return { width: gaussianWidth / grid.width, refinement: resolutionOf(motion, turbulence).refinement };
}

/** Class × bin: where each class's power lies, averaged over the winds with these indices. See `pendingBroadening`. */
export function responseOf(motion: Motion, edges: Float64Array, seeds: readonly number[]): BandedMatrix {
  const { grid, turbulence } = motion;
  if (!turbulence) {
    const positions = edges.map((diameter) => (motion.fallSpeed(diameter) - grid.start) / grid.width);
    return Array.from(positions.subarray(1), (upper, i) => {
      const blur = motion.gaussianWidthAt((edges[i] + edges[i + 1]) / 2) / grid.width;
      return blurredSpread(positions[i], upper, blur);
    });
  }
  const resolution = resolutionOf(motion, turbulence);
  return inertialResponse(
    {
      edges,
      dropAt: motion.dropAt,
      grid: { start: grid.start, width: grid.width / resolution.refinement },
      interval: 1 / turbulence.samplingRate,
      firstAveraged: turbulence.firstAveraged,
      steps: resolution.steps,
    },
    resolution,
    seeds.map((index) => turbulence.wind(index)),
  );
}
