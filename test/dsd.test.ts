import { gzipSync } from 'node:zlib';
import { dropspec, dropspecOk, startDropspec } from './support/command.ts';
import { disdrodbL2e } from './support/disdrometers.ts';
import { scratchFolder } from './support/files.ts';

const CSV = 'time,1.9-2.1,2.1-2.3\n2024-03-14 12:00,500,0\n2024-03-14 12:01,0,0\n2024-03-14 12:02,,\n';
const cwd = scratchFolder({ 'rain.csv': CSV });

test('dsd prints the moments of rainy, dry and missing records', async () => {
  const { stdout, stderr } = await dropspecOk(['dsd', 'rain.csv', '--json'], { cwd });
  const [rainy, dry, missing] = JSON.parse(stdout);
  // 100 drops of 2 mm in a cubic metre. Their speed is that of test/reference/beard.csv.
  const lwc = 100 * (Math.PI / 6) * 8e-3;
  expect(rainy).toEqual({
    time: '2024-03-14T12:00:00Z',
    Nt: 100,
    Z: expect.closeTo(10 * Math.log10(6400), 5),
    Dm: 2,
    lwc: expect.closeTo(lwc, 6),
    rain_rate: expect.closeTo(3.6 * lwc * 6.524, 1),
  });
  expect(dry).toEqual({ time: '2024-03-14T12:01:00Z', Nt: 0, Z: null, Dm: null, lwc: 0, rain_rate: 0 });
  expect(Object.values(missing)).toEqual(['2024-03-14T12:02:00Z', null, null, null, null, null]);
  expect(stderr).toBe('warning: rain.csv: missing records: 1 (at 2024-03-14T12:02:00Z).\n');
});

test('dsd reads a gzipped pipe, and selects times', async () => {
  const { child, finished } = startDropspec([
    'dsd',
    '/dev/stdin',
    '--from',
    '14.03.2024 12:01',
    '--to',
    '2024-03-14T13:01+01:00',
  ]);
  child.stdin.end(gzipSync(CSV));
  expect((await finished).stdout).toBe(
    'time,Nt_m-3,Z_dBZ,Dm_mm,lwc_g_m-3,rain_rate_mm_h-1\n2024-03-14T12:01:00Z,0,,,0,0\n',
  );
});

test.each([
  [['absent.csv'], /^error: absent.csv: no such file/],
  [['rain.csv', '--from', '01/02/2024'], /^error: --from: .*ambiguous/],
])('dsd %j exits with 2', async (args, message) => {
  expect(await dropspec(['dsd', ...args], { cwd })).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('dsd gives up on a NetCDF-4 file that would keep HDF5 looping', async () => {
  const bytes = disdrodbL2e();
  // The first object of the global heap becomes free space of size 0.
  const heap = bytes.indexOf('GCOL');
  const folder = scratchFolder({ 'rain.nc': bytes.fill(0, heap + 16, heap + 32) });
  const { code, stderr } = await dropspec(['dsd', 'rain.nc'], { cwd: folder });
  expect([code, stderr]).toEqual([
    2,
    expect.stringContaining('rain.nc: the NetCDF file is cut off or damaged'),
  ]);
});
