import { InputError, type Warn } from '@dropspec/common';
import {
  isDataset,
  type PlainFile,
  streamTextFile,
  type TextFile,
  withDataset,
  withSeries,
} from '@dropspec/datasets';
import type { ObservationFormat, ReadingContext, ReadingOptions } from './format.ts';
import { BINARY_FORMATS, netcdfFormats, TEXT_FORMATS } from './formats.ts';
import type { Observations, RadarProperties } from './observations.ts';
import { timeHeightFilter } from './time-height-filter.ts';
import { type ObservationSeries, type ObservedFile, seriesOf } from './series.ts';
import { Spool } from './spool.ts';

async function readAs<File extends TextFile | PlainFile>(
  formats: readonly ObservationFormat<File>[],
  file: File,
  reading: ReadingContext,
): Promise<RadarProperties> {
  const { options } = reading;
  const { owner, read } = formats.find(({ recognizes }) => recognizes(file, options))!;
  if (owner && (options.spectrumUnit !== undefined || options.velocityPositive === 'up'))
    throw new InputError(
      `${file.path}: ${owner} file fixes its own unit and sign. Leave out --spectrum-unit and --velocity-positive.`,
    );
  return read(file, reading);
}

function readFile(file: PlainFile, reading: ReadingContext): Promise<RadarProperties> {
  const { moreFormats } = reading.options;
  if (isDataset(file))
    return withDataset(
      file,
      (netcdf) => readAs(netcdfFormats(moreFormats), netcdf, reading),
      () => reading.summary.count('files that are cut off, read as far as they go', file.path),
    );
  if (BINARY_FORMATS.some(({ recognizes }) => recognizes(file, reading.options)))
    return readAs(BINARY_FORMATS, file, reading);
  return readAs(TEXT_FORMATS, streamTextFile(file), reading);
}

/**
 * The Doppler spectra in these files, which are told apart by their content. There is at least one. With `isLazy`, only
 * their outlines are kept, and the files are read again for those that the caller needs.
 */
export async function openObservations(
  patterns: string | readonly string[],
  options: ReadingOptions,
  warn: Warn,
  isLazy: boolean = false,
): Promise<ObservationSeries> {
  let spool: Spool | undefined;
  const readAgain = (places: ReadonlySet<number>): Promise<void> =>
    withSeries(
      patterns,
      options,
      () => {},
      async (series) => {
        let place = 0;
        const keep: ReadingContext['keep'] = ({ values }) => {
          if (places.has(place)) spool!.hold(place, values);
          place++;
        };
        const selection = timeHeightFilter(series.name, options);
        await series.forEachFile(async (file) => {
          await readFile(file, { ...series, options, selection, keep });
        });
      },
    );
  try {
    return await withSeries(patterns, options, warn, async (series) => {
      spool?.close();
      const own = (spool = new Spool());
      const selection = timeHeightFilter(series.name, options);
      const files: ObservedFile[] = [];
      await series.forEachFile(async (file) => {
        const first = own.count;
        const radar = await readFile(file, {
          ...series,
          options,
          selection,
          keep: (spectrum, ofRadar) => own.add(file.path, spectrum, ofRadar, !isLazy || series.hasPipes),
        });
        files.push({ path: file.path, radar, first, end: own.count });
      });
      if (own.count > 0)
        return seriesOf(own, files, series.summary, options.severalRadars ?? false, readAgain);
      throw (
        selection.times.emptyError() ??
        selection.heights.emptyError() ??
        new InputError(`${series.name}: holds no spectra. Check that it is the right file.`)
      );
    });
  } catch (error) {
    spool?.close();
    throw error;
  }
}

/** The same, all in memory. */
export async function readObservations(...args: Parameters<typeof openObservations>): Promise<Observations> {
  const series = await openObservations(...args);
  try {
    return { ...series.radar, spectra: Array.from({ length: series.count }, (_, index) => series.at(index)) };
  } finally {
    series.close();
  }
}
