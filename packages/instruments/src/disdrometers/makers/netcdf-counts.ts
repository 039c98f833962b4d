// An optical disdrometer's counts by size and speed, in the NetCDF of any network.
import { InputError } from '@dropspec/common';
import {
  CONCENTRATION_UNITS,
  type CfDataset,
  type CfVariable,
  quote,
  readCfTimes,
  scaleOf,
  SPEED_UNITS,
} from '@dropspec/datasets';
import { guessIntervals } from '../guess-intervals.ts';
import { momentTaker } from '../moments.ts';
import type { DsdContext, Measurement, SizeClasses } from '../source.ts';
import { type MatrixLayout, matrixConverter, PARSIVEL, type Sensor, THIES } from './counts.ts';
import {
  type ByRecord,
  concentrationReader,
  qualityReader,
  recordReader,
  worstFlag,
} from './netcdf-records.ts';
import { fromLogarithms, LARGEST_LOG, statusFlag } from './parsivel.ts';

/** dB. Empirical: the right way round, rain is within 2 dB of the instrument's Z, and the other way over 30 dB off. */
const [FITS, IS_FAR_OFF] = [3, 10];
const RECORDS_THAT_SHOW_THE_AXES = 25;

export interface CountVariables {
  readonly time: CfVariable;
  readonly counts: CfVariable;
  /** The centres of the size and of the speed classes. */
  readonly sizes: CfVariable;
  readonly speeds: CfVariable;
  readonly classes: SizeClasses;
  /** Text that names the kind of sensor. */
  readonly sensor: string;
  readonly intervalOf: ByRecord<number | undefined>;
  readonly figuresOf: ByRecord<Pick<Measurement, 'reflectivity' | 'rainRate'>>;
  /** The instrument's own N(D), where the record has one. */
  readonly ownOf?: ByRecord<ArrayLike<number> | undefined>;
}

function sensorNamed(path: string, name: string): Sensor {
  if (/parsivel/i.test(name)) return PARSIVEL;
  if (/thies|l[pn]m/i.test(name)) return THIES;
  throw new InputError(
    `${path}: the sampling area of the sensor ${quote(name)} is not known. Use a product that has N(D), such as DISDRODB's L2E.`,
  );
}

/** A Parsivel's field 90. Early archives label it as linear, so where the unit says so, the values must agree. */
export function logarithmReader(
  variable: CfVariable,
  time: CfVariable,
  sizes: CfVariable,
): ByRecord<ArrayLike<number>> {
  const unit = variable.attribute('units') ?? '';
  const isLinear = unit !== '' && !/log/i.test(unit) && variable.read().some((value) => value > LARGEST_LOG);
  if (isLinear) return concentrationReader(variable, time, sizes.dimensions);
  const scale = scaleOf(variable, CONCENTRATION_UNITS, unit.replace(/log_?(?:10)?/i, ''));
  const logsOf = recordReader(variable, time, sizes.dimensions);
  return (record) => fromLogarithms([...logsOf(record)]).map((value) => value * scale);
}

/** Whether only the transposed matrix gives the instrument's own reflectivity. Both Cloudnet and disdroDL have had that. */
function isTransposed(
  { time, intervalOf, figuresOf }: CountVariables,
  layout: MatrixLayout,
  countsOf: ByRecord<Float64Array>,
): boolean {
  if (layout.speeds.length !== layout.classes.lower.length) return false;
  const times = readCfTimes(time);
  const rainy = [...times.keys()].filter((record) => (figuresOf(record).reflectivity ?? NaN) > -9);
  const sample = rainy.filter((_, i) => i % Math.ceil(rainy.length / RECORDS_THAT_SHOW_THE_AXES) === 0);
  const guesses = guessIntervals(times.filter(Number.isFinite), 'end');
  const momentsOf = momentTaker(layout.classes);
  const [labelled, transposed] = (['speed', 'size'] as const).map((fastest) => {
    const convert = matrixConverter({ ...layout, fastest }, 'none');
    const misfits = sample.map((record) => {
      const seconds = intervalOf(record) ?? (guesses.get(times[record]) || 60);
      const concentrations = Float64Array.from(
        convert(countsOf(record)).concentrations ?? [],
        (value) => value / seconds,
      );
      return Math.abs(momentsOf(concentrations).reflectivity - (figuresOf(record).reflectivity ?? NaN));
    });
    const sorted = misfits.filter(Number.isFinite).sort((a, b) => a - b);
    return sorted[sorted.length >> 1];
  });
  return transposed < FITS && labelled > IS_FAR_OFF;
}

function statusReader(file: CfDataset, time: CfVariable, sensor: Sensor): ByRecord<Measurement['flag']> {
  const status =
    sensor === PARSIVEL
      ? file.find('sensor_status', 'state_sensor')
      : file.find('laser_status', 'status_laser');
  const statusOf = status && recordReader(status, time, []);
  // A Thies has 1 for a laser that is off, where a Parsivel has 3.
  return (record) => statusFlag((statusOf?.(record)[0] ?? 0) * (sensor === PARSIVEL ? 1 : 3));
}

export function countReader(
  file: CfDataset,
  variables: CountVariables,
  { options, summary }: DsdContext,
): ByRecord<Measurement> {
  const { time, counts, sizes, speeds, classes, intervalOf, figuresOf, ownOf } = variables;
  const sensor = sensorNamed(file.path, variables.sensor);
  const scale = scaleOf(speeds, SPEED_UNITS);
  const layout = {
    sensor,
    classes,
    speeds: Array.from(speeds.read(), (speed) => Number((speed * scale).toPrecision(6))),
    fastest: 'speed',
  } as const;
  const countsOf = recordReader(counts, time, [...sizes.dimensions, ...speeds.dimensions]);
  const transposed = isTransposed(variables, layout, countsOf);
  if (transposed)
    summary.note(
      `the axes of ${counts.name} are swapped against their labels, as the instrument's own reflectivity shows, and are read so`,
    );
  const convert = matrixConverter({ ...layout, fastest: transposed ? 'size' : 'speed' }, options.filter);
  const [statusOf, qualityOf] = [statusReader(file, time, sensor), qualityReader(file, time, counts)];
  return (record) => {
    const own = ownOf?.(record);
    // Where a station did not log N(D), an archive fills it with NaN or with zeros.
    const isLogged = own && Array.from(own).reduce((sum, value) => sum + value) > 0;
    return {
      ...convert(countsOf(record), isLogged ? own : undefined),
      ...figuresOf(record),
      interval: intervalOf(record),
      flag: worstFlag(statusOf(record), qualityOf(record)),
    };
  };
}
