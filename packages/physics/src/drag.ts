// Zhu, Kollias and Yang (2023), Eqs. 1–6. With slip u = v − w: dv/dt = g − s·A(u), A(u) = 18·η·u·φ(Re)/(ρw·D²).
import type { Air } from './air.ts';
import { GRAVITY, WATER_DENSITY } from './constants.ts';
import { polynomial, square } from './maths.ts';

/** Eq. 5: log₁₀ Cd as a polynomial in log₁₀ Re. */
const LOG_DRAG_COEFFICIENT = [1.4277, -0.8598, 0.0699, -0.0023, -0.0003, 0.0013];

/** log₁₀ φ as a polynomial in log₁₀ Re, where φ = Cd·Re/24 is the drag over Stokes's. */
export const LOG_DRAG_FACTOR: readonly number[] = LOG_DRAG_COEFFICIENT.map(
  (coefficient, n) => coefficient + ([-Math.log(24) / Math.LN10, 1][n] ?? 0),
);

/** d ln φ / d ln Re as a polynomial in log₁₀ Re. */
export const DRAG_FACTOR_SLOPE: readonly number[] = LOG_DRAG_FACTOR.slice(1).map((c, n) => c * (n + 1));

/** Eq. 5 meets Stokes's law here. Below, the fit collapses, and Stokes's law holds. */
export const STOKES_LIMIT = 0.3685;

/** φ, and d ln φ / d ln Re. */
function dragFactor(reynolds: number): { factor: number; slope: number } {
  if (reynolds <= STOKES_LIMIT) return { factor: 1, slope: 0 };
  const x = Math.log(reynolds) / Math.LN10;
  return {
    factor: Math.exp(Math.LN10 * polynomial(LOG_DRAG_FACTOR, x)),
    slope: polynomial(DRAG_FACTOR_SLOPE, x),
  };
}

export function dragCoefficient(reynolds: number): number {
  return (24 * dragFactor(reynolds).factor) / reynolds;
}

/** All that the equation of motion needs to know of one drop. */
export interface Drop {
  /** s·18·η/(ρw·D²), s⁻¹. */
  readonly stokesRate: number;
  /** D·ρa/η, s m⁻¹. */
  readonly reynoldsPerSpeed: number;
}

/** A drop of this diameter (m) with the paper's drag, s = 1. */
export function unscaledDrop(diameter: number, air: Air): Drop {
  return {
    stokesRate: (18 * air.viscosity) / (WATER_DENSITY * square(diameter)),
    reynoldsPerSpeed: (diameter * air.density) / air.viscosity,
  };
}

export interface FallingDrop extends Drop {
  /** In still air, m s⁻¹. */
  readonly fallSpeed: number;
}

/** A drop whose drag is scaled by s = g/A(Vt), so that it settles at `fallSpeed`. */
export function dropFallingAt(fallSpeed: number, diameter: number, air: Air): FallingDrop {
  const drop = unscaledDrop(diameter, air);
  const scale = GRAVITY / dragOn(drop, fallSpeed).acceleration;
  return { stokesRate: scale * drop.stokesRate, reynoldsPerSpeed: drop.reynoldsPerSpeed, fallSpeed };
}

export interface Drag {
  /** s·A(u), m s⁻². */
  readonly acceleration: number;
  /** s·A′(u), s⁻¹: how fast the slip relaxes. */
  readonly rate: number;
}

export function dragOn(drop: Drop, slip: number): Drag {
  const { factor, slope } = dragFactor(Math.abs(slip) * drop.reynoldsPerSpeed);
  return { acceleration: drop.stokesRate * factor * slip, rate: drop.stokesRate * factor * (1 + slope) };
}

/** τ, s: how long a falling drop takes to follow a small change of the wind. */
export function responseTime(drop: FallingDrop): number {
  return 1 / dragOn(drop, drop.fallSpeed).rate;
}

/** ℓ = Vt·τ, m: how far a drop falls while it takes up a change of the wind. */
export function inertialDistance(drop: FallingDrop): number {
  return drop.fallSpeed * responseTime(drop);
}
