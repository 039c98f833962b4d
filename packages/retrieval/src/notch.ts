// The first Mie notch belongs to one drop size, so its displacement is the air motion (Kollias et al. 2002).
import { crossSectionCurve, MILLIMETRE, ZERO_CELSIUS } from '@dropspec/physics';
import { motionAt, type Point, type Sweep } from '@dropspec/sweep';

/** Larger drops fall at too nearly one speed for their notch to show, mm. */
const LARGEST_DIAMETER = 3;
const DIAMETER_STEP = 0.002;

/** The still-air fall speed of the drop with the first minimum of backscatter, if the radar has one. */
export function notchFallSpeed(sweep: Sweep, point: Point): number | undefined {
  const curve = crossSectionCurve({
    ...point,
    frequency: point.frequency * 1e9,
    temperature: point.temperature + ZERO_CELSIUS,
  });
  const backscatter = (step: number): number => curve(step * DIAMETER_STEP * MILLIMETRE).backscatter;
  const steps = Math.min(LARGEST_DIAMETER, point.max_diameter) / DIAMETER_STEP - 1;
  for (let step = 2; step < steps; step++) {
    if (backscatter(step) < Math.min(backscatter(step - 1), backscatter(step + 1)))
      return motionAt(sweep, point).fallSpeed(step * DIAMETER_STEP * MILLIMETRE);
  }
  return undefined;
}
