// ARM's video disdrometer with a row for each drop (vdisdrops). They are gathered into records of a minute.
import {
  LENGTH_UNITS,
  type CfDataset,
  qualityFlagsOf,
  readCfTimes,
  scaleOf,
  SPEED_UNITS,
  type Units,
} from '@dropspec/datasets';
import { classesFromEdges } from '../classes.ts';
import type { DsdContext, DsdFormat, DsdRecord } from '../source.ts';
import { fallsLikeRain } from './counts.ts';
import { serialOf } from './netcdf-records.ts';

const DIAMETER = 'equivolumetric_sphere_diameter';
/** mm: half of ARM's own classes, which keeps Z within 0.1 dB of the sum over the drops themselves. */
const CLASS_WIDTH = 0.1;
const CLASSES = 100;
/** s. */
const USUAL_INTERVAL = 60;
/** To m². */
const AREA_UNITS = { '': 1e-6, mm2: 1e-6, cm2: 1e-4, m2: 1 };

/** NaN where the file flags a value as bad. */
function column(file: CfDataset, name: string, units: Units): Float64Array {
  const variable = file.require(name);
  const scale = scaleOf(variable, units);
  const values = variable.read().map((value) => value * scale);
  for (const { variable: flags, qualityOf } of qualityFlagsOf(file, variable))
    flags.read().forEach((flag, drop) => qualityOf(flag) === 'bad' && (values[drop] = NaN));
  return values;
}

function records(file: CfDataset, { options, summary }: DsdContext): DsdRecord[] {
  const { interval = USUAL_INTERVAL, filter } = options;
  const diameters = column(file, DIAMETER, LENGTH_UNITS);
  const speeds = column(file, 'fall_speed', SPEED_UNITS);
  const areas = column(file, 'area', AREA_UNITS);
  const byStart = new Map<
    number,
    { concentrations: Float64Array; filtered: { removed: number; of: number } }
  >();
  readCfTimes(file.require('time')).forEach((time, drop) => {
    if (!(time > -Infinity && diameters[drop] > 0 && speeds[drop] > 0 && areas[drop] > 0))
      return summary.count('drops that are flagged or lack a value, left out', `index ${drop}`);
    const start = interval * Math.floor(time / interval);
    const record = byStart.get(start) ?? {
      concentrations: new Float64Array(CLASSES),
      filtered: { removed: 0, of: 0 },
    };
    byStart.set(start, record);
    record.filtered.of++;
    // Diameters have two decimals in float32, so 0.3 mm must not fall below its class.
    const size = Math.min(CLASSES - 1, Math.floor(diameters[drop] / CLASS_WIDTH + 1e-4));
    if (filter !== 'none' && !fallsLikeRain(diameters[drop], speeds[drop])) record.filtered.removed++;
    else record.concentrations[size] += 1 / (areas[drop] * speeds[drop] * CLASS_WIDTH);
  });
  return [...byStart]
    .sort(([a], [b]) => a - b)
    .map(([time, record]) => ({ time, interval, isCounted: true, ...record }));
}

export const armDrops: DsdFormat<CfDataset> = {
  name: 'ARM video disdrometer with a row for each drop',
  stamp: 'start',
  open(file, context) {
    if (!file.find(DIAMETER)) return undefined;
    const edges = Array.from({ length: CLASSES + 1 }, (_, i) => Number((i * CLASS_WIDTH).toFixed(6)));
    return { classes: classesFromEdges(edges), serial: serialOf(file), records: records(file, context) };
  },
};
