import type { Air } from '../air.ts';
import { GRAVITY } from '../constants.ts';
import { dragAcceleration, relaxationRate, unscaledDrop } from '../drag.ts';

/** The root of A(u) = g: where the paper's inertial model settles. */
export function dragBalance(diameter: number, air: Air): number {
  const drop = unscaledDrop(diameter, air);
  // A is convex, so Newton's method converges from any positive start.
  let speed = Math.min(GRAVITY / drop.stokesRate, 10);
  for (let i = 0; i < 50; i++) {
    const change = (GRAVITY - dragAcceleration(drop, speed)) / relaxationRate(drop, speed);
    speed += change;
    if (Math.abs(change) < 1e-13 * speed) break;
  }
  return speed;
}
