// From counted particles to N(D): each particle stands for 1 / (area · interval · speed · class width).
import { centresOf } from '../classes.ts';
import type { Measurement, SizeClasses } from '../source.ts';
import { RD80_SPEEDS } from './class-tables.ts';

interface Sensor {
  /** m², for a diameter in mm. */
  area(diameter: number): number;
  /** Whether a particle of this diameter (mm) and speed (m s⁻¹) counts. */
  accepts?(diameter: number, speed: number): boolean;
}

/** The beam is 180 × 30 mm, less the margin in which a drop is only partly seen. */
export const PARSIVEL: Sensor = { area: (diameter) => 180e-6 * (30 - diameter / 2) };

/** A Thies also counts splashes and slow, large particles. Keep those within 50 % of Atlas et al. (1973)'s speed. */
export const THIES: Sensor = {
  area: () => 45.6e-4,
  accepts(diameter, speed) {
    const expected = Math.max(9.65 - 10.3 * Math.exp(-0.6 * diameter), 0.4);
    return Math.abs(speed - expected) <= 0.5 * expected;
  },
};

/** m². */
export const RD80_AREA = 0.005;

/** Turns the counts of one record, over `interval` seconds, into its concentrations. */
export type CountConverter = (counts: ArrayLike<number>, interval: number) => Measurement;

/** For a matrix of size × speed, stored with the index that `fastest` names running fastest. */
export function matrixConverter(
  sensor: Sensor,
  classes: SizeClasses,
  speeds: readonly number[],
  fastest: 'size' | 'speed',
): CountConverter {
  const sizes = centresOf(classes);
  const cells = Array.from({ length: sizes.length * speeds.length }, (_, k) => {
    const size = fastest === 'size' ? k % sizes.length : Math.floor(k / speeds.length);
    const speed = speeds[fastest === 'size' ? Math.floor(k / sizes.length) : k % speeds.length];
    const volumeRate = sensor.area(sizes[size]) * speed * (classes.upper[size] - classes.lower[size]);
    return { size, volumeRate, accepted: sensor.accepts?.(sizes[size], speed) ?? true };
  });
  return (counts, interval) => {
    const concentrations = sizes.map(() => 0);
    const filtered = { removed: 0, of: 0 };
    for (let k = 0; k < cells.length; k++) {
      if (counts[k] === 0) continue;
      if (Number.isNaN(counts[k])) return { concentrations: undefined };
      const { size, volumeRate, accepted } = cells[k];
      filtered.of += counts[k];
      if (accepted) concentrations[size] += counts[k] / (volumeRate * interval);
      else filtered.removed += counts[k];
    }
    return { concentrations, filtered };
  };
}

/** For the RD-80's 20 counts, which come without speeds. */
export function impactConverter({ lower, upper }: SizeClasses): CountConverter {
  return (counts, interval) => ({
    concentrations: RD80_SPEEDS.map(
      (speed, i) => counts[i] / (RD80_AREA * interval * speed * (upper[i] - lower[i])),
    ),
  });
}
