import type { ClockOptions } from '@dropspec/datasets';

/** What an MRR derived from the same spectrum. NaN where it gave nothing. */
export interface InstrumentEstimates {
  /** Dm of its N(D), in mm. */
  readonly massWeightedDiameter: number;
  /** mm h⁻¹. */
  readonly rainRate: number;
  /** Two-way, from the radar to this height, in dB. */
  readonly pathAttenuation: number;
}

export interface ObservedSpectrum {
  /** Seconds since 1970 (UTC). */
  readonly time?: number;
  /** The middle of the time that it was gathered over, where that is not `time`: an MRR-2 stamps the end. */
  readonly middleTime?: number;
  /** Above the radar, in m. */
  readonly height?: number;
  /** What else tells it from the file's other spectra. The user's text. */
  readonly label?: string;
  /** GHz. Where the file's spectra share one, it is the file's too. */
  readonly frequency?: number;
  /** The centre of the first bin, in m s⁻¹, positive down. */
  readonly firstVelocity: number;
  /** m s⁻¹, above 0. */
  readonly velocityStep: number;
  /** mm⁶ m⁻³ (m s⁻¹)⁻¹. NaN is a missing bin; an MRR leaves out those in which it found nothing above the noise. */
  readonly values: Float64Array;
  /** Summed over all bins, in dBZ, where the file states it. It may have been subtracted from the values. */
  readonly noise?: number;
  readonly instrument?: InstrumentEstimates;
}

/** All that is known of a spectrum without its values. */
export type SpectrumOutline = Omit<ObservedSpectrum, 'values'> & {
  readonly values: { readonly length: number };
};

/** A property is undefined where the file does not tell. */
export interface RadarProperties {
  /** GHz. */
  readonly frequency?: number;
  /** The |K|² that the reflectivity assumes. */
  readonly kSquared?: number;
  readonly noiseSubtracted?: boolean;
  /** Whether the values have been raised by the instrument's `pathAttenuation`. A radar's own format says false. */
  readonly attenuationCorrected?: boolean;
  /** How many spectra each one is the mean of. */
  readonly averages?: number;
  /** Of the radar above sea level, in m. */
  readonly altitude?: number;
  /** m s⁻¹. By default, a spectrum's bins are taken to cover the whole interval. */
  readonly nyquist?: number;
  /** The length of a gate, in m. */
  readonly rangeResolution?: number;
  /** The time over which one spectrum is gathered, in s. */
  readonly dwell?: number;
  /** One-way, at half power, in degrees. */
  readonly beamwidth?: number;
  /** Degrees above the horizon. */
  readonly elevation?: number;
  /** Whether what falls faster than the Nyquist velocity appears in the next gate up, as in an FMCW radar. */
  readonly foldsIntoNextGate?: boolean;
}

export interface Observations extends RadarProperties {
  /** In the order of one file, or in time order for several. There is at least one. */
  readonly spectra: readonly ObservedSpectrum[];
}

/** Without `-per-bin`, per m s⁻¹. Linear is mm⁶ m⁻³, and dB is 10·log₁₀ of that. */
export const SPECTRUM_UNITS = ['linear', 'db', 'linear-per-bin', 'db-per-bin'] as const;
export type SpectrumUnit = (typeof SPECTRUM_UNITS)[number];

export const VELOCITY_SIGNS = ['down', 'up'] as const;
export type VelocitySign = (typeof VELOCITY_SIGNS)[number];

/** Messages name each option as its flag: `spectrumUnit` as `--spectrum-unit`. Ranges include both ends. */
export interface ObservationOptions extends ClockOptions {
  /** The spectrum's variable in a NetCDF file of no known layout, and that of its velocities. */
  readonly variable?: string;
  readonly velocityVariable?: string;
  /** Of the radar above sea level, in m: for a file that has its heights above sea level, and not its altitude. */
  readonly altitude?: number;
  /** Whether the files may be those of several radars, which their frequencies tell apart. */
  readonly severalRadars?: boolean;
  /** For a file that leaves them open. */
  readonly spectrumUnit?: SpectrumUnit;
  readonly velocityPositive?: VelocitySign;
  /** Seconds since 1970 (UTC). */
  readonly from?: number;
  readonly to?: number;
  /** Above the radar, in m. */
  readonly minHeight?: number;
  readonly maxHeight?: number;
}

/** A level in dB may be as low as this, and so may a linear value after its noise is subtracted. */
export const MIN_DECIBELS = -200;
/** Far above any echo of weather, in dBZ per bin or per m s⁻¹. */
export const MAX_DECIBELS = 120;
