import { square } from './maths.ts';

export interface Beam {
  /** One-way half-power width, rad. */
  readonly beamwidth: number;
  /** m. */
  readonly range: number;
  /** m. */
  readonly rangeResolution: number;
}

const KOLMOGOROV_CONSTANT = 0.5;

/** The standard deviation of the two-way beam pattern, rad. */
function angularWidth(beamwidth: number): number {
  return beamwidth / (4 * Math.sqrt(Math.LN2));
}

/** Eq. 7, after Borque et al. (2016): σ (m s⁻¹) in the beam from the eddy dissipation rate (m² s⁻³). */
export function sigmaFromDissipation(dissipationRate: number, beam: Beam): number {
  const depth = 0.35 * beam.rangeResolution;
  const shape = 11 / 15 + (4 / 15) * square((beam.range * angularWidth(beam.beamwidth)) / depth);
  return Math.cbrt(dissipationRate * depth) * Math.sqrt(1.35 * KOLMOGOROV_CONSTANT * shape);
}

/** The Gaussian width (m s⁻¹) that a wind across a beam of this width (rad) adds. */
export function crosswindBroadening(horizontalWind: number, beamwidth: number): number {
  return Math.abs(horizontalWind) * angularWidth(beamwidth);
}
