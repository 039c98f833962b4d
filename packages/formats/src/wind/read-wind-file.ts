import { meanAndDeviation } from '@dropspec/physics';
import { InputError, type Warn, type WindSeries } from '@dropspec/sweep';
import type { Quantity, TableColumn } from '../text/header.ts';
import { readTable, type Row, type Table } from '../text/table.ts';
import { lineError, loadTextFile } from '../text/text-file.ts';
import { parseTime, timeProblem } from '../text/times.ts';
import { samplingRate } from './sampling-rate.ts';

const TIME: Quantity = {
  names: ['time', 'timestamp', 't'],
  units: { '': 1, s: 1, sec: 1, seconds: 1, ms: 1e-3, min: 60 },
};
const UPDRAFT: Quantity = {
  names: ['updraft', 'updraught', 'w'],
  units: { '': 1, 'm/s': 1, 'cm/s': 0.01, 'km/h': 1 / 3.6 },
};

/** m s⁻¹. The strongest updrafts in storms reach about 70; fill values start at 99. */
const MAX_UPDRAFT = 90;
/** m s⁻¹. A record that strays this far from calm is more likely in another unit. */
const UNUSUAL_RMS = 15;

/** Reads seconds or, from an anemometer's dates and times, the seconds since the first. */
function secondsReader(table: Table, column: TableColumn): (row: Row) => number {
  let start: number | undefined;
  return (row) => {
    const text = row.cells[column.index];
    if (!text.includes(':')) return table.number(row, column);
    const time = parseTime(text);
    if (time === undefined) throw lineError(table.path, row.line, timeProblem(text));
    return Math.round((time - (start ??= time)) * 1e6) / 1e6;
  };
}

export function readWindFile(path: string, warn: Warn): WindSeries {
  const table = readTable(
    loadTextFile(path),
    (header) => Boolean(header.find(TIME) && header.find(UPDRAFT)),
    'time_s and updraft_m_s',
  );
  const [timeColumn, updraftColumn] = [TIME, UPDRAFT].flatMap(
    (quantity) => table.header.find(quantity) ?? [],
  );
  const timeOf = secondsReader(table, timeColumn);
  const lines: number[] = [];
  const times: number[] = [];
  const updrafts: number[] = [];
  const refuse = (row: Row, cause: string): InputError =>
    lineError(path, row.line, `${cause}. Fill the gap, or use a stretch without one.`);
  for (const row of table.rows()) {
    const time = timeOf(row);
    const updraft = table.number(row, updraftColumn);
    if (Number.isNaN(time)) throw refuse(row, 'the time is missing');
    if (Number.isNaN(updraft)) throw refuse(row, 'the updraft is missing');
    if (Math.abs(updraft) > MAX_UPDRAFT)
      throw refuse(
        row,
        `an updraft of ${updraft} m/s is beyond ±${MAX_UPDRAFT}: a fill value, or a wrong unit`,
      );
    lines.push(row.line);
    times.push(time);
    updrafts.push(updraft);
  }
  if (times.length < 2)
    throw new InputError(`${path}: is too short, with 1 sample. A wind needs at least 2.`);

  const rate = samplingRate(times, (index, message) => lineError(path, lines[index], message));
  const { mean, deviation } = meanAndDeviation(updrafts);
  const rms = Math.hypot(mean, deviation);
  if (rms > UNUSUAL_RMS)
    warn(`${path}: the updraft's root mean square is ${rms.toFixed(1)} m/s. Is it in m/s?`);
  return { samplingRate: rate, updraft: Float64Array.from(updrafts) };
}
