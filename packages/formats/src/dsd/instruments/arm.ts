// ARM's b1 files of the impact, video and laser disdrometers. Each has N(D) itself; their names differ, and have changed.
import { toDecibels } from '@dropspec/physics';
import type { NetcdfFile } from '../../netcdf/reader.ts';
import { classesFromCentres, classesFromWidths } from '../classes.ts';
import type { DsdFormat } from '../source.ts';
import { readSizes, recordReader, timedRecords } from './netcdf-records.ts';

/** ARM's mark for a missing value, which not every variable declares. */
const MISSING = -9999;

export const arm: DsdFormat<NetcdfFile> = {
  name: 'ARM impact, video or laser disdrometer (b1)',
  open(file, summary) {
    const density = file.find('nd', 'num_density', 'number_density', 'number_density_drops');
    const centres = file.find('mean_diam_drop_class', 'drop_diameter', 'particle_size');
    if (!density || !centres) return undefined;
    const widths = file.find('delta_diam', 'class_size_width');
    const time = file.require('time', 'time_offset');
    const densityOf = recordReader(density, time, centres.dimensions);

    // The video disdrometer's radar_reflectivity does not follow from its N(D), whereas its moment6 does.
    const own = file.find('Z', 'moment6', 'radar_reflectivity');
    const ownOf = own && recordReader(own, time, []);
    const inDecibels = /^db/i.test(own?.attribute('units') ?? '');
    return {
      classes: widths
        ? classesFromWidths(readSizes(centres), readSizes(widths))
        : classesFromCentres(readSizes(centres)),
      records: timedRecords(time, summary, (record) => {
        const z = ownOf?.(record)[0] ?? NaN;
        const concentrations = densityOf(record).map((value) => (value === MISSING ? NaN : value));
        return { concentrations, reflectivity: inDecibels ? z : toDecibels(z) };
      }),
    };
  },
};
