// What the NetCDF files that radars write have in common: records in time, each with a value at every gate.
import { InputError } from '@dropspec/common';
import { type CfDataset, type CfVariable, isFillValue } from '@dropspec/datasets';
import { quantile } from '@dropspec/physics';
import type { ReadingContext } from './format.ts';
import { decimal } from './netcdf-radar.ts';

export const lengthAlong = ({ shape, dimensions }: CfVariable, dimension: string): number =>
  shape[dimensions.indexOf(dimension)];

/** A float32 becomes the decimal that it stands for. Undefined unless it is above 0. */
export function positive(value: number | undefined): number | undefined {
  return value !== undefined && value > 0 && value < Infinity ? decimal(value) : undefined;
}

/** The usual step between values, which a gap does not move. */
export function stepOf(values: Float64Array): number | undefined {
  const steps = Array.from(values, (value, i) => value - values[i - 1]).filter((step) => step > 0);
  return positive(quantile(steps, 0.5));
}

/** A setting has one value, or one for each record, as it does once files are joined. NaN where there is none. */
export function byRecord(variable: CfVariable | undefined, unit?: string): (record: number) => number {
  if (!variable) return () => NaN;
  const written = variable.read();
  const values = (unit ? variable.readIn(unit) : written).map((value, i) =>
    isFillValue(written[i]) ? NaN : value,
  );
  const isTimed = variable.dimensions.includes('time') && lengthAlong(variable, 'time') === values.length;
  return (record) => values[isTimed ? record : 0] ?? NaN;
}

/** Reads one record's values by gate. Undefined if the variable is missing, or has other dimensions. */
export function byGate(variable: CfVariable | undefined): ((record: number) => Float64Array) | undefined {
  if (!variable?.dimensions.includes('range')) return undefined;
  if (variable.dimensions.some((name) => name !== 'time' && name !== 'range')) return undefined;
  return (record) => variable.read({ ranges: { time: [record, record + 1] }, order: ['range'] });
}

/** As `byGate`, for a variable that the spectra cannot do without. */
export function requireByGate(file: CfDataset, ...names: string[]): (record: number) => Float64Array {
  const variable = file.require(...names);
  const read = byGate(variable);
  if (read) return read;
  throw new InputError(
    `${file.path}: ${variable.name} does not have the dimensions (time, range). Use the file as the radar wrote it.`,
  );
}

export interface Records<Loaded> {
  /** Seconds since 1970, and m above the radar. */
  readonly times: Float64Array;
  readonly heights: Float64Array;
  /** Reads all that these gates of a record need, so that damage shows before any of them is kept. */
  readonly load: (record: number, gates: readonly number[]) => Loaded;
  readonly use: (loaded: Loaded, record: number, gate: number) => void;
}

/** Visits the gates that were asked for, one record at a time. A damaged record is left out, unless all are. */
export function forEachGate<Loaded>(
  { path }: CfDataset,
  { selection, summary }: ReadingContext,
  { times, heights, load, use }: Records<Loaded>,
): void {
  const gates = [...heights.keys()].filter(
    (gate) => !Number.isNaN(heights[gate]) && selection.heights.includes(heights[gate]),
  );
  let damage: InputError | undefined;
  let hasSound = false;
  for (const [record, time] of times.entries()) {
    const where = `record ${record + 1} of ${path}`;
    if (Number.isNaN(time)) summary.count('records without a time, left out', where);
    if (Number.isNaN(time) || !selection.times.includes(time) || gates.length === 0) continue;
    let loaded: Loaded;
    try {
      loaded = load(record, gates);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      damage ??= error;
      summary.count('cut or damaged records, left out', where);
      continue;
    }
    hasSound = true;
    for (const gate of gates) use(loaded, record, gate);
  }
  if (damage && !hasSound) throw damage;
}
