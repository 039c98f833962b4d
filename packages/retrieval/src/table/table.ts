// A lookup table as the fit needs it: plain data, which threads can share.
import type { VelocityBins } from '@dropspec/physics';
import type { EdrScatter } from '@dropspec/sweep';
import type { Quantity } from '../retrieval.ts';

/** The scale on which an axis is interpolated: the one on which its nodes are most even. */
export const SCALES = {
  linear: { to: (value: number) => value, from: (x: number) => x, slope: () => 1 },
  log: { to: Math.log, from: Math.exp, slope: Math.exp },
  cubeRoot: { to: Math.cbrt, from: (x: number) => x * x * x, slope: (x: number) => 3 * x * x },
} as const;

export interface TableAxis extends Quantity {
  readonly scale: keyof typeof SCALES;
  /** Ascending, on that scale. */
  readonly nodes: readonly number[];
  /** Its value, in its own unit, where it is not fitted. */
  readonly fixed?: number;
}

/** The variables of a result that a retrieval reports too. All but the last are proportional to the intercept. */
export const DERIVED = ['rain_rate', 'lwc', 'specific_attenuation', 'mass_weighted_diameter'] as const;

/** What follows the spectrum in a node's row. */
export const EXTRA = {
  /** ln of the reflectivity, in mm⁶ m⁻³, for an intercept of one. */
  logPower: 0,
  /** The σ of the winds that drops were moved through, m s⁻¹. Zero where the spectrum is a formula. */
  windSigma: 1,
  /** The standard errors of those winds' mean, standard deviation and skewness, for a σ of one. */
  meanError: 2,
  sigmaError: 3,
  skewnessError: 4,
  /** The width by which turbulence of either model and the beam smooth the spectrum, m s⁻¹. */
  blur: 5,
  /** ln of each of `DERIVED`, for an intercept of one. */
  derived: 6,
} as const;
export const EXTRAS = EXTRA.derived + DERIVED.length;

/**
 * Spectra are interpolated as their eighth roots. Those are nearly as smooth as logarithms in the size
 * distribution, and stay smooth in σ where a tail drops to nothing.
 */
export function eighthRoot(value: number): number {
  return Math.sqrt(Math.sqrt(Math.sqrt(value)));
}

export interface LookupTable extends VelocityBins {
  readonly path: string;
  /** The sweep that made it, as JSON. */
  readonly sweep: string;
  readonly bins: number;
  readonly isFolded: boolean;
  /** GHz. */
  readonly frequency: number;
  readonly kSquared: number;
  /** Whether the updraft and the drops' size are both to be fitted, and no Mie notch pins the one down. */
  readonly lacksMieNotch: boolean;
  /** Whether σ and the drops' size are both to be fitted, which only a notch tells apart in real rain. */
  readonly needsMieNotch: boolean;
  /** The still-air fall speed of the drop at the first notch, m s⁻¹. */
  readonly notchSpeed?: number;
  /** The height above the radar whose air the table has, m. Undefined if the pressure is fitted. */
  readonly height?: number;
  /** Whether its spectra are attenuated by a `path_loss`. */
  readonly hasPathLoss: boolean;
  /** One way, dB km⁻¹. */
  readonly gases: number;
  /** Only where ε is fitted. */
  readonly edrScatter?: EdrScatter;
  /** The updraft that the spectra were simulated in, m s⁻¹. */
  readonly updraft: number;
  readonly axes: readonly TableAxis[];
  readonly intercept: Quantity;
  readonly derived: readonly Quantity[];
  /** What the user fixed: the intercept, the updraft in m s⁻¹, the noise in dBZ. */
  readonly fixed: { readonly intercept?: number; readonly updraft?: number; readonly noise?: number };
  /** A row for each node, in C order: the eighth root of the spectrum for a reflectivity of one, then `EXTRA`. */
  readonly rows: Float32Array;
}
