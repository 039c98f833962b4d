// A vertical wind from a CSV, or from a sonic anemometer's TOA5 table.
import { InputError, type Warn } from '@dropspec/common';
import { meanAndDeviation } from '@dropspec/physics';
import { LIMITS, type WindSeries } from '@dropspec/sweep';
import {
  type Clock,
  type CsvTable,
  type Header,
  lineError,
  type NumberReader,
  parseWritten,
  type Quantity,
  readTable,
  type Row,
  type Series,
  stampColumns,
  stampReader,
  streamTextFile,
  type TextFile,
  timeOfDay,
  withSeries,
} from '@dropspec/datasets';
import { evenlySampled, type Sample } from './gaps.ts';

const ELAPSED: Quantity = {
  names: ['time', 'timestamp', 'elapsed time', 'unix time', 'epoch', 't'],
  units: { '': 1, s: 1, sec: 1, seconds: 1, ms: 1e-3, min: 60 },
};
const UPDRAFT: Quantity = {
  names: ['updraft', 'updraught', 'w', 'Uz', 'vertical wind'],
  units: { '': 1, 'm/s': 1, 'cm/s': 0.01, 'mm/s': 1e-3, 'km/h': 1 / 3.6 },
};
/** Campbell's diagnostic word, as in diag_csat and diag_sonic. */
const DIAGNOSTIC = /^diag(?:nostic)?(?:[ _]?(?:csat|sonic).*)?$/i;
/** A CSAT3 counts its samples in the lower 12 bits of that word, and has its warnings above. */
const FIRST_WARNING_BIT = 4096;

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

function readSamples(file: TextFile, { summary, clock }: Series): Sample[] {
  const isHeader = (header: Header): boolean => hasTime(header) && Boolean(header.find(UPDRAFT));
  const table = readTable(file, isHeader, 'time_s and updraft_m_s (or w, or Uz)', summary);
  const { path, header } = table;
  const updraftColumn = header.find(UPDRAFT)!;
  const numberAt = table.numberReader([updraftColumn, header.find(ELAPSED)]);
  const timeOf = secondsReader(table, numberAt, clock);
  const diagnostic = header.titles.findIndex((title) => DIAGNOSTIC.test(title));
  const words: number[] = [];
  const samples = Array.from(table.rows(), (row, count) => {
    if (count === MAX_ROWS)
      throw lineError(path, row.line, `is past the limit of ${MAX_ROWS} samples. Use a shorter stretch.`);
    const time = timeOf(row);
    if (Number.isNaN(time))
      throw lineError(path, row.line, 'the time is missing. Fill it in, or delete the line.');
    words.push(Number(row.cells[diagnostic] ?? 0));
    return { path, line: row.line, time, updraft: numberAt(row, updraftColumn) };
  });
  // Most programs keep only the warnings, so that 0 is a good sample.
  const firstBad = 2 * words.filter((word) => word === 0).length > words.length ? 1 : FIRST_WARNING_BIT;
  return samples.map((sample, i) => {
    const isFlagged = Math.abs(words[i]) >= firstBad;
    if (isFlagged) summary.countAtLine('samples that the anemometer flags as bad', sample.line);
    return isFlagged || Math.abs(sample.updraft) > MAX_UPDRAFT ? { ...sample, updraft: NaN } : sample;
  });
}

/** The samples of one file or of several consecutive ones, with short gaps filled. */
export function readWindFile(patterns: string | readonly string[], warn: Warn): Promise<WindSeries> {
  return withSeries(patterns, {}, warn, async (series) => {
    const files: Sample[][] = [];
    await series.forEachFile((file) => void files.push(readSamples(streamTextFile(file), series)));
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
