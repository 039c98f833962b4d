// The programs that users open results with.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { dropspecOk } from '../support/command.ts';
import { describeWithInstruments, INSTRUMENTS, scratchFolder } from '../support/files.ts';
import { readVariables } from '../support/results.ts';
import { pythonWithXarray, testWith } from '../support/tools.ts';

const python = pythonWithXarray();

const cwd = scratchFolder({
  'sweep.yaml': `
model: [inertial, convolution]
radar: { bins: 2048, noise: -20, frequency: { from: 20, to: 100, step: 5 } }
turbulence: { sigma: { from: 0.15, to: 0.45, step: 0.15 }, seeds: 2 }
dsd: { file: dsd.csv }
output: { standard_error: true }
`,
  'dsd.csv':
    'time,diameter_min_mm,diameter_max_mm,concentration_m-3_mm-1\n2024-05-01 10:00,1,2,100\n2024-05-01 10:01,1,2,0\n',
  'single.yaml': 'dsd: { Lambda: 2 }',
});
beforeAll(() =>
  Promise.all(['sweep.yaml', 'single.yaml'].map((sweep) => dropspecOk(['run', sweep], { cwd }))),
);

const READ_IN_XARRAY = `
import json, warnings, netCDF4, xarray as xr
with warnings.catch_warnings(record=True) as caught:
    ds = xr.open_dataset('sweep.nc').load()
    inputs = xr.open_dataset('sweep.nc', group='inputs').load()
    single = xr.open_dataset('single.nc').load()
one = ds.sel(model='convolution', sigma=0.45, frequency=95, time='2024-05-01T10:00')
print(json.dumps({
    'warnings': [str(w.message) for w in caught if not issubclass(w.category, DeprecationWarning)],
    'dims': ds.spectrum.dims,
    'units': {name: ds[name].attrs.get('units') for name in ds.variables},
    'spectrum': one.spectrum.values.tolist(),
    'dry is missing': bool(ds.reflectivity.isel(time=1).isnull().all()),
    'inputs': inputs.concentration.values.tolist(),
    'seeds': json.loads(ds.attrs['sweep'])['turbulence']['seeds'],
    'single': [single.spectrum.dims, single.reflectivity.dims],
}))
`;

testWith(python)('xarray opens a result with named dimensions, units and times, and no warning', async () => {
  const seen = JSON.parse(execFileSync(python, ['-c', READ_IN_XARRAY], { cwd, encoding: 'utf8' }));
  const row = ((1 * 3 + 2) * 17 + 15) * 2;
  expect(seen).toEqual({
    warnings: [],
    dims: ['model', 'sigma', 'frequency', 'time', 'velocity'],
    units: expect.objectContaining({
      sigma: 'm s-1',
      frequency: 'GHz',
      velocity: 'm s-1',
      spectrum: 'mm6 m-3 (m s-1)-1',
      spectrum_standard_error: 'mm6 m-3 (m s-1)-1',
      reflectivity: 'dBZ',
      left_slope: 'dB (m s-1)-1',
      signal_to_noise_ratio: 'dB',
      rain_rate: 'mm h-1',
    }),
    spectrum: [
      ...(await readVariables(join(cwd, 'sweep.nc'))).spectrum.subarray(2048 * row, 2048 * (row + 1)),
    ],
    'dry is missing': true,
    inputs: [[100], [0]],
    seeds: 2,
    single: [['velocity'], []],
  });
});

test('ncdump opens it too', () => {
  const { status, stdout, stderr } = spawnSync('ncdump', ['-v', 'sigma', 'sweep.nc'], {
    cwd,
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toContain('float spectrum(model, sigma, frequency, time, velocity)');
  expect(stdout).toContain('sigma = 0.15, 0.3, 0.45 ;');
  expect(stdout).toContain(':dropspec_format_version = 1 ;');
  expect(stdout).not.toContain('phony');
});

describeWithInstruments('a day of a real disdrometer', () => {
  test('becomes inertial spectra in one command, with the water that it measured', async () => {
    const file = join(
      INSTRUMENTS,
      'disdrodb/L0C.30S.HYMEX_LTE_SOP2.10.s20121026T000000.e20121026T235930.V1.nc',
    );
    const folder = scratchFolder({
      'day.json': JSON.stringify({ turbulence: { sigma: 0.4, seeds: 16 }, dsd: { file, filter: 'none' } }),
    });
    await dropspecOk(['run', 'day.json'], { cwd: folder });
    const { spectrum, lwc } = await readVariables(join(folder, 'day.nc'));
    expect(spectrum).toHaveLength(2880 * 512);
    // The sum at class centres that comes with the file is 3.11 g/m³.
    expect(lwc[2315] / 3.11).toBeCloseTo(1, 1);
  });
});
