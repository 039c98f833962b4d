import { square, type Wave } from '@dropspec/physics';
import { PackedMatrix } from './packed-matrix.ts';
import { FLOAT_BYTES, LANES, roundUp, Workspace } from './wasm.ts';

/** Points pass through in batches whose sines and cosines stay in the cache. */
const BATCH_POINTS = 16;

/**
 * For each inertial distance ℓ in m, how much faster than in still air a drop falls at each point, m s⁻¹. It answers the
 * wave a·cos θ with a·(cos θ + q·sin θ)/(1 + q²), where q = kz·ℓ. `positions` has x, y and z side by side.
 */
export function fieldVelocities(
  waves: readonly Wave[],
  positions: Float64Array,
  distances: readonly number[],
): Float32Array[] {
  const count = roundUp(waves.length, LANES);
  const planes = new Float64Array(4 * count);
  const answers = Array.from({ length: 2 * count }, () => new Float64Array(distances.length));
  waves.forEach(({ k, amplitude, phase }, i) => {
    [...k, phase].forEach((radians, plane) => (planes[plane * count + i] = radians / (2 * Math.PI)));
    distances.forEach((distance, j) => {
      answers[i][j] = amplitude / (1 + square(k[2] * distance));
      answers[count + i][j] = answers[i][j] * k[2] * distance;
    });
  });

  const workspace = new Workspace();
  const toVelocities = PackedMatrix.of(
    workspace,
    answers.map((values) => ({ first: 0, values })),
    { first: 0, count: distances.length },
  );
  const [wavesAt, positionsAt] = [workspace.put(planes), workspace.put(positions)];
  const rows = workspace.reserve(BATCH_POINTS * 2 * count);
  const product = workspace.reserve(BATCH_POINTS * toVelocities.stride);
  const batch = workspace.floats(product, BATCH_POINTS * toVelocities.stride);
  const points = positions.length / 3;
  const velocities = distances.map(() => new Float32Array(points));
  for (let first = 0; first < points; first += BATCH_POINTS) {
    const size = Math.min(BATCH_POINTS, points - first);
    workspace.kernel.sampleWaves(positionsAt + 3 * first * FLOAT_BYTES, size, wavesAt, count, rows);
    toVelocities.multiply(rows, 2 * count, size, product);
    for (let j = 0; j < distances.length; j++)
      for (let i = 0; i < size; i++) velocities[j][first + i] = batch[i * toVelocities.stride + j];
  }
  return velocities;
}
