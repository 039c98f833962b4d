// dropspec writes HDF5 by its own code, so the library itself must read that, and change it.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchFolder } from '../../../../test/support/files.ts';
import { pythonWithXarray, testWith } from '../../../../test/support/tools.ts';
import { writeNetcdf } from './netcdf.ts';

const folder = scratchFolder();
const python = pythonWithXarray();

const NOTHING = {
  texts: {},
  integers: {},
  reals: {},
  dimensions: [],
  coordinates: [],
  arrays: [],
  variables: [],
};
const datasetOf = (contents, values: unknown[] = []): any => ({
  contents: () => ({ ...NOTHING, groups: {}, ...contents }),
  values: () => values,
});

/** More than one heap holds, of every length from none. */
const LABELS = Array.from({ length: 70_000 }, (_, i) => 'µ'.repeat(i % 9) + (i || ''));
/** Their headers end at every place within the checksum's blocks of twelve bytes. */
const NAMES = Array.from({ length: 13 }, (_, i) => `v${'x'.repeat(i)}`);

const READ_CHANGE_AND_READ = `
import json, sys, netCDF4
def seen(file):
    file.set_auto_mask(False)
    return {
        'variables': list(file.variables),
        'labels': file['label'][:].tolist(),
        'flags': [file['flag'][[0, 1, -1]].tolist(), file['flag'].flag_masks.tolist(), int(file['flag']._FillValue)],
        'scalars': [float(file[name][...]) for name in file.variables if name.startswith('v')],
        'attributes': [file.title, len(file.long), int(file.count), float(file.rate)],
        'inner': [file['inner/a'].dimensions, file['inner/a'][-1].tolist(), file['inner/none'].shape],
    }
with netCDF4.Dataset(sys.argv[1], 'a') as file:
    before = seen(file)
    file.note = 'added'
    file['flag'].long_name = 'renamed'
    file.createVariable('more', 'f4', ('record',))[:] = 7
with netCDF4.Dataset(sys.argv[1]) as file:
    print(json.dumps([before, seen(file), file.note, file['flag'].long_name, float(file['more'][-1])]))
`;

testWith(python)('the NetCDF library reads every kind of content, and can add to it', async () => {
  const record = { name: 'record', about: 'row', values: LABELS.map((_, i) => i) };
  const pair = { name: 'pair', about: 'side', values: ['left', 'right'] };
  const empty = { name: 'empty', about: 'nothing', values: [] };
  const flags = Int16Array.from(LABELS, (_, i) => (i % 4) - 1);
  const pieces = () => [Float64Array.from({ length: 2 * LABELS.length }, (_, i) => i)];
  const contents = {
    texts: { title: 'Regen in Jülich', long: 'x'.repeat(100_000), absent: '' },
    integers: { count: -3 },
    reals: { rate: 0.1 },
    dimensions: [record],
    coordinates: [{ name: 'label', about: 'text', values: LABELS, along: record }],
    variables: [
      {
        name: 'flag',
        about: 'flags',
        dimensions: [record],
        type: Int16Array,
        missing: -1,
        flags: ['a', 'b'],
      },
      ...NAMES.map((name) => ({ name, about: name, dimensions: [], type: Float64Array })),
    ],
    groups: {
      inner: {
        ...NOTHING,
        dimensions: [pair, empty],
        arrays: [
          { name: 'a', about: 'a', dimensions: [record, pair], type: Float32Array, pieces },
          { name: 'none', about: 'none', dimensions: [empty], type: Float64Array, pieces: () => [] },
        ],
      },
    },
  };
  const values = [
    [flags.subarray(0, 5), ...NAMES.map((_, i) => Float64Array.of(i / 3))],
    [flags.subarray(5)],
  ];
  const path = join(folder, 'all.nc');
  await writeNetcdf(path, datasetOf(contents, values));

  const printed = execFileSync(python, ['-c', READ_CHANGE_AND_READ, path], {
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  const expected = {
    variables: ['record', 'label', 'flag', ...NAMES],
    labels: LABELS,
    flags: [[-1, 0, 2], [1, 2], -1],
    scalars: NAMES.map((_, i) => i / 3),
    attributes: ['Regen in Jülich', 100_000, -3, 0.1],
    inner: [['record', 'pair'], [139_998, 139_999], [0]],
  };
  const changed = { ...expected, variables: [...expected.variables, 'more'] };
  expect(JSON.parse(printed)).toEqual([expected, changed, 'added', 'renamed', 7]);
});

test.each([
  ['x', 'x'],
  ['x', 'a/b'],
])('the names %p and %p are refused', async (...names) => {
  const dimensions = names.map((name) => ({ name, about: name, values: [1] }));
  await expect(writeNetcdf(join(folder, 'names.nc'), datasetOf({ dimensions }))).rejects.toThrow(
    `cannot hold "${names[1]}"`,
  );
});
