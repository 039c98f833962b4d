// The turbulence within the radar's volume: its σ, and the share of that which each size keeps.
import {
  EDR_FORMULAS,
  type EdrFormulaName,
  type FallingDrop,
  inertialDistance,
  renewalDistance,
  type Sampling,
  square,
  unitSpread,
  varianceScatter,
  verticalSpectrum,
  wavelengthOf,
} from '@dropspec/physics';
import type { Point, Settings } from '../settings/settings.ts';

export const BEAM_GEOMETRY = ['beamwidth', 'range', 'range_resolution'] as const;

export function hasBeamGeometry(settings: Settings): boolean {
  return BEAM_GEOMETRY.every((name) => settings[name] !== undefined);
}

export function samplingAt(point: Point): Sampling {
  const { beamwidth = NaN, range = NaN, range_resolution: rangeResolution = NaN } = point;
  return {
    beamwidth: (beamwidth * Math.PI) / 180,
    range,
    rangeResolution,
    drift: point.horizontal_wind * (point.dwell ?? 0),
    outerScale: point.outer_scale ?? Infinity,
    wavelength: wavelengthOf(point.frequency),
  };
}

/** The formula in use. `readSettings` has filled it in wherever that is not Eq. 7. */
export function edrFormulaOf<Given>({ edr_formula }: { edr_formula?: Given }): Given | EdrFormulaName {
  return edr_formula ?? 'borque2016';
}

/** The air's σ, as it is given or from the dissipation rate, m s⁻¹. */
export function sigmaAt(point: Point): number {
  return point.edr === undefined
    ? point.sigma
    : EDR_FORMULAS[edrFormulaOf(point)](point.edr, samplingAt(point));
}

export interface EdrScatter {
  /** Of ln ε between single dwells. */
  readonly deviation: number;
  /** The air is renewed once it has moved so many m, and the wind moves it by so many m s⁻¹. */
  readonly distance: number;
  readonly wind: number;
}

/** σ² is nearly log-normal, and ε goes as σ³. Undefined without the beam's geometry. */
export function edrScatterAt(point: Point): EdrScatter | undefined {
  if (!hasBeamGeometry(point)) return undefined;
  const sampling = samplingAt(point);
  return {
    deviation: 1.5 * Math.sqrt(Math.log1p(square(varianceScatter(sampling)))),
    distance: renewalDistance(sampling),
    wind: point.horizontal_wind,
  };
}

/** Gives σ(ℓ)/σ(0): the share of the air's σ that a drop keeps under `inertial3d`. */
export function shareInBeam(point: Point): (drop: FallingDrop) => number {
  const sampling = samplingAt(point);
  const spectrum = verticalSpectrum(sampling, sampling.outerScale);
  const air = unitSpread(spectrum, 0);
  return (drop) => unitSpread(spectrum, inertialDistance(drop)) / air;
}
