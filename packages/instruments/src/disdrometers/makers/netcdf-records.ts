// What the NetCDF files of all instruments share: records along a time axis, read a block at a time.
import { InputError } from '@dropspec/common';
import { toDecibels } from '@dropspec/physics';
import {
  CONCENTRATION_UNITS,
  factorFor,
  type Hyperslab,
  INTERVAL_UNITS,
  LENGTH_UNITS,
  type CfDataset,
  type CfVariable,
  qualityFlagsOf,
  RAIN_RATE_UNITS,
  readCfTimes,
  scaleOf,
  type Summary,
  worstOf,
} from '@dropspec/datasets';
import { checkClassCount } from '../classes.ts';
import type { DsdRecord, Flag, Measurement } from '../source.ts';

/** As in `60 s` or `1 minute`. */
const DURATION = /^\s*(\d+(?:\.\d*)?)\s*([a-z]*)\s*$/i;

const BLOCK_VALUES = 4 * 1024 * 1024;

/** Gives something of the record with this index. */
export type ByRecord<T> = (record: number) => T;

/** One size for each class, in mm, without the noise that float32 adds. Without a unit, it has that of `like`. */
export function readSizes(variable: CfVariable, like?: CfVariable): number[] {
  const scale = scaleOf(variable, LENGTH_UNITS, variable.attribute('units') ?? like?.attribute('units'));
  if (variable.shape.length !== 1)
    throw new InputError(`${variable.path}: ${variable.name} is not a list of sizes.`);
  checkClassCount(variable.path, variable.shape[0]);
  return Array.from(variable.read(), (size) => Number((size * scale).toPrecision(6)));
}

/** Gives one record's values of `variable`, with the dimensions `inner`. `fixed` picks from any others. */
export function recordReader(
  variable: CfVariable,
  time: CfVariable,
  inner: readonly string[],
  fixed: Hyperslab['ranges'] = {},
): ByRecord<Float64Array> {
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

/** From N(D) in any unit, or its logarithm, to m⁻³ mm⁻¹. */
export function concentrationDecoder(variable: CfVariable): (value: number) => number {
  const unit = variable.attribute('units') ?? '';
  const linear = unit.replace(/^\s*log_?10/i, '');
  const scale = scaleOf(variable, CONCENTRATION_UNITS, linear);
  // ARM marks a missing value with −9999, which not every variable declares.
  const toLinear = (value: number): number =>
    value === -9999 ? NaN : linear === unit ? value : value < -9.9 ? 0 : Math.exp(Math.LN10 * value);
  return (value) => scale * toLinear(value);
}

/** As `recordReader`, for N(D). It gives m⁻³ mm⁻¹. */
export function concentrationReader(...args: Parameters<typeof recordReader>): ByRecord<Float64Array> {
  const [decode, valuesOf] = [concentrationDecoder(args[0]), recordReader(...args)];
  return (record) => valuesOf(record).map(decode);
}

/** What the instrument made of a record, to check ours against. One in a unit that is not known checks nothing. */
export function ownFigureReader(
  time: CfVariable,
  reflectivity: CfVariable | undefined,
  rainRate: CfVariable | undefined,
  fixed?: Hyperslab['ranges'],
): ByRecord<Pick<Measurement, 'reflectivity' | 'rainRate'>> {
  const [zOf, rateOf] = [reflectivity, rainRate].map(
    (variable) => variable && recordReader(variable, time, [], fixed),
  );
  const unit = reflectivity?.attribute('units') ?? '';
  const isLinear = /^mm/i.test(unit) || (unit === '' && reflectivity?.name === 'moment6');
  const rateScale = factorFor(rainRate?.attribute('units') ?? '', RAIN_RATE_UNITS) ?? NaN;
  return (record) => {
    const z = zOf?.(record)[0] ?? NaN;
    return { reflectivity: isLinear ? toDecibels(z) : z, rainRate: rateScale * (rateOf?.(record)[0] ?? NaN) };
  };
}

/** The interval in s, from the first of these variables or global attributes, such as "60 seconds", that has one. */
export function intervalReader(file: CfDataset, ...names: string[]): ByRecord<number | undefined> {
  const variable = file.find(...names);
  const values = variable?.read().map((value) => value * scaleOf(variable, INTERVAL_UNITS)) ?? [];
  const [, number, unit = ''] =
    DURATION.exec(names.map((name) => file.attribute(name)).find(Boolean) ?? '') ?? [];
  const stated = Number(number) * (factorFor(unit, INTERVAL_UNITS) ?? NaN);
  return (record) => [values[values.length > 1 ? record : 0], stated].find((seconds) => seconds > 0);
}

/** What the file's quality flags say of a variable's values in each record. */
export function qualityReader(
  file: CfDataset,
  time: CfVariable,
  variable: CfVariable,
): ByRecord<Flag | undefined> {
  const [along] = time.dimensions;
  const readers = qualityFlagsOf(file, variable)
    .filter(({ variable: { dimensions } }) => dimensions.includes(along))
    .map(({ variable: flags, qualityOf }) => {
      const flagsOf = recordReader(
        flags,
        time,
        flags.dimensions.filter((name) => name !== along),
      );
      return (record: number) => Array.from(flagsOf(record), qualityOf);
    });
  return (record) => {
    const quality = worstOf(readers.flatMap((read) => read(record)));
    return quality === 'good'
      ? undefined
      : { cause: `that the file flags as ${quality}`, isBad: quality === 'bad' };
  };
}

/** The first that makes a record missing, or else the first. */
export function worstFlag(...flags: (Flag | undefined)[]): Flag | undefined {
  return flags.find((flag) => flag?.isBad) ?? flags.find(Boolean);
}

export function serialOf(file: CfDataset): string | undefined {
  return ['serial_number', 'sensor_serial_number', 'instrument_pid', 'station_name']
    .map((name) => file.attribute(name))
    .find(Boolean);
}

/** CF's bounds of the time, if it has them, give each record's start and length. */
export function* timedRecords(
  file: CfDataset,
  time: CfVariable,
  summary: Summary,
  measure: ByRecord<Measurement>,
): Generator<DsdRecord> {
  if (time.shape.length !== 1)
    throw new InputError(`${time.path}: ${time.name} is not an axis. Save the file with a time dimension.`);
  const bounds = file.find(time.attribute('bounds') ?? 'time_bounds');
  const ends =
    bounds?.shape.join() === `${time.shape[0]},2`
      ? readCfTimes({ ...bounds, attribute: (name) => bounds.attribute(name) ?? time.attribute(name) })
      : [];
  for (const [record, seconds] of readCfTimes(time).entries()) {
    const [start, interval] = [ends[2 * record], ends[2 * record + 1] - ends[2 * record]];
    if (Number.isNaN(seconds)) summary.count('records without a time, left out', `index ${record}`);
    else yield { time: seconds, ...measure(record), ...(interval > 0 && { start, interval }) };
  }
}
