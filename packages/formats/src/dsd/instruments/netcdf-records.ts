// What the NetCDF files of all instruments share: records along a time axis, read a block at a time.
import { InputError } from '@dropspec/sweep';
import { readCfTimes } from '../../netcdf/cf-times.ts';
import type { NetcdfVariable, Selection } from '../../netcdf/reader.ts';
import { titleKey } from '../../text/header.ts';
import { quote } from '../../text/text-file.ts';
import { checkClassCount } from '../classes.ts';
import { LENGTH_UNITS } from '../csv-columns.ts';
import type { DsdRecord, Measurement } from '../source.ts';
import type { Summary } from '../summary.ts';

const BLOCK_VALUES = 4 * 1024 * 1024;

/** One size for each class, in mm, without the noise that float32 adds. */
export function readSizes(variable: NetcdfVariable): number[] {
  const unit = variable.attribute('units') ?? '';
  const scale = Object.entries(LENGTH_UNITS).find(([name]) => name === titleKey(unit))?.[1];
  if (scale === undefined || variable.shape.length !== 1)
    throw new InputError(
      `${variable.path}: ${variable.name} (${quote(unit)}) is not a list of sizes. Give it in mm.`,
    );
  checkClassCount(variable.path, variable.shape[0]);
  return Array.from(variable.read(), (size) => Number((size * scale).toPrecision(6)));
}

/** Gives one record's values of `variable`, with the dimensions `inner`. `fixed` picks from any others. */
export function recordReader(
  variable: NetcdfVariable,
  time: NetcdfVariable,
  inner: readonly string[],
  fixed: Selection['ranges'] = {},
): (record: number) => Float64Array {
  const [along] = time.dimensions;
  const size = inner.reduce(
    (cells, name) => cells * (variable.shape[variable.dimensions.indexOf(name)] || 1),
    1,
  );
  const perBlock = Math.ceil(BLOCK_VALUES / size);
  let start = -Infinity;
  let block: Float64Array = new Float64Array(0);
  return (record) => {
    if (record < start || record >= start + perBlock) {
      start = record - (record % perBlock);
      const ranges = { ...fixed, [along]: [start, Math.min(start + perBlock, time.shape[0])] as const };
      block = variable.read({ ranges, order: [along, ...inner] });
    }
    return block.subarray((record - start) * size, (record - start + 1) * size);
  };
}

export function* timedRecords(
  time: NetcdfVariable,
  summary: Summary,
  measure: (record: number) => Measurement,
): Generator<DsdRecord> {
  if (time.shape.length !== 1)
    throw new InputError(`${time.path}: ${time.name} is not an axis. Save the file with a time dimension.`);
  for (const [record, seconds] of readCfTimes(time).entries()) {
    if (Number.isNaN(seconds)) summary.count('records without a time, left out', `index ${record}`);
    else yield { time: seconds, ...measure(record) };
  }
}
