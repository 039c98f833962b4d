// Cloud droplets beside the rain. They follow the air, so under every model their echo is a formula.
import { type BandedRow, columnsOf } from '@dropspec/kernel';
import { clamp, cloudDroplets, cube, MILLIMETRE, solvedCrossSectionCurve } from '@dropspec/physics';
import { CLOUD_DIAMETER, type Point } from '../settings/settings.ts';
import type { Sweep } from '../sweep.ts';
import { blurredSpread } from './blurred-spread.ts';
import { dwellAt } from './dwell.ts';
import { motionAt } from './motion.ts';
import {
  DECIBELS_PER_KILOMETRE,
  GRAMS_PER_CUBED_DIAMETER,
  opticsOf,
  reflectivityPerBackscatter,
} from './quadrature.ts';

/** This many give the reflectivity and the attenuation to 1e-6. Sharp spectra of large droplets need more. */
const CLASSES = 40;
const MOST_CLASSES = 640;

type CloudPoint = Pick<
  Point,
  'frequency' | 'temperature' | 'scattering' | 'permittivity' | 'cloud_water' | 'cloud_diameter'
>;

/** The classes of 1 g m⁻³ of cloud: their edges in m, and their cross-sections in m² m⁻³. */
function unitClasses(
  point: CloudPoint,
  classes: number,
): { edges: number[]; backscatter: number[]; extinction: number } {
  const { edges, diameters, waterShares } = cloudDroplets(point.cloud_diameter ?? CLOUD_DIAMETER, classes);
  const crossSectionsAt = solvedCrossSectionCurve({
    ...opticsOf(point),
    // Droplets are round.
    scattering: point.scattering === 'tmatrix' ? 'mie' : point.scattering,
  });
  let extinction = 0;
  const backscatter = diameters.map((diameter, i) => {
    const count = waterShares[i] / (GRAMS_PER_CUBED_DIAMETER * cube(diameter));
    const sections = crossSectionsAt(diameter * MILLIMETRE);
    extinction += count * sections.extinction;
    return count * sections.backscatter;
  });
  return { edges: edges.map((edge) => edge * MILLIMETRE), backscatter, extinction };
}

/** The cloud's attenuation, one way, dB km⁻¹. */
export function cloudAt(point: CloudPoint): number {
  const { cloud_water: water = 0 } = point;
  return water === 0 ? 0 : water * (DECIBELS_PER_KILOMETRE * unitClasses(point, CLASSES).extinction);
}

/** Of 1 g m⁻³. */
export interface UnitCloud {
  /** mm⁶ m⁻³ in each bin of the radar's endless grid. */
  readonly echo: BandedRow;
  /** One way, dB km⁻¹. */
  readonly attenuation: number;
}

export function unitCloudAt(sweep: Sweep, point: Point): UnitCloud {
  const following: Point = { ...point, model: 'convolution' };
  const motion = motionAt(sweep, following);
  const { grid, fallSpeed, gaussianWidth } = motion;
  const dwell = dwellAt(following, motion);
  const coarse = unitClasses(point, CLASSES);
  // A class is spread evenly, so it should be no wider than half of what can be resolved.
  const span = fallSpeed(coarse.edges[CLASSES]) / Math.max(grid.width, gaussianWidth);
  const classes = clamp(Math.ceil(2 * span), CLASSES, MOST_CLASSES);
  const { edges, backscatter } = classes === CLASSES ? coarse : unitClasses(point, classes);
  const positions = edges.map((edge) => (fallSpeed(edge) - grid.start) / grid.width);
  const spreads = backscatter.map(
    (_, i) =>
      dwell?.spread(edges[i], edges[i + 1]) ??
      blurredSpread(positions[i], positions[i + 1], gaussianWidth / grid.width),
  );
  const { first, count } = columnsOf(spreads);
  const values = new Float64Array(count);
  const toReflectivity = reflectivityPerBackscatter(point);
  spreads.forEach((spread, i) => {
    for (let bin = 0; bin < spread.values.length; bin++)
      values[spread.first - first + bin] += toReflectivity * backscatter[i] * spread.values[bin];
  });
  return { echo: { first, values }, attenuation: DECIBELS_PER_KILOMETRE * coarse.extinction };
}
