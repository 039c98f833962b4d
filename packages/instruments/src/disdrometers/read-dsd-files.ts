import { InputError, type Warn } from '@dropspec/common';
import { largestOf, type MeasuredDsd, smallestOf } from '@dropspec/sweep';
import {
  describeHeader,
  ForeignFileError,
  formatTime,
  isDataset,
  type CfDataset,
  type PlainFile,
  type SeriesReport,
  streamTextFile,
  Summary,
  type TextFile,
  withDataset,
  withSeries,
} from '@dropspec/datasets';
import { sourceOfArrays, type WrittenArrays } from './arrays.ts';
import { Collector } from './collect.ts';
import { NETCDF_FORMATS, TEXT_FORMATS } from './formats.ts';
import { meansOver, type Period } from './mean-over.ts';
import type { DsdOptions } from './options.ts';
import { inTimeOrder } from './overlaps.ts';
import { withPeriods } from './periods.ts';
import { implausibleRecordWarnings } from './plausibility.ts';
import type { DsdContext, DsdFormat, SizeClasses } from './source.ts';

async function collectFile(plain: PlainFile, context: DsdContext, collector: Collector): Promise<void> {
  const { path } = plain;
  function read<File extends TextFile | CfDataset>(
    file: File,
    formats: readonly DsdFormat<File>[],
    seen: string,
  ): void {
    for (const format of formats) {
      const source = format.open(file, context);
      if (source) return collector.add({ path, format: format.name, stamp: format.stamp }, source);
    }
    throw new ForeignFileError(
      `${path}: is not in a known layout of size distributions; ${seen}. ` +
        `Check its column titles and units, or convert it to one of these:\n` +
        formats.map(({ name }) => `  - ${name}`).join('\n'),
    );
  }
  if (isDataset(plain))
    return withDataset(plain, (netcdf) =>
      read(netcdf, NETCDF_FORMATS, plain.isZarr ? 'it is a Zarr store' : 'it is NetCDF'),
    );
  const text = streamTextFile(plain);
  read(text, TEXT_FORMATS, describeHeader(text));
}

function emptySelection(
  name: string,
  { from, to, meanOver }: DsdOptions,
  times: readonly number[],
): InputError {
  if (times.length === 0) return new InputError(`${name}: has no records. Check that it is the right file.`);
  const asked = [
    from !== undefined && `from ${formatTime(from)}`,
    to !== undefined && `up to ${formatTime(to)}`,
  ];
  return new InputError(
    `${name}: has no ${meanOver ? 'window that starts' : 'record'} ${asked.filter(Boolean).join(' ')}. ` +
      `Its records run from ${formatTime(smallestOf(times))} to ${formatTime(largestOf(times))}: choose times among those.`,
  );
}

function measuredDsd(
  { lower, upper }: SizeClasses,
  records: readonly Period[],
  assumed: readonly string[],
): MeasuredDsd {
  const concentrations = new Float64Array(records.length * lower.length);
  records.forEach(({ row }, i) => concentrations.set(row, i * lower.length));
  const classes = { lower: Float64Array.from(lower), upper: Float64Array.from(upper) };
  if (records[0].time === undefined) return { ...classes, concentrations };
  const column = (name: 'time' | 'start' | 'interval'): Float64Array =>
    Float64Array.from(records, (record) => record[name] ?? NaN);
  return {
    ...classes,
    concentrations,
    times: column('time'),
    periods: { starts: column('start'), lengths: column('interval'), assumed },
  };
}

function finished(series: SeriesReport, collector: Collector, options: DsdOptions): MeasuredDsd {
  const { name, summary } = series;
  const { removed, of } = collector.particles;
  if (removed > 0)
    summary.note(`${removed} of ${of} particles do not fall at the speed of rain, and are left out`);
  if (options.filter === 'speed' && of === 0 && !collector.entries.some(({ isCounted }) => isCounted))
    summary.note('there are no counts by size and speed, so nothing is filtered');
  if (options.area && !collector.takesArea)
    summary.note('there are no counts of a Thies, so area is not used');
  const timing = withPeriods(collector.entries, collector.times, options, summary);
  const entries = series.hasSeveralFiles ? inTimeOrder(timing.entries, summary) : timing.entries;
  for (const warning of implausibleRecordWarnings(entries, collector.classes))
    series.warn(`${name}: ${warning}.`);

  if (options.meanOver) for (const assumption of timing.assumed) summary.note(assumption);
  const records = options.meanOver ? meansOver(name, entries, options.meanOver, options, summary) : entries;
  if (records.length === 0) throw emptySelection(name, options, collector.times);
  return measuredDsd(collector.classes, records, options.meanOver ? [] : timing.assumed);
}

/** The size distributions in disdrometers' files or plain CSVs: one file in its own order, several in time order. */
export function readDsdFiles(
  patterns: string | readonly string[],
  warn: Warn,
  options: DsdOptions = {},
): Promise<MeasuredDsd> {
  return withSeries(patterns, options, warn, async (series) => {
    const { summary, clock } = series;
    const collector = new Collector(series, options);
    await series.forEachFile((file) => collectFile(file, { summary, clock, options }, collector));
    return finished(series, collector, options);
  });
}

/** Reads N(D) from lists in the sweep, which pass the checks that files do. */
export function readDsdArrays(arrays: WrittenArrays, warn: Warn, options: DsdOptions): MeasuredDsd {
  const series = { name: 'N(D)', summary: new Summary(), hasSeveralFiles: false, warn };
  const collector = new Collector(series, options);
  collector.add({ path: series.name, format: 'arrays' }, sourceOfArrays(arrays, series.summary));
  const dsd = finished(series, collector, options);
  if (series.summary.toString()) warn(`${series.name}: ${series.summary.toString()}.`);
  return dsd;
}
