// What Metek's two Micro Rain Radars have in common.
import { isFillValue } from '@dropspec/datasets';
import { cube, equivalentReflectivity, fromDecibels, square, wavelengthOf } from '@dropspec/physics';

/** Their files state none of this. */
export const MRR = { frequency: 24.23, kSquared: 0.92, noiseSubtracted: true } as const;

/** m. */
export const MRR_WAVELENGTH = wavelengthOf(MRR.frequency);

/** The diameters (mm) over which the sixth moment of N(D) gives the instruments' own Z. */
const SMALLEST_DROP = 0.246;
const LARGEST_DROP = 5.03;

/** m above sea level: the lowest and the highest land. */
const LAND = { lowest: -450, highest: 8900 };

/** The altitude in m, unless it is a fill value or the 0 of an instrument that nobody has told where it is. */
export function siteAltitude(stated: number): number | undefined {
  const isSet = stated !== 0 && !isFillValue(stated) && stated > LAND.lowest && stated < LAND.highest;
  return isSet ? stated : undefined;
}

/** A bin's 10·log₁₀ η as mm⁶ m⁻³ (m s⁻¹)⁻¹. An empty bin, which is NaN or −∞, is missing. */
export function spectralReflectivity(decibels: number, velocityStep: number): number {
  const value = equivalentReflectivity(fromDecibels(decibels), MRR_WAVELENGTH, MRR.kSquared) / velocityStep;
  return value > 0 && value < Infinity ? value : NaN;
}

/** η (m⁻¹) for a raw count at gate n of spacing Δh is CC·n²·Δh/(TF·10²⁰). Gate 0 is at the radar. */
export function reflectivityPerCount(
  constant: number,
  gate: number,
  spacing: number,
  transfer: number,
): number {
  return (constant * square(gate) * spacing) / (transfer * 1e20);
}

/** Dm (mm) from each bin's diameter (mm) and N(D). Negative N, left by subtracting noise, counts as it is. */
export function massWeightedDiameter(diameters: Float64Array, concentrations: Float64Array): number {
  let third = 0;
  let fourth = 0;
  diameters.forEach((diameter, bin) => {
    if (!(diameter >= SMALLEST_DROP && diameter <= LARGEST_DROP && Number.isFinite(concentrations[bin])))
      return;
    const below = diameter - diameters[bin - 1];
    const above = diameters[bin + 1] - diameter;
    const hasBoth = diameters[bin - 1] > 0 && above > 0;
    const width = hasBoth ? (below + above) / 2 : above > 0 ? above : below;
    const mass = concentrations[bin] * width * cube(diameter);
    third += mass;
    fourth += mass * diameter;
  });
  const mean = fourth / third;
  return third > 0 && mean >= SMALLEST_DROP && mean <= LARGEST_DROP ? mean : NaN;
}
