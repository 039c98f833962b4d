import { momentsOf, type Moments, type VelocityBins } from './moments.ts';

/** An unfolded spectrum without noise, in mm⁶ m⁻³ (m s⁻¹)⁻¹. */
export interface Curve extends VelocityBins {
  readonly values: Float64Array;
}

export function velocityAt({ firstCentre, width }: VelocityBins, bin: number): number {
  return firstCentre + bin * width;
}

/** Interpolated linearly, and zero outside. */
export function valueAt({ firstCentre, width, values }: Curve, velocity: number): number {
  const position = (velocity - firstCentre) / width;
  const bin = Math.floor(position);
  return (values[bin] ?? 0) * (bin + 1 - position) + (values[bin + 1] ?? 0) * (position - bin);
}

export function curveMoments(curve: Curve): Moments {
  return momentsOf(curve.values, curve);
}

export function moved<T extends VelocityBins>(curve: T, by: number): T {
  return { ...curve, firstCentre: curve.firstCentre + by };
}
