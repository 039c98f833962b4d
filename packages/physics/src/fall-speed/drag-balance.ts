import type { Air } from '../air.ts';
import { GRAVITY } from '../constants.ts';
import { dragOn, unscaledDrop } from '../drag.ts';

/** The root of A(u) = g: where the paper's inertial model settles. */
export function dragBalance(diameter: number, air: Air): number {
  const drop = unscaledDrop(diameter, air);
  // A is convex, so Newton's method converges from any positive start.
  let speed = Math.min(GRAVITY / drop.stokesRate, 10);
  for (let i = 0; i < 50; i++) {
    const { acceleration, rate } = dragOn(drop, speed);
    const change = (GRAVITY - acceleration) / rate;
    speed += change;
    if (Math.abs(change) < 1e-13 * speed) break;
  }
  return speed;
}
