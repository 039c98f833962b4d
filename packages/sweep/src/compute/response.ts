import { type BandedMatrix, inertialResponse } from '@dropspec/kernel';
import { blurredSpread, broadened } from './gaussian-response.ts';
import type { Motion } from './motion.ts';
import { resolutionOf } from './resolution.ts';

/** Class × bin: where each class's power lies, averaged over the winds with these indices. */
export function responseOf(motion: Motion, edges: Float64Array, seeds: readonly number[]): BandedMatrix {
  const { grid, turbulence } = motion;
  const blur = motion.gaussianWidth / grid.width;
  if (!turbulence) {
    const positions = edges.map((diameter) => (motion.fallSpeed(diameter) - grid.start) / grid.width);
    return Array.from(positions.subarray(1), (upper, i) => blurredSpread(positions[i], upper, blur));
  }
  const resolution = resolutionOf(motion, turbulence);
  const response = inertialResponse(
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
  return blur > 0 ? broadened(response, resolution.refinement, blur) : response;
}
