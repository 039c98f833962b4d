// DISDRODB. L2E has N(D) for every sensor, already filtered. The lower levels have the counts of any sensor, and a
// Parsivel's log10 N(D). Its first versions used the names of EPFL's loggers: RawData and FieldN.
import type { CfDataset, CfVariable } from '@dropspec/datasets';
import { classesFromWidths } from '../classes.ts';
import type { DsdContext, DsdFormat, Flag, Measurement, SizeClasses } from '../source.ts';
import { RD80_SPEEDS } from './class-tables.ts';
import { impactConverter } from './counts.ts';
import { countReader, logarithmReader } from './netcdf-counts.ts';
import {
  type ByRecord,
  concentrationReader,
  intervalReader,
  ownFigureReader,
  qualityReader,
  readSizes,
  recordReader,
  serialOf,
  timedRecords,
  worstFlag,
} from './netcdf-records.ts';
import { reportsDry } from './parsivel.ts';

const METHOD = 'velocity_method';

interface Axes {
  readonly time: CfVariable;
  readonly sizes: CfVariable;
  readonly classes: SizeClasses;
  readonly intervalOf: ByRecord<number | undefined>;
}

/** DISDRODB's own classification, where it is positive: snow or mixed precipitation, and hail. */
function notRainReader(file: CfDataset, time: CfVariable): ByRecord<Flag | undefined> {
  const readers = ['precipitation_type', 'flag_hail']
    .flatMap((name) => file.find(name) ?? [])
    .map((flags) => recordReader(flags, time, []));
  return (record) =>
    readers.some((read) => read(record)[0] > 0)
      ? { cause: 'that the file takes for snow or hail', isBad: false }
      : undefined;
}

function fromL2e(
  file: CfDataset,
  { time, sizes, intervalOf }: Axes,
  density: CfVariable,
): ByRecord<Measurement> {
  // N(D) is given twice: for the drops' terminal speed, which a radar sees, and for the speed that was measured.
  const method = Math.max(0, file.find(METHOD)?.texts().indexOf('theoretical_velocity') ?? 0);
  const fixed = { [METHOD]: [method, method + 1] as const };
  const densityOf = concentrationReader(density, time, sizes.dimensions, fixed);
  const figuresOf = ownFigureReader(time, file.find('Z'), undefined, fixed);
  const [qualityOf, notRainOf] = [qualityReader(file, time, density), notRainReader(file, time)];
  return (record) => ({
    concentrations: densityOf(record),
    ...figuresOf(record),
    interval: intervalOf(record),
    flag: worstFlag(qualityOf(record), notRainOf(record)),
  });
}

function fromL0(file: CfDataset, axes: Axes, context: DsdContext): ByRecord<Measurement> {
  const { time, sizes, classes, intervalOf } = axes;
  const sensor = file.attribute('sensor_name') ?? '';
  // For ARM's stations that variable is not the instrument's, but ARM's own N(D).
  const hasLogs = /parsivel/i.test(sensor) && file.attribute('data_source') !== 'ARM';
  const logs = hasLogs ? file.find('raw_drop_concentration', 'FieldN') : undefined;
  const ownOf = logs && logarithmReader(logs, time, sizes);
  const figuresOf = ownFigureReader(
    time,
    file.find('reflectivity_32bit', 'reflectivity_16bit', 'reflectivity', 'Z'),
    file.find('rainfall_rate_32bit', 'rain_rate_32bit', 'RI'),
  );
  if (ownOf && !file.find('raw_drop_number', 'RawData')) {
    const particles = file.find('number_particles', 'n_particles');
    const particlesOf = particles && recordReader(particles, time, []);
    return (record) => {
      const figures = figuresOf(record);
      const isDry = reportsDry(particlesOf?.(record)[0], figures.reflectivity);
      return {
        concentrations: isDry ? classes.lower.map(() => 0) : ownOf(record),
        ...figures,
        interval: intervalOf(record),
      };
    };
  }
  const counts = file.require('raw_drop_number', 'RawData');
  if (/^rd.?80$/i.test(sensor) && classes.lower.length === RD80_SPEEDS.length) {
    const [convert, countsOf] = [impactConverter(classes), recordReader(counts, time, sizes.dimensions)];
    return (record) => ({ ...convert(countsOf(record)), ...figuresOf(record), interval: intervalOf(record) });
  }
  return countReader(
    file,
    {
      ...axes,
      counts,
      speeds: file.require('velocity_bin_center'),
      sensor,
      figuresOf,
      ownOf,
      isUsuallySwapped: counts.name === 'RawData',
    },
    context,
  );
}

function classesIn(file: CfDataset, sizes: CfVariable): SizeClasses {
  if (!file.find('diameter_bin_lower'))
    return classesFromWidths(
      readSizes(sizes),
      readSizes(file.require('diameter_bin_width', 'diameter_bin_lower'), sizes),
    );
  const [lower, upper] = ['lower', 'upper'].map((end) =>
    readSizes(file.require(`diameter_bin_${end}`), sizes),
  );
  return { lower, upper };
}

export const disdrodb: DsdFormat<CfDataset> = {
  name: 'DISDRODB, from L0B to L2E',
  stamp: 'end',
  open(file, context) {
    const sizes = file.find('diameter_bin_center');
    if (!sizes) return undefined;
    const time = file.require('time');
    const classes = classesIn(file, sizes);
    const axes = {
      time,
      sizes,
      classes,
      intervalOf: intervalReader(file, 'sample_interval', 'measurement_interval'),
    };
    const density = file.find('drop_number_concentration');
    const measure = density ? fromL2e(file, axes, density) : fromL0(file, axes, context);
    return { classes, serial: serialOf(file), records: timedRecords(file, time, context.summary, measure) };
  },
};
