import type { Settings } from './settings/settings.ts';

// What a sweep reads from files. It travels with the sweep, so that workers need no shared disk.
/** An evenly sampled vertical wind. */
export interface WindSeries {
  /** Hz. */
  readonly samplingRate: number;
  /** m s⁻¹, positive up. */
  readonly updraft: Float64Array;
}

/** Measured size distributions that share their classes. */
export interface MeasuredDsd {
  /** Class limits in mm: ascending and not overlapping. There may be gaps. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Each record's time in seconds since 1970 (UTC), or undefined for a single record without one. */
  readonly times?: Float64Array;
  /** If each gate of the profile has its own, their heights in m. The records are then time × gate. */
  readonly heights?: readonly number[];
  /** N(D) in m⁻³ mm⁻¹, record × class. A dry record is all 0, a missing one all NaN. */
  readonly concentrations: Float64Array;
  /** Known only while the files are at hand. No spectrum depends on it, so it is not stored with the sweep. */
  readonly periods?: Periods;
}

/** When each record was measured. */
export interface Periods {
  /** Seconds since 1970 (UTC), and seconds. NaN where nothing shows them. */
  readonly starts: Float64Array;
  readonly lengths: Float64Array;
  /** What was assumed for them, for a message. */
  readonly assumed: readonly string[];
}

export interface SweepInputs {
  readonly wind?: WindSeries;
  readonly dsd?: MeasuredDsd;
}

/** The keys under `dsd` that give measured size distributions in place of a file. */
export const DSD_ARRAY_KEYS = [
  'concentration',
  'diameter',
  'width',
  'diameter_min',
  'diameter_max',
  'time',
  'diameter_unit',
  'concentration_unit',
] as const;

/** All that a result is made from. */
export interface Sweep {
  readonly settings: Settings;
  readonly inputs: SweepInputs;
}
