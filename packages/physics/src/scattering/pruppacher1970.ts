const INTERCEPT = 1.03;
/** m⁻¹. */
const SLOPE = 62;

/** Drops up to this diameter (m) are spheres. */
export const LARGEST_SPHERE = (INTERCEPT - 1) / SLOPE;

/** Pruppacher and Beard (1970): the vertical over the horizontal axis of a drop of this equal-volume diameter (m). */
export function axisRatio(diameter: number): number {
  return Math.min(1, INTERCEPT - SLOPE * diameter);
}
