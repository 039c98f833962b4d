import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { netcdf } from '../../../../test/support/disdrometers.ts';
import { ROOT, scratchFolder } from '../../../../test/support/files.ts';
import { loadHdf5 } from '../netcdf/hdf5.ts';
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

test('records beyond the end of a NetCDF-4 variable, which were never written, are missing', () =>
  open(netcdf(CDL, 'nc4'), (file) => {
    const read = (time) => [...file.require('packed').read({ ranges: { time, size: [0, 2] } })];
    expect([read([1, 3]), read([3, 4])]).toEqual([
      [13, NaN, NaN, NaN],
      [NaN, NaN],
    ]);
  }));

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

test.each(['classic', 'nc4'])(
  '%s keeps letters beyond ASCII, unsigned values and the whole range of a packing',
  (kind) =>
    open(
      netcdf(
        `dimensions: x = 3; letters = 8;
      variables: char site(letters); byte u(x); u:_Unsigned = "true"; u:_FillValue = -1b; u:units = "µm·s⁻¹";
        short packed(x); packed:scale_factor = 2.;
      data: site = "Jülich"; u = 1, -56, -1; packed = -32767, 0, 32767;`,
        kind,
      ),
      (file) => {
        expect(file.require('site').texts()).toEqual(['Jülich']);
        expect([...file.require('u').readIn('um/s')]).toEqual([1, 200, NaN]);
        expect([...file.require('packed').read()]).toEqual([-65_534, 0, 65_534]);
      },
    ),
);

describe('groups', () => {
  const group = (name) => `group: ${name} { variables: float rain(x); data: rain = 1, 2; }`;
  const top = 'dimensions: x = 2; variables: float x(x); :title = "day"; data: x = 5, 6;';

  test('the one that holds the data is read, with what lies above it', () =>
    open(netcdf(`${top} group: site { ${group('a')} } group: empty { }`), (file) => {
      expect([...file.require('rain').read(), ...file.require('x').read(), file.attribute('title')]).toEqual([
        1,
        2,
        5,
        6,
        'day',
      ]);
    }));

  test('several are named', async () => {
    await expect(open(netcdf(top + group('a') + group('b')), (file) => file.require('rain'))).rejects.toThrow(
      'has its variables in 2 groups (a, b)',
    );
  });
});

describe('HDF5 filters', () => {
  const data = Float32Array.from({ length: 4000 }, (_, i) => i % 7);
  async function compressed(compression, options) {
    // Reading a file that needs the plugins makes HDF5 find them, for writing too.
    await open(readFileSync(join(ROOT, 'test/inputs/fixtures/table-zstd.nc')), (file) =>
      file.require('spectrum').read(),
    );
    const path = join(scratchFolder(), 'file');
    const file = new (await loadHdf5()).File(path, 'w');
    file.create_dataset({ name: 'x', data, chunks: [2000], compression, compression_opts: options });
    file.close();
    return readFileSync(path);
  }

  test.each([
    ['bzip2', 307, [9]],
    ['lzf', 32_000, [0]],
    ['blosc', 32_001, [0, 0, 0, 0, 5, 1, 1]],
    ['lz4', 32_004, [0]],
  ])('%s is read', async (_, id, options) => {
    const content = await compressed(id, options);
    expect(content.length).toBeLessThan(data.byteLength);
    await open(content, (file) => expect([...file.require('x').read()]).toEqual([...data]));
  });

  test('another is named', async () => {
    await expect(open(await compressed(32_008, [0, 2]), (file) => file.require('x').read())).rejects.toThrow(
      /x is compressed with the HDF5 filter 32008 bitshuffle, which dropspec cannot read/,
    );
  });
});
