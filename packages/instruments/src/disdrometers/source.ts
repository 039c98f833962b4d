// What every reader of size distributions hands over.
import type { CfDataset, SeriesContext, TextFile } from '@dropspec/datasets';
import type { DsdOptions, Stamp } from './options.ts';

/** Limits in mm, ascending. */
export interface SizeClasses {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

export interface Measurement {
  /** N(D) in m⁻³ mm⁻¹, one for each class. Undefined, or with a NaN, if the record is missing. */
  readonly concentrations: ArrayLike<number> | undefined;
  /** Set where they come from counts, and are still to be divided by the interval in seconds. */
  readonly isCounted?: boolean;
  /** The record's length as the file states it, s. */
  readonly interval?: number;
  /** The time, s, over which the counts would give the instrument's own N(D). */
  readonly exposure?: number;
  /** The area, cm², that the counts were divided by, where it differs from one instrument to the next. */
  readonly area?: number;
  /** The file's own, in dBZ and in mm h⁻¹. */
  readonly reflectivity?: number;
  readonly rainRate?: number;
  /** How many of the record's particles a filter left out. */
  readonly filtered?: { readonly removed: number; readonly of: number };
  readonly flag?: Flag;
}

/** What the file itself says against a record. */
export interface Flag {
  /** Ends "records …", as in "with dirty optics". */
  readonly cause: string;
  /** If not, the record is kept, with a warning. */
  readonly isBad: boolean;
}

export interface DsdRecord extends Measurement {
  /** Seconds since 1970 (UTC). Undefined only for the single record of a file without times. */
  readonly time: number | undefined;
  /** When it began, if the file says that too. */
  readonly start?: number;
  /** Missing for a cause that the reader has already put in the summary. */
  readonly damaged?: boolean;
}

export interface DsdSource {
  readonly classes: SizeClasses;
  /** Tells it from another instrument of the same kind, as a serial number does. */
  readonly serial?: string;
  /** In file order. */
  readonly records: Iterable<DsdRecord>;
}

export interface DsdContext extends SeriesContext {
  readonly options: DsdOptions;
}

export interface DsdFormat<File extends TextFile | CfDataset> {
  /** For messages. */
  readonly name: string;
  /** Which end of a record its time marks. Undefined where the format does not say, which is taken for the start. */
  readonly stamp?: Stamp;
  /** Undefined if the file is not of this format. */
  open(file: File, context: DsdContext): DsdSource | undefined;
}
