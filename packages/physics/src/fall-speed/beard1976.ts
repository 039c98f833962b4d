// Beard (1976), J. Atmos. Sci. 33, 851, Table 1.
import type { Air } from '../air.ts';
import { GRAVITY, WATER_DENSITY, ZERO_CELSIUS } from '../constants.ts';
import { cube, polynomial, power, square } from '../maths.ts';

const SPHERE_FIT = [-3.18657, 0.992696, -1.53193e-3, -9.87059e-4, -5.78878e-4, 8.55176e-5, -3.27815e-6];
const FLATTENED_FIT = [-5.00015, 5.23778, -2.04914, 0.475294, -5.42819e-2, 2.38449e-3];

// Diameters, m. The two fits differ by 0.006 m/s at 1.07 mm, which would show in a still-air spectrum.
const STOKES_UP_TO = 19e-6;
const BLEND_FROM = 0.97e-3;
const BLEND_TO = 1.17e-3;
const LARGEST_FITTED = 7e-3;

export function beard1976(diameter: number, air: Air): number {
  if (diameter < STOKES_UP_TO) {
    return (slipFactor(diameter, air) * netWeight(air) * square(diameter)) / (18 * air.viscosity);
  }
  if (diameter <= BLEND_FROM) return sphereSpeed(diameter, air);
  if (diameter >= BLEND_TO) return flattenedSpeed(Math.min(diameter, LARGEST_FITTED), air);
  const share = (diameter - BLEND_FROM) / (BLEND_TO - BLEND_FROM);
  return (1 - share) * sphereSpeed(diameter, air) + share * flattenedSpeed(diameter, air);
}

/** Δρ·g, N m⁻³. */
function netWeight(air: Air): number {
  return (WATER_DENSITY - air.density) * GRAVITY;
}

function slipFactor(diameter: number, air: Air): number {
  const meanFreePath =
    6.62e-8 * (air.viscosity / 1.818e-5) * (101_325 / air.pressure) * Math.sqrt(air.temperature / 293.15);
  return 1 + (2.51 * meanFreePath) / diameter;
}

function speedAt(reynolds: number, diameter: number, air: Air): number {
  return (air.viscosity * reynolds) / (air.density * diameter);
}

function sphereSpeed(diameter: number, air: Air): number {
  const davies = (4 * air.density * netWeight(air) * cube(diameter)) / (3 * square(air.viscosity));
  const reynolds = slipFactor(diameter, air) * Math.exp(polynomial(SPHERE_FIT, Math.log(davies)));
  return speedAt(reynolds, diameter, air);
}

interface Flattening {
  readonly air: Air;
  /** N m⁻¹. */
  readonly surfaceTension: number;
  /** The sixth root of Beard's physical property number. */
  readonly p: number;
}

// Hundreds of drops fall through each air.
let latest: Flattening | undefined;

function flatteningIn(air: Air): Flattening {
  const surfaceTension = 0.0761 - 1.55e-4 * (air.temperature - ZERO_CELSIUS);
  const propertyNumber =
    (cube(surfaceTension) * square(air.density)) / (square(square(air.viscosity)) * netWeight(air));
  return { air, surfaceTension, p: power(propertyNumber, 1 / 6) };
}

function flattenedSpeed(diameter: number, air: Air): number {
  if (latest?.air !== air) latest = flatteningIn(air);
  const { surfaceTension, p } = latest;
  const bond = (4 * netWeight(air) * square(diameter)) / (3 * surfaceTension);
  return speedAt(p * Math.exp(polynomial(FLATTENED_FIT, Math.log(p * bond))), diameter, air);
}
