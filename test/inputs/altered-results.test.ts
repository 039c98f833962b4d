// Results that were changed in xarray are read by their coordinates, or refused.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { openResult } from '@dropspec/results';
import { makeTable, noisy, rowsFrom, simulated } from '../retrieval/support.ts';
import { scratchFolder } from '../support/files.ts';
import { pythonWithXarray, testWith } from '../support/tools.ts';

const python = pythonWithXarray();
const folder = scratchFolder({
  'rain.csv': 'time,1-2,2-3\n2024-03-14 12:00,100,1\n2024-03-14 12:01,200,1\n',
});
const RADAR = { model: 'convolution', radar: { bins: 128, nyquist: 8 }, drops: { max_diameter: 5 } };
const TABLE = {
  ...RADAR,
  turbulence: { sigma: { from: 0.1, to: 0.7, step: 0.1 } },
  dsd: { N0: [2000, 8000], Lambda: { from: 1.6, to: 3, step: 0.2 } },
};

const READ = {
  cut: 'ds.sel(N0=[8000], sigma=slice(0.2, 0.6))',
  scalar: 'ds.sel(N0=8000)',
  reversed: 'ds.isel(sigma=slice(None, None, -1), N0=[1, 0])',
  velocityFirst: 'ds.transpose("velocity", ...)',
  otherUnits: 'ds.assign_coords(sigma=(100 * ds.sigma).assign_attrs(units="cm/s"))',
  transposed: 'ds.transpose("N0", "Lambda", "sigma", "velocity")',
};
const REFUSED = {
  averaged: ['ds.mean("N0", keep_attrs=True)', /dimension N0 is gone/],
  velocityCut: ['ds.sel(velocity=slice(0, 8))', /velocities were cut/],
  velocityReversed: ['ds.isel(velocity=slice(None, None, -1))', /velocities were cut, reordered/],
  decibels: ['ds.assign(spectrum=10 * np.log10(ds.spectrum))', /no longer in mm6/],
  joined: ['xr.concat([ds, ds], xr.DataArray([0, 1], dims="run", name="run"))', /run is no setting/],
  oneTime: ['xr.open_dataset("measured.nc").isel(time=[1])', /lost its group inputs/],
};

beforeAll(async () => {
  if (!python) return;
  await Promise.all([
    makeTable(folder, 'table', TABLE),
    makeTable(folder, 'measured', { ...RADAR, dsd: { file: 'rain.csv' } }),
  ]);
  const lines = Object.entries({ ...READ, ...REFUSED }).map(
    ([name, change]) => `(${String([change].flat()[0])}).to_netcdf("${name}.nc")`,
  );
  const script = ['import numpy as np, xarray as xr', 'ds = xr.open_dataset("table.nc")', ...lines].join(
    '\n',
  );
  execFileSync(python, ['-c', script], { cwd: folder, stdio: 'pipe' });
});

testWith(python).each(Object.keys(READ))('a table that was %s gives the truth', async (name) => {
  const [spectrum] = await simulated({
    ...RADAR,
    turbulence: { sigma: 0.43 },
    dsd: { N0: 5000, Lambda: 2.1 },
  });
  const row = (await rowsFrom(join(folder, `${name}.nc`)))(noisy(spectrum, { averages: 1e6 }));
  expect([row.flags, row.N0 / 5000, row.sigma, row.Lambda]).toEqual([
    [],
    ...[1, 0.43, 2.1].map((truth) => expect.closeTo(truth, 2)),
  ]);
});

testWith(python).each(Object.entries(REFUSED))('%s is refused', async (name, [, message]) => {
  await expect(rowsFrom(join(folder, `${name}.nc`))).rejects.toThrow(message);
});

testWith(python)('a cut series still shows its own times', async () => {
  const result = await openResult(join(folder, 'oneTime.nc'));
  expect(result.dimensions[0].values).toEqual([Date.UTC(2024, 2, 14, 12, 1) / 1000]);
  result.close();
});
