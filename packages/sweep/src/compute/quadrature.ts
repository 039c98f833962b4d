// Eq. 8 and the bulk quantities as sums over points. Diameters are in mm here, which suits float32.
import { INTEGRALS, type Quadrature } from '@dropspec/kernel';
import {
  type CrossSectionCurve,
  cube,
  doubles,
  equivalentReflectivity,
  MILLIMETRE,
  type Optics,
  wavelengthOf,
  ZERO_CELSIUS,
} from '@dropspec/physics';
import type { Point } from '../settings/settings.ts';
import type { Motion } from './motion.ts';

/** The order of the integrals. Each is in the unit of its result, and the fourth moment in g m⁻³ mm. */
export const INTEGRAL = { attenuation: 0, rainRate: 1, water: 2, waterTimesDiameter: 3 } as const;

/** The mass of a drop in g, per mm³ of D³. */
export const GRAMS_PER_CUBED_DIAMETER = (Math.PI / 6) * 1e-3;

/** mm h⁻¹ of rain for each g m⁻³ that falls at 1 m s⁻¹. */
export const RAIN_RATE_PER_WATER_FLUX = 3.6;

/** dB km⁻¹ for an extinction of 1 m² m⁻³. */
export const DECIBELS_PER_KILOMETRE = 1e4 / Math.LN10;

/** Two Gauss–Legendre points serve a panel this wide, m. Only a `drops.step` makes classes of several. */
const PANEL_WIDTH = 0.02e-3;

export interface QuadraturePoints {
  readonly classes: number;
  /** mm. Point p of class c is entry p·classes + c. */
  readonly diameters: Float64Array;
  /** mm. */
  readonly widths: Float64Array;
  /** m s⁻¹. */
  readonly fallSpeeds: Float64Array;
}

function fallSpeedsAt(diameters: Float64Array, { fallSpeed }: Motion): Float64Array {
  const speeds = doubles(diameters.length);
  for (let at = 0; at < speeds.length; at++) speeds[at] = fallSpeed(diameters[at] * MILLIMETRE);
  return speeds;
}

const THREE_POINTS = {
  positions: [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)],
  weights: [5 / 18, 8 / 18, 5 / 18],
};

/** Three Gauss–Legendre points in each panel, ascending. Each is a class of its own. */
export function panelPoints(edges: readonly number[], motion: Motion): QuadraturePoints {
  const classes = 3 * (edges.length - 1);
  const [diameters, widths] = [doubles(classes), doubles(classes)];
  for (let panel = 0, at = 0; at < classes; panel++) {
    const width = (edges[panel + 1] - edges[panel]) / MILLIMETRE;
    for (let point = 0; point < 3; point++, at++) {
      diameters[at] = edges[panel] / MILLIMETRE + THREE_POINTS.positions[point] * width;
      widths[at] = THREE_POINTS.weights[point] * width;
    }
  }
  return { classes, diameters, widths, fallSpeeds: fallSpeedsAt(diameters, motion) };
}

/** Pairs of Gauss–Legendre points within each class. */
export function classPoints(edges: Float64Array, motion: Motion): QuadraturePoints {
  const classes = edges.length - 1;
  const panels = Math.ceil((motion.step ?? PANEL_WIDTH) / PANEL_WIDTH);
  const diameters = doubles(2 * panels * classes);
  const widths = doubles(diameters.length);
  for (let point = 0, at = 0; point < 2 * panels; point++) {
    const position = (Math.floor(point / 2) + 0.5 + ((point % 2) - 0.5) / Math.sqrt(3)) / panels;
    for (let c = 0; c < classes; c++, at++) {
      diameters[at] = (edges[c] + position * (edges[c + 1] - edges[c])) / MILLIMETRE;
      widths[at] = (edges[c + 1] - edges[c]) / MILLIMETRE / (2 * panels);
    }
  }
  return { classes, diameters, widths, fallSpeeds: fallSpeedsAt(diameters, motion) };
}

export function opticsOf(
  point: Pick<Point, 'frequency' | 'temperature' | 'scattering' | 'permittivity'>,
): Optics {
  const { scattering, permittivity } = point;
  return {
    frequency: point.frequency * 1e9,
    temperature: point.temperature + ZERO_CELSIUS,
    scattering,
    permittivity,
  };
}

/** From a backscatter cross-section in m² to equivalent reflectivity in mm⁶. */
export function reflectivityPerBackscatter(radar: Pick<Point, 'frequency' | 'k_squared'>): number {
  return equivalentReflectivity(1, wavelengthOf(radar.frequency), radar.k_squared);
}

/** What one drop per m³ and mm adds at each point. Backscatter is equivalent reflectivity. */
export function quadratureAt(
  { diameters, widths, fallSpeeds }: QuadraturePoints,
  point: Point,
  curveOf: (optics: Optics) => CrossSectionCurve,
): Quadrature {
  const crossSectionsAt = curveOf(opticsOf(point));
  const toReflectivity = reflectivityPerBackscatter(point);
  const backscatter = doubles(diameters.length);
  const integrands = doubles(INTEGRALS * diameters.length);
  for (let at = 0; at < diameters.length; at++) {
    const diameter = diameters[at];
    const sections = crossSectionsAt(diameter * MILLIMETRE);
    const water = GRAMS_PER_CUBED_DIAMETER * cube(diameter) * widths[at];
    backscatter[at] = toReflectivity * sections.backscatter * widths[at];
    integrands[INTEGRALS * at + INTEGRAL.attenuation] =
      DECIBELS_PER_KILOMETRE * sections.extinction * widths[at];
    integrands[INTEGRALS * at + INTEGRAL.rainRate] = RAIN_RATE_PER_WATER_FLUX * water * fallSpeeds[at];
    integrands[INTEGRALS * at + INTEGRAL.water] = water;
    integrands[INTEGRALS * at + INTEGRAL.waterTimesDiameter] = water * diameter;
  }
  return { backscatter, integrands };
}
