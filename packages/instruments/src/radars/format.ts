import type { CfDataset, PlainFile, Series, TextFile } from '@dropspec/datasets';
import type { ObservationOptions, ObservedSpectrum, RadarProperties } from './observations.ts';
import type { TimeHeightFilter } from './time-height-filter.ts';

export interface ReadingOptions extends ObservationOptions {
  /** Those that this package cannot know, as that of dropspec's own results. */
  readonly moreFormats?: readonly ObservationFormat<CfDataset>[];
}

export interface ReadingContext extends Pick<Series, 'summary' | 'clock' | 'warn'> {
  readonly options: ReadingOptions;
  readonly selection: TimeHeightFilter;
  /** Takes each spectrum as it is read, with what holds for its radar where that differs within the file. */
  readonly keep: (spectrum: ObservedSpectrum, own?: RadarProperties) => void;
}

export interface ObservationFormat<File extends TextFile | PlainFile> {
  /** Whose file it is, if that fixes the unit and the sign: "an MRR's". */
  readonly owner?: string;
  readonly recognizes: (file: File, options: ObservationOptions) => boolean;
  /** Gives what holds for all of the file's spectra. */
  readonly read: (file: File, reading: ReadingContext) => RadarProperties | Promise<RadarProperties>;
}
