// Finds where snow melts from the echo alone, as the air that is stated may be too warm. All limits are empirical.
import { quantile } from '@dropspec/physics';
import type { EchoAtHeight } from './echo-profile.ts';

/** m s⁻¹. Snow falls more slowly than this, and melting speeds it up by at least that. */
const FASTEST_SNOW = 2.5;
const LEAST_JUMP = 1.5;
/** m. */
const DEEPEST_LAYER = 700;
/** Of the rain's width. An updraft slows the echo too, but does not narrow it. */
const WIDEST_SNOW = 0.75;
/** dB. The bright band keeps the echo up halfway through the jump, where it fades at the top of a warm shower. */
const MOST_FADING = 6;
/** The jump begins where the speed has lost this share of it. The last large flakes melt `MARGIN` m further down. */
const ONSET = 0.1;
const MARGIN = 100;

/** The height in m from which up there is no pure rain, or Infinity. */
export function meltingBase(profile: readonly EchoAtHeight[]): number {
  for (const [at, top] of profile.entries()) {
    if (profile.slice(at, at + 2).some(({ velocity }) => velocity > FASTEST_SNOW)) continue;
    const below = profile.slice(0, at).filter(({ height }) => height >= top.height - DEEPEST_LAYER);
    if (below.length === 0) continue;
    const speeds = below.map(({ velocity }) => velocity);
    const rainSpeed = quantile(speeds, 0.75);
    const jump = rainSpeed - top.velocity;
    if (jump < LEAST_JUMP) continue;
    const last = below.findLastIndex(({ velocity }) => velocity >= rainSpeed - ONSET * jump);
    const [rain, layer] = [below[last], [...below.slice(last + 1), top]];
    const middle = layer.find(({ velocity }) => velocity <= rainSpeed - jump / 2)!;
    if (top.width < WIDEST_SNOW * rain.width && middle.reflectivity > rain.reflectivity - MOST_FADING)
      return rain.height - MARGIN;
  }
  return Infinity;
}
