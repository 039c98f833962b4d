// The volume that a vertically pointing radar samples, as a Gaussian weight (Zhu, Kollias and Yang 2023, Eq. 7).

export interface Beam {
  /** One-way half-power width, rad. */
  readonly beamwidth: number;
  /** m. */
  readonly range: number;
  /** m. */
  readonly rangeResolution: number;
  /** How far the wind carries the air through the beam during one dwell, m. */
  readonly drift: number;
}

/** The standard deviation of the two-way beam pattern, rad. */
function angularWidth(beamwidth: number): number {
  return beamwidth / (4 * Math.sqrt(Math.LN2));
}

/** σx, m: the standard deviation of the volume's weight across the beam. */
export function volumeWidth({ range, beamwidth }: Beam): number {
  return range * angularWidth(beamwidth);
}

/** σz, m: the standard deviation of the volume's weight along the beam. */
export function volumeDepth({ rangeResolution }: Beam): number {
  return 0.35 * rangeResolution;
}

/**
 * How far the air must move across the beam until the volume's σ² is independent of what it was, m. It is a fit, good to
 * 20 %, to the integral of that correlation in Kolmogorov's turbulence.
 */
export function renewalDistance(beam: Beam): number {
  return 2 * Math.hypot(volumeDepth(beam), 2 * volumeWidth(beam), beam.drift / Math.sqrt(12));
}

/** The Gaussian width (m s⁻¹) that a wind across a beam of this width (rad) adds. */
export function crosswindBroadening(horizontalWind: number, beamwidth: number): number {
  return Math.abs(horizontalWind) * angularWidth(beamwidth);
}
