import { add, mul, quintic, splat, sub } from './vector';

/** Chebyshev interpolants of cos 2πt and of (sin 2πt)/t in t², for t within half a turn. Both are right to 1e-6. */
const COSINE_FIT = memory.data<f32>([
  0.9999992, -19.7389782, 64.9285878, -85.2708436, 58.7869408, -21.0654294,
]);
const SINE_FIT = memory.data<f32>([
  6.28318491, -41.3415883, 81.5999136, -76.6141403, 41.3413654, -12.4688186,
]);

/**
 * Writes a row for each point: the cosines of all waves there, and then their sines. `positions` has x, y and z side by side.
 * `waves` has four planes of `count` values, a multiple of four: kx, ky, kz and the phase, all in turns.
 */
export function sampleWaves(positions: usize, points: i32, waves: usize, count: i32, rows: usize): void {
  const plane = <usize>count * 4;
  for (let point = 0; point < points; point++, positions += 12, rows += 2 * plane) {
    const x = splat(positions);
    const y = splat(positions + 4);
    const z = splat(positions + 8);
    for (let at: usize = 0; at < plane; at += 16) {
      const wave = waves + at;
      const across = add(mul(x, v128.load(wave)), mul(y, v128.load(wave + plane)));
      const turns = add(across, add(mul(z, v128.load(wave + 2 * plane)), v128.load(wave + 3 * plane)));
      const t = sub(turns, f32x4.nearest(turns));
      const t2 = mul(t, t);
      v128.store(rows + at, quintic(COSINE_FIT, t2));
      v128.store(rows + plane + at, mul(t, quintic(SINE_FIT, t2)));
    }
  }
}
