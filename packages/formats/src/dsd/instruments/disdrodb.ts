// DISDRODB. L2E has N(D) for every sensor. L0B and L0C have a Parsivel's log10 N(D), and the counts of any sensor.
import { InputError } from '@dropspec/sweep';
import type { NetcdfFile, NetcdfVariable } from '../../netcdf/reader.ts';
import { quote } from '../../text/text-file.ts';
import type { DsdFormat, Measurement, SizeClasses } from '../source.ts';
import { RD80_SPEEDS } from './class-tables.ts';
import { unknownInterval } from './clocks.ts';
import { type CountConverter, impactConverter, matrixConverter, PARSIVEL, THIES } from './counts.ts';
import { readSizes, recordReader, timedRecords } from './netcdf-records.ts';
import { fromLogarithms, reportsDry } from './parsivel.ts';

const SIZE = 'diameter_bin_center';
const SPEED = 'velocity_bin_center';
const METHOD = 'velocity_method';

type Measure = (record: number) => Measurement;

function fromL2e(file: NetcdfFile, time: NetcdfVariable, density: NetcdfVariable): Measure {
  // N(D) is given twice: for the drops' terminal speed, which a radar sees, and for the speed that was measured.
  const method = Math.max(0, file.find(METHOD)?.texts().indexOf('theoretical_velocity') ?? 0);
  const fixed = { [METHOD]: [method, method + 1] as const };
  const densityOf = recordReader(density, time, [SIZE], fixed);
  const own = file.find('Z');
  const ownOf = own && recordReader(own, time, [], fixed);
  return (record) => ({ concentrations: densityOf(record), reflectivity: ownOf?.(record)[0] });
}

function converterFor(file: NetcdfFile, classes: SizeClasses): CountConverter {
  const sensor = file.attribute('sensor_name') ?? '';
  if (/^rd.?80$/i.test(sensor) && classes.lower.length === RD80_SPEEDS.length)
    return impactConverter(classes);
  const optical = /parsivel/i.test(sensor) ? PARSIVEL : /lpm/i.test(sensor) ? THIES : undefined;
  if (optical) return matrixConverter(optical, classes, [...file.require(SPEED).read()], 'speed');
  throw new InputError(
    `${file.path}: the sampling area of the sensor ${quote(sensor)} is not known. Use its L2E product.`,
  );
}

function fromCounts(
  file: NetcdfFile,
  time: NetcdfVariable,
  counts: NetcdfVariable,
  classes: SizeClasses,
): Measure {
  const convert = converterFor(file, classes);
  const countsOf = recordReader(counts, time, counts.dimensions.includes(SPEED) ? [SIZE, SPEED] : [SIZE]);
  const intervals = file.find('sample_interval')?.read() ?? [Number(file.attribute('measurement_interval'))];
  if (!intervals.some((interval) => interval > 0)) throw unknownInterval(file.path);
  return (record) => {
    const interval = intervals[intervals.length > 1 ? record : 0];
    return interval > 0 ? convert(countsOf(record), interval) : { concentrations: undefined };
  };
}

function fromL0(file: NetcdfFile, time: NetcdfVariable, classes: SizeClasses): Measure {
  const logs = /parsivel/i.test(file.attribute('sensor_name') ?? '')
    ? file.find('raw_drop_concentration')
    : undefined;
  const counts = logs ? file.find('raw_drop_number') : file.require('raw_drop_number');
  const logsOf = logs && recordReader(logs, time, [SIZE]);
  const counted = counts && fromCounts(file, time, counts, classes);
  const own = file.find('reflectivity_32bit', 'reflectivity_16bit', 'reflectivity', 'Z');
  const ownOf = own && recordReader(own, time, []);
  const particles = logs && file.find('number_particles');
  const particlesOf = particles && recordReader(particles, time, []);
  return (record) => {
    const reflectivity = ownOf?.(record)[0];
    if (reportsDry(particlesOf?.(record)[0], reflectivity))
      return { concentrations: classes.lower.map(() => 0) };
    const concentrations = logsOf && fromLogarithms([...logsOf(record)]);
    // Where a station did not log N(D), the archive fills it with NaN or with zeros.
    const total = concentrations?.reduce((sum, value) => sum + value) ?? NaN;
    const logged = total > 0 || (total === 0 && (reflectivity ?? 0) < 0);
    return { ...(logged || !counted ? { concentrations } : counted(record)), reflectivity };
  };
}

export const disdrodb: DsdFormat<NetcdfFile> = {
  name: 'DISDRODB L0B, L0C or L2E',
  open(file, summary) {
    if (!file.find(SIZE)) return undefined;
    const [lower, upper] = ['lower', 'upper'].map((end) => readSizes(file.require(`diameter_bin_${end}`)));
    const classes = { lower, upper };
    const time = file.require('time');
    const density = file.find('drop_number_concentration');
    const measure = density ? fromL2e(file, time, density) : fromL0(file, time, classes);
    return { classes, records: timedRecords(time, summary, measure) };
  },
};
