// What every reader of size distributions hands over.
import type { NetcdfFile } from '../netcdf/reader.ts';
import type { TextFile } from '../text/text-file.ts';
import type { Summary } from './summary.ts';

/** Limits in mm, ascending. */
export interface SizeClasses {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

export interface Measurement {
  /** N(D) in m⁻³ mm⁻¹, one for each class. Undefined, or with a NaN, if the record is missing. */
  readonly concentrations: ArrayLike<number> | undefined;
  /** The file's own, in dBZ. */
  readonly reflectivity?: number;
  /** How many of the record's particles a filter left out. */
  readonly filtered?: { readonly removed: number; readonly of: number };
}

export interface DsdRecord extends Measurement {
  /** Seconds since 1970 (UTC). Undefined only for the single record of a file without times. */
  readonly time: number | undefined;
  /** Missing for a cause that the reader has already put in the summary. */
  readonly damaged?: boolean;
}

export interface DsdSource {
  readonly classes: SizeClasses;
  /** In file order. */
  readonly records: Iterable<DsdRecord>;
}

export interface DsdFormat<File extends TextFile | NetcdfFile> {
  /** For messages. */
  readonly name: string;
  /** Undefined if the file is not of this format. */
  open(file: File, summary: Summary): DsdSource | undefined;
}
