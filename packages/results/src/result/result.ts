import type { Point, Settings, Sweep, Variable } from '@dropspec/sweep';
import type { Where } from './selection.ts';
import type { Dimension } from './spectrum-rows.ts';

export interface Selected {
  /** Every dimension of the variable with the values that were kept. A spectrum's last is `velocity`, or `bin`. */
  readonly dimensions: readonly Dimension[];
  /** In C order: the last dimension varies fastest. Missing values are NaN. */
  readonly values: Float32Array | Float64Array;
}

/** An open result file. It reads only what is asked for. */
export interface Result {
  readonly path: string;
  /** The dropspec that wrote it. */
  readonly version: string;
  /** Equal numbers give equal bits for the same sweep. */
  readonly numerics: number;
  /** The resolved settings, with an array for each that was swept or stands in a case. */
  readonly settings: Settings;
  /** The swept dimensions, without `velocity`. A row is one combination of their values, in C order. */
  readonly dimensions: readonly Dimension[];
  /** The length of a spectrum. Where the radars differ, one with fewer bins ends in NaN. */
  readonly bins: number;
  /** The centres of the bins, m s⁻¹, positive down. Throws if they differ between spectra. */
  readonly velocity: Float64Array;
  /** The centres of one row's own bins. */
  velocityAt(row: number): Float64Array;
  readonly variables: readonly Variable[];
  read(variable: string, where?: Where): Selected;
  /** The rows that `where` selects. */
  rows(where?: Where): Iterable<number>;
  /** A variable's values in one row: a spectrum, or a single number. It is quickest in ascending order. */
  at(variable: string, row: number): Float32Array | Float64Array;
  /** The one value of each setting that a row was made from. In a profile, the air is that at the gate. */
  settingsAt(row: number): Point;
  /** The settings and the inputs that the result can be made again from. */
  sweep(): Sweep;
  close(): void;
}
