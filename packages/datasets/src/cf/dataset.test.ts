import { join } from 'node:path';
import { netcdf } from '../../../../test/support/disdrometers.ts';
import { scratchFolder } from '../../../../test/support/files.ts';
import { withPlainFile } from '../text/bytes.ts';
import { readCfTimes } from './cf-times.ts';
import { withDataset } from './dataset.ts';

const CDL = `dimensions: time = UNLIMITED; size = 3; letters = 4;
  variables: double time(time); time:units = "hours since 2024-3-14 6:0:0 -6:00";
    short packed(time, size); packed:scale_factor = 0.5; packed:add_offset = 10.; packed:_FillValue = -1s;
    byte small(size); small:missing_value = -3b;
    float gaps(size); gaps:missing_value = -99.9;
    char names(size, letters); int scalar; scalar:units = "days since 2000-01-01"; scalar:calendar = "360_day"; :title = "rain";
  data: time = 0, 0.5; packed = 0, 2, 4, 6, _, 10; small = -2, -3, 4; gaps = 1, -99.9, _; names = "a", "bcde", "fg"; scalar = 7;`;

const open = (content, use) =>
  withPlainFile(join(scratchFolder({ file: content }), 'file'), (file) => withDataset(file, use));

describe.each(['classic', 'nc6', 'nc5', 'nc4'])('%s', (kind) => {
  test('gives dimensions, attributes, and values unpacked and masked', () =>
    open(netcdf(CDL, kind), (file) => {
      const read = (name, selection?) => [...file.require(name).read(selection)];
      expect(file.require('absent', 'packed')).toMatchObject({ dimensions: ['time', 'size'], shape: [2, 3] });
      expect([file.attribute('title'), file.find('size')]).toEqual(['rain', undefined]);
      expect(read('packed')).toEqual([10, 11, 12, 13, NaN, 15]);
      expect(read('packed', { order: ['size', 'time'], ranges: { size: [1, 3] } })).toEqual([
        11,
        NaN,
        12,
        15,
      ]);
      expect(read('packed', { order: ['size'], ranges: { time: [1, 2] } })).toEqual([13, NaN, 15]);
      expect([read('small'), read('gaps'), read('scalar')]).toEqual([[-2, NaN, 4], [1, NaN, NaN], [7]]);
      expect(file.require('names').texts()).toEqual(['a', 'bcde', 'fg']);
      const noon = Date.UTC(2024, 2, 14, 12) / 1000;
      expect([...readCfTimes(file.require('time'))]).toEqual([noon, noon + 1800]);
      expect(() => readCfTimes(file.require('scalar'))).toThrow('360_day');
      expect(() => read('packed', { order: ['time'] })).toThrow(
        'has the dimensions (time, size), not (time)',
      );
      expect(() => read('absent')).toThrow('has no variable absent');
    }));

  test('refuses a file that is cut off', async () => {
    await expect(open(netcdf(CDL, kind).subarray(0, -8), () => {})).rejects.toThrow(
      'the NetCDF file is cut off',
    );
  });
});

test('the records of a classic file with one record variable have no padding', () =>
  open(
    netcdf('dimensions: time = UNLIMITED; variables: short x(time); data: x = 1, 2, 3;', 'classic'),
    (file) => {
      expect([...file.require('x').read()]).toEqual([1, 2, 3]);
    },
  ));

test('a variable is found by its standard name, and read in any unit and direction', () =>
  open(
    netcdf(
      `variables: double t; t:units = "K"; t:standard_name = "air_temperature"; double bare;
        double w; w:standard_name = "upward_air_velocity"; double v; v:positive = "Down";
        double d; d:long_name = "Doppler velocity (negative towards the radar)";
        double both; both:long_name = "velocity, positive down, negative up";
        double flux; flux:long_name = "velocity at the upward looking radar";
      data: t = 273.15; bare = 3;`,
      'classic',
    ),
    (file) => {
      const temperature = file.withStandardName('absent', 'air_temperature');
      expect([...temperature.readIn('degC'), ...file.require('bare').readIn('km')]).toEqual([0, 3]);
      expect(() => temperature.readIn('m')).toThrow('t has the unit "K". Convert it to m.');
      expect(file.variables().map((one) => one.sign('up'))).toEqual([
        undefined,
        undefined,
        1,
        -1,
        1,
        -1,
        undefined,
      ]);
    },
  ));
