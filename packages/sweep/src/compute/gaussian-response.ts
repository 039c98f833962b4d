// Eqs. 10–12: an even spread of velocities, blurred by a Gaussian and integrated over each bin.
import { type BandedMatrix, type BandedRow, columnsOf, trimmed } from '@dropspec/kernel';
import { GAUSSIAN_REACH, gaussianExcess, square } from '@dropspec/physics';

/** Each bin's share of an even spread from `from` to `to`, blurred by `width`. All three are in bins. */
export function blurredSpread(from: number, to: number, width: number): BandedRow {
  // The shares below are a difference quotient, which needs the ends apart.
  const half = Math.max(Math.abs(to - from) / 2, 1e-3 * width, 1e-9);
  const centre = (from + to) / 2;
  const excess = (distance: number): number =>
    Math.max(0, -distance) + (width > 0 ? width * gaussianExcess(Math.abs(distance) / width) : 0);
  /** The share that lies farther out than this boundary, on its side of the centre. */
  const beyond = (boundary: number): number => {
    const distance = Math.abs(boundary - centre);
    return (excess(distance - half) - excess(distance + half)) / (2 * half);
  };

  // The excess is cut off at the Gaussian's reach, so the last share before it would be off.
  const reach = half + (GAUSSIAN_REACH - 0.5) * width;
  const first = Math.floor(centre - reach);
  const values = new Float64Array(Math.floor(centre + reach) + 1 - first);
  for (let i = 0, below = 0; i < values.length; i++) {
    const above = i + 1 < values.length ? beyond(first + i + 1) : 0;
    const holdsCentre = Math.floor(centre) === first + i;
    values[i] = Math.max(
      0,
      holdsCentre ? 1 - below - above : first + i < centre ? above - below : below - above,
    );
    below = above;
  }
  return trimmed({ first, values });
}

export interface Broadening {
  /** The Gaussian's, in the radar's bins. */
  readonly width: number;
  /** The rows that it is applied to have this many bins for each of the radar's. */
  readonly refinement: number;
}

/** Blurs each row, and brings it onto the radar's bins. Rows with the same band keep a common one. */
export function broadened(fine: BandedMatrix, { width, refinement }: Broadening): BandedMatrix {
  // Counting in a fine bin and spreading over it again have each added a twelfth of its square already.
  const remaining = Math.sqrt(Math.max(0, square(width) - 1 / (6 * square(refinement))));
  const kernels = Array.from({ length: refinement }, (_, phase) =>
    blurredSpread(phase / refinement, (phase + 1) / refinement, remaining),
  );
  const reach = columnsOf(kernels);
  return fine.map((row) => {
    const first = Math.floor(row.first / refinement) + reach.first;
    const values = new Float64Array(Math.ceil(row.values.length / refinement) + reach.count);
    for (let i = 0; i < row.values.length; i++) {
      const bin = Math.floor((row.first + i) / refinement);
      const kernel = kernels[row.first + i - bin * refinement];
      const offset = bin + kernel.first - first;
      for (let k = 0; k < kernel.values.length; k++) values[offset + k] += row.values[i] * kernel.values[k];
    }
    return { first, values };
  });
}
