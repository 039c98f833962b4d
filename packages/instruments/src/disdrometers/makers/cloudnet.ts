// Cloudnet's files of a Parsivel or a Thies. Its number_concentration is a logarithm for some sensors and
// versions and not for others, so the counts are read.
import type { CfDataset } from '@dropspec/datasets';
import { classesFromWidths } from '../classes.ts';
import type { DsdFormat } from '../source.ts';
import { countReader } from './netcdf-counts.ts';
import { intervalReader, ownFigureReader, readSizes, serialOf, timedRecords } from './netcdf-records.ts';

export const cloudnet: DsdFormat<CfDataset> = {
  name: 'Cloudnet disdrometer',
  stamp: 'end',
  open(file, context) {
    const [counts, sizes] = [file.find('data_raw'), file.find('diameter')];
    if (!counts || !sizes) return undefined;
    const time = file.require('time');
    const classes = classesFromWidths(readSizes(sizes), readSizes(file.require('diameter_spread'), sizes));
    const measure = countReader(
      file,
      {
        time,
        counts,
        sizes,
        classes,
        speeds: file.require('velocity'),
        sensor: `${file.attribute('source') ?? ''} ${file.attribute('title') ?? ''}`.trim(),
        intervalOf: intervalReader(file, 'interval'),
        figuresOf: ownFigureReader(time, file.find('radar_reflectivity'), file.find('rainfall_rate')),
      },
      context,
    );
    return { classes, serial: serialOf(file), records: timedRecords(file, time, context.summary, measure) };
  },
};
