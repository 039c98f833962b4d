// An optical disdrometer's counts by size and speed, in the NetCDF of any network.
import { InputError } from '@dropspec/common';
import {
  CONCENTRATION_UNITS,
  type CfDataset,
  type CfVariable,
  quote,
  scaleOf,
  SPEED_UNITS,
} from '@dropspec/datasets';
import type { DsdContext, Measurement, SizeClasses } from '../source.ts';
import { type CountedRecords, fastestAxis } from './count-axes.ts';
import { matrixConverter, NOMINAL_THIES_AREA, PARSIVEL, type Sensor, thiesSensor } from './counts.ts';
import {
  type ByRecord,
  concentrationReader,
  qualityReader,
  recordReader,
  worstFlag,
} from './netcdf-records.ts';
import { fromLogarithms, LARGEST_LOG, statusFlag } from './parsivel.ts';

/** cm². A figure outside this is a placeholder, or of something else. */
const THIES_AREAS = { least: 30, most: 60 };
const AREA_NAMES = ['sampling_area', 'measuring_area', 'effective_area', 'sensor_area'];

export interface CountVariables extends CountedRecords {
  /** The centres of the size and of the speed classes. */
  readonly sizes: CfVariable;
  readonly speeds: CfVariable;
  readonly classes: SizeClasses;
  /** Text that names the kind of sensor. */
  readonly sensor: string;
}

/** cm². Attributes have no unit, but only one of cm², mm² and m² makes a figure a Thies's area. */
function statedThiesArea(file: CfDataset): number | undefined {
  const attribute = (name: string): number => parseFloat(file.attribute(name) ?? '');
  return [
    ...(file.find(...AREA_NAMES)?.read() ?? []),
    ...AREA_NAMES.map(attribute),
    attribute('sensor_beam_length') * attribute('sensor_beam_width'),
  ]
    .flatMap((figure) => [figure, figure / 100, figure * 1e4])
    .map((area) => Number(area.toPrecision(6)))
    .find((area) => area >= THIES_AREAS.least && area <= THIES_AREAS.most);
}

function sensorNamed(file: CfDataset, name: string): { sensor: Sensor; area?: number } {
  if (/parsivel/i.test(name)) return { sensor: PARSIVEL };
  if (/thies|l[pn]m/i.test(name)) {
    const area = statedThiesArea(file) ?? NOMINAL_THIES_AREA;
    return { sensor: thiesSensor(area), area };
  }
  throw new InputError(
    `${file.path}: the sampling area of the sensor ${quote(name)} is not known. Use a product that has N(D), such as DISDRODB's L2E.`,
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
  const { sensor, area } = sensorNamed(file, variables.sensor);
  const scale = scaleOf(speeds, SPEED_UNITS);
  const layout = {
    sensor,
    classes,
    speeds: Array.from(speeds.read(), (speed) => Number((speed * scale).toPrecision(6))),
  };
  const countsOf = recordReader(counts, time, [...sizes.dimensions, ...speeds.dimensions]);
  const fastest = fastestAxis(variables, layout, countsOf, summary);
  const convert = matrixConverter({ ...layout, fastest }, options.filter);
  const [statusOf, qualityOf] = [statusReader(file, time, sensor), qualityReader(file, time, counts)];
  return (record) => {
    const own = ownOf?.(record);
    // Where a station did not log N(D), an archive fills it with NaN or with zeros.
    const isLogged = own && Array.from(own).reduce((sum, value) => sum + value) > 0;
    return {
      ...convert(countsOf(record), isLogged ? own : undefined),
      ...figuresOf(record),
      interval: intervalOf(record),
      area,
      flag: worstFlag(statusOf(record), qualityOf(record)),
    };
  };
}
