// ARM's b1 files of the impact, video and laser disdrometers. Each has N(D) itself; their names differ, and have changed.
import type { CfDataset } from '@dropspec/datasets';
import { classesFromCentres, classesFromWidths } from '../classes.ts';
import type { DsdFormat, Measurement } from '../source.ts';
import { countReader } from './netcdf-counts.ts';
import {
  concentrationReader,
  intervalReader,
  ownFigureReader,
  qualityReader,
  readSizes,
  serialOf,
  timedRecords,
  worstFlag,
} from './netcdf-records.ts';

export const arm: DsdFormat<CfDataset> = {
  name: 'ARM impact, video or laser disdrometer (b1)',
  open(file, context) {
    const density = file.find('nd', 'num_density', 'number_density', 'number_density_drops');
    const sizes = file.find('mean_diam_drop_class', 'drop_diameter', 'particle_size');
    if (!density || !sizes) return undefined;
    const widths = file.find('delta_diam', 'class_size_width');
    const classes = widths
      ? classesFromWidths(readSizes(sizes), readSizes(widths, sizes))
      : classesFromCentres(readSizes(sizes));
    const time = file.require('time', 'time_offset');
    const ownOf = concentrationReader(density, time, sizes.dimensions);
    const qualityOf = qualityReader(file, time, density);
    const intervalOf = intervalReader(file, 'sampling_interval', 'sample_int');
    // The video disdrometer's radar_reflectivity does not follow from its N(D), whereas its moment6 does.
    const reflectivity = file.find('Z', 'moment6', 'radar_reflectivity', 'equivalent_radar_reflectivity_ott');
    const figuresOf = ownFigureReader(time, reflectivity, file.find('rain_rate', 'precip_rate'));

    // The laser disdrometer is a Parsivel, and has its counts too.
    const [counts, speeds] = [file.find('raw_spectrum'), file.find('raw_fall_velocity')];
    const countedOf =
      counts &&
      speeds &&
      countReader(
        file,
        {
          time,
          counts,
          sizes,
          speeds,
          classes,
          sensor: 'Parsivel',
          intervalOf,
          figuresOf,
          ownOf,
          isUsuallySwapped: true,
        },
        context,
      );
    function measure(record: number): Measurement {
      const measured: Measurement = countedOf?.(record) ?? {
        concentrations: ownOf(record),
        ...figuresOf(record),
        interval: intervalOf(record),
      };
      // ARM computes its N(D) with terminal speeds and a flat 54 cm², so that shows no counting time.
      return { ...measured, exposure: undefined, flag: worstFlag(qualityOf(record), measured.flag) };
    }
    return { classes, serial: serialOf(file), records: timedRecords(file, time, context.summary, measure) };
  },
};
