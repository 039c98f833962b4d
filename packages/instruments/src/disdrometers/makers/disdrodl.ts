// The Ruisdael Observatory's files, which its logger disdroDL writes for a Parsivel or a Thies.
import type { CfDataset } from '@dropspec/datasets';
import { classesFromWidths } from '../classes.ts';
import type { DsdFormat, DsdRecord } from '../source.ts';
import { countReader, logarithmReader } from './netcdf-counts.ts';
import { intervalReader, ownFigureReader, readSizes, serialOf, timedRecords } from './netcdf-records.ts';

export const disdrodl: DsdFormat<CfDataset> = {
  name: 'Ruisdael Observatory (disdroDL)',
  stamp: 'end',
  open(file, context) {
    const sizes = file.find('diameter_center_classes');
    if (!sizes) return undefined;
    const time = file.require('time');
    // Its limits are rounded to 0.01 mm, and its centres and widths are not.
    const classes = classesFromWidths(readSizes(sizes), readSizes(file.require('diameter_spread'), sizes));
    const logs = file.find('fieldN');
    const measure = countReader(
      file,
      {
        time,
        sizes,
        classes,
        counts: file.require('data_raw', 'raw_data'),
        speeds: file.require('velocity_center_classes'),
        sensor: `${file.attribute('sensor_type') ?? ''} ${file.attribute('title') ?? ''}`.trim(),
        intervalOf: intervalReader(file, 'time_interval'),
        figuresOf: ownFigureReader(time, file.find('reflectivity'), file.find('rain_intensity')),
        ownOf: logs && logarithmReader(logs, time, sizes),
      },
      context,
    );
    function* records(): Generator<DsdRecord> {
      // The logger asks on the whole second, and notes when the answer came.
      for (const record of timedRecords(file, time, context.summary, measure))
        yield { ...record, time: Math.floor(record.time ?? NaN) };
    }
    return { classes, serial: serialOf(file), records: records() };
  },
};
