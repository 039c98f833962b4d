// A vertical wind from a CSV, or from a sonic anemometer's TOA5 or TOB1 table.
import { InputError, type Warn } from '@dropspec/common';
import { meanAndDeviation } from '@dropspec/physics';
import { LIMITS, type WindSeries } from '@dropspec/sweep';
import {
  type Clock,
  type CsvTable,
  describeHeader,
  findTable,
  ForeignFileError,
  type Header,
  lineError,
  type NumberReader,
  parseWritten,
  type Quantity,
  quote,
  type Row,
  type Series,
  stampColumns,
  stampReader,
  streamTextFile,
  type TextFile,
  timeOfDay,
  withSeries,
} from '@dropspec/datasets';
import { flaggedRows } from './flags.ts';
import { evenlySampled, type Sample } from './gaps.ts';
import { findUpdraft, hasUpdraft } from './titles.ts';
import { tob1AsText } from './tob1.ts';

/** Titles of columns, where those that would be found are not the right ones. */
export interface WindOptions {
  readonly column?: string;
  /** Or `none`. */
  readonly flagColumn?: string;
}

const ELAPSED: Quantity = {
  names: ['time', 'timestamp', 'elapsed time', 'unix time', 'epoch', 't'],
  units: { '': 1, s: 1, sec: 1, seconds: 1, ms: 1e-3, min: 60 },
};

/** m s⁻¹. The strongest updrafts in storms reach about 70; fill values start at 99. */
const MAX_UPDRAFT = 90;
/** m s⁻¹. A record that strays this far from calm is more likely in another unit. */
const UNUSUAL_RMS = 15;
const MAX_ROWS = LIMITS.windSamples;
const DAY = 86_400;
/** As in 1716217200,05. Read as a plain number, it may have either decimal mark. */
const UNIX_SECONDS = /^\d{10}(?:[.,]\d+)?$/;

function hasTime(header: Header): boolean {
  return stampColumns(header).length > 0 || Boolean(header.find(ELAPSED));
}

/** Reads dates and times, times of day, or plain seconds, whichever the first row has. */
function secondsReader(table: CsvTable, numberAt: NumberReader, clock: Clock): (row: Row) => number {
  const [{ cells }] = table.rows();
  const elapsed = table.header.find(ELAPSED);
  const titled = stampColumns(table.header);
  const stamps = titled.length === 0 && elapsed ? [elapsed] : titled;
  const text = stamps.map(({ index }) => cells[index]).join(' ');
  if (parseWritten(text)?.seconds !== undefined && !UNIX_SECONDS.test(text))
    return stampReader(table, stamps, clock);
  if (text.includes(':') && timeOfDay(text) !== undefined) {
    let last = 0;
    return (row) => {
      const seconds = timeOfDay(row.cells[stamps[0].index]) ?? NaN;
      return (last = seconds + DAY * Math.max(0, Math.round((last - seconds) / DAY)));
    };
  }
  return elapsed && !text.includes(':') ? (row) => numberAt(row, elapsed) : stampReader(table, stamps, clock);
}

function windTable(file: TextFile, { summary }: Series, column: string | undefined): CsvTable {
  const table = findTable(file, (header) => hasTime(header) && hasUpdraft(header, column), summary);
  if (table) return table;
  const updraft = column === undefined ? 'updraft_m_s (or w, or Uz)' : quote(column);
  throw new ForeignFileError(
    `${file.path}: no header has the columns time_s and ${updraft}; ${describeHeader(file)}. ` +
      "Check the titles and their units, or give the updraft's title as turbulence.column.",
  );
}

function readSamples(file: TextFile, series: Series, { column, flagColumn }: WindOptions): Sample[] {
  const { summary, clock } = series;
  const table = windTable(file, series, column);
  const { path, header } = table;
  const updraft = findUpdraft(table, column, summary);
  const numberAt = table.numberReader([updraft, header.find(ELAPSED)]);
  const timeOf = secondsReader(table, numberAt, clock);
  const samples = Array.from(table.rows(), (row, count) => {
    if (count === MAX_ROWS)
      throw lineError(path, row.line, `is past the limit of ${MAX_ROWS} samples. Use a shorter stretch.`);
    const time = timeOf(row);
    if (Number.isNaN(time))
      throw lineError(path, row.line, 'the time is missing. Fill it in, or delete the line.');
    return { path, line: row.line, time, updraft: numberAt(row, updraft) };
  });
  const isFlagged = flaggedRows(table, updraft, flagColumn, summary);
  return samples.map((sample, i) => {
    if (isFlagged(i)) summary.countAtLine('samples that the anemometer flags as bad', sample.line);
    return isFlagged(i) || Math.abs(sample.updraft) > MAX_UPDRAFT ? { ...sample, updraft: NaN } : sample;
  });
}

/** The samples of one file or of several consecutive ones, with short gaps filled. */
export function readWindFile(
  patterns: string | readonly string[],
  warn: Warn,
  options: WindOptions = {},
): Promise<WindSeries> {
  return withSeries(patterns, {}, warn, async (series) => {
    const files: Sample[][] = [];
    await series.forEachFile((file) => {
      const text = tob1AsText(file, series.summary) ?? streamTextFile(file);
      files.push(readSamples(text, series, options));
    });
    const samples = files.sort((a, b) => a[0].time - b[0].time).flat();
    if (samples.length < 2)
      throw new InputError(`${series.name}: is too short, with 1 sample. A wind needs at least 2.`);

    const wind = evenlySampled(samples, series.summary);
    const { mean, deviation } = meanAndDeviation(wind.updraft);
    const rms = Math.hypot(mean, deviation);
    if (rms > UNUSUAL_RMS)
      series.warn(`${series.name}: the updraft's root mean square is ${rms.toFixed(1)} m/s. Is it in m/s?`);
    return wind;
  });
}
