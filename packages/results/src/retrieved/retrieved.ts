// What a retrieval's file holds. docs/retrieval.md describes the format.
import type { ObservedSpectrum } from '@dropspec/instruments';
import type { Described, Stamp } from '../result/attributes.ts';

/** One radar's spectrum, and its fit in the same bins. */
export interface FittedSpectrum extends Pick<
  ObservedSpectrum,
  'frequency' | 'firstVelocity' | 'velocityStep'
> {
  readonly observed: Float64Array | Float32Array;
  readonly fitted?: Float64Array | Float32Array;
}

export interface RetrievedRow extends Pick<ObservedSpectrum, 'time' | 'height' | 'label'> {
  /** One for each quantity. NaN is missing. */
  readonly values: readonly number[];
  readonly flags: readonly string[];
  /** N(D) at the diameters, m⁻³ mm⁻¹, and its standard deviation. */
  readonly concentration?: readonly [
    values: Float64Array | Float32Array,
    deviations: Float64Array | Float32Array,
  ];
  /** One for each radar. */
  readonly spectra?: readonly (FittedSpectrum | undefined)[];
}

/** Rows that are asked for one at a time, so that they need not fit into memory. */
export interface Retrieved {
  readonly quantities: readonly Described[];
  /** All flags, in the order of their bits. */
  readonly flags: readonly string[];
  /** Of each row. NaN where it has none. */
  readonly times: Float64Array;
  readonly heights: Float64Array;
  /** Only where a row has one. The others have ''. */
  readonly labels?: readonly string[];
  /** mm. Only where rows have a `concentration`. */
  readonly diameters?: readonly number[];
  /** The most that a row's `spectra` have. Only where rows have those. */
  readonly extent?: { readonly radars: number; readonly bins: number };
  /** What the rows were made from. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly stamp?: Stamp;
  /** Only whole rows are sure to have their N(D) and their spectra. */
  rowsAt(rows: Iterable<number>, areWhole: boolean): AsyncGenerator<RetrievedRow>;
}
