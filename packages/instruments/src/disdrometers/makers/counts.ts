// From counted particles to N(D): each particle stands for 1 / (area · interval · speed · class width).
import { centresOf } from '../classes.ts';
import type { Filter } from '../options.ts';
import type { Measurement, SizeClasses } from '../source.ts';
import { RD80_SPEEDS } from './class-tables.ts';

/** Gives the sampling area in m², for a diameter in mm. */
export type Sensor = (diameter: number) => number;

/** The beam is 180 × 30 mm, less the margin in which a drop is only partly seen. */
export const PARSIVEL: Sensor = (diameter) => 180e-6 * (30 - diameter / 2);

/** cm²: a beam of 228 × 20 mm. Each instrument has its own, of 40 to 47. */
export const NOMINAL_THIES_AREA = 45.6;
/** For an area in cm². */
export const thiesSensor =
  (area: number): Sensor =>
  () =>
    area / 1e4;

/** m². */
export const RD80_AREA = 0.005;

/**
 * Optical sensors also count splashes, and slow, large particles in a wind. Rain is within 50 % of the speed of
 * Atlas et al. (1973), m s⁻¹, for this diameter, mm.
 */
export function fallsLikeRain(diameter: number, speed: number): boolean {
  const expected = Math.max(9.65 - 10.3 * Math.exp(-0.6 * diameter), 0.4);
  return Math.abs(speed - expected) <= 0.5 * expected;
}

/** Turns the counts of one record into a measurement. `own` is the N(D) that the instrument made of them. */
export type CountConverter = (counts: ArrayLike<number>, own?: ArrayLike<number>) => Measurement;

export interface MatrixLayout {
  readonly sensor: Sensor;
  readonly classes: SizeClasses;
  /** m s⁻¹. */
  readonly speeds: readonly number[];
  /** The index that runs fastest in the stored matrix. */
  readonly fastest: 'size' | 'speed';
}

/**
 * The counted over the instrument's own N(D). A Parsivel divides by a class's mean speed, so its slow particles
 * only ever raise that ratio, and the lower quartile of the classes is taken.
 */
function exposureOf(counted: readonly number[], own: ArrayLike<number>): number | undefined {
  const ratios = counted.flatMap((value, size) => (value > 0 && own[size] > 0 ? value / own[size] : []));
  return ratios.sort((a, b) => a - b).at(ratios.length >> 2);
}

export function matrixConverter(
  { sensor, classes, speeds, fastest }: MatrixLayout,
  filter: Filter = 'speed',
): CountConverter {
  const sizes = centresOf(classes);
  const cells = Array.from({ length: sizes.length * speeds.length }, (_, k) => {
    const size = fastest === 'size' ? k % sizes.length : Math.floor(k / speeds.length);
    const speed = speeds[fastest === 'size' ? Math.floor(k / sizes.length) : k % speeds.length];
    const volumeRate = sensor(sizes[size]) * speed * (classes.upper[size] - classes.lower[size]);
    return { size, volumeRate, accepted: filter === 'none' || fallsLikeRain(sizes[size], speed) };
  });
  return (counts, own) => {
    const [all, kept] = [sizes.map(() => 0), sizes.map(() => 0)];
    const filtered = { removed: 0, of: 0 };
    for (let k = 0; k < cells.length; k++) {
      if (counts[k] === 0) continue;
      // Loggers mark a count that they lost with NaN or with a negative number.
      if (!(counts[k] > 0)) return { concentrations: own };
      const { size, volumeRate, accepted } = cells[k];
      filtered.of += counts[k];
      all[size] += counts[k] / volumeRate;
      if (accepted) kept[size] += counts[k] / volumeRate;
      else filtered.removed += counts[k];
    }
    // Some instruments leave values in their N(D) although they have counted nothing.
    if (own && filter === 'none' && filtered.of > 0) return { concentrations: own };
    return { concentrations: kept, isCounted: true, filtered, exposure: own && exposureOf(all, own) };
  };
}

/** For the RD-80's 20 counts, which come without speeds. */
export function impactConverter({ lower, upper }: SizeClasses): CountConverter {
  return (counts) => ({
    concentrations: RD80_SPEEDS.map((speed, i) => counts[i] / (RD80_AREA * speed * (upper[i] - lower[i]))),
    isCounted: true,
  });
}
