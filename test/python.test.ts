// The Python module's own tests, its installation, and the recipes of the manual.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksIn, recipes, runRecipe } from '../scripts/recipes.js';
import { ONE_THREAD } from './support/command.ts';
import { ROOT, scratchFolder } from './support/files.ts';
import { pythonWithXarray, testWith } from './support/tools.ts';

const python = pythonWithXarray('setuptools, wheel, pip, zarr, matplotlib, pytest')!;
const withPython = testWith(python);
const MODULE = join(ROOT, 'packages/python');
Object.assign(process.env, ONE_THREAD, { OPENBLAS_NUM_THREADS: '1' });
// Node would read them at every start.
delete process.env.NODE_EXTRA_CA_CERTS;

withPython('the module passes its own tests', () => {
  const { status, stdout } = spawnSync(python, ['-m', 'pytest', '-q', '-p', 'no:cacheprovider'], {
    cwd: MODULE,
    env: process.env,
    encoding: 'utf8',
  });
  expect(status === 0 ? 'passed' : stdout).toBe('passed');
});

withPython('it installs with pip, offline, and works outside the checkout', () => {
  const cwd = scratchFolder();
  // pip builds in the folder that it is given.
  cpSync(MODULE, join(cwd, 'source'), { recursive: true });
  const flags = ['--no-index', '--no-build-isolation', '--no-deps', '--target', 'site'];
  execFileSync(python, ['-m', 'pip', 'install', ...flags, './source'], { cwd, stdio: 'pipe' });
  const env = { ...process.env, PYTHONPATH: 'site', DROPSPEC_COMMAND: join(ROOT, 'bin/dropspec.js') };
  const script = 'import dropspec; print(float(dropspec.run({"dsd": {"N0": 8000, "Lambda": 2}}).lwc))';
  // π·ρw·N0/Λ⁴.
  expect(Number(execFileSync(python, ['-c', script], { cwd, env }))).toBeCloseTo(Math.PI / 2, 3);
  expect(existsSync(join(cwd, 'site/dropspec/py.typed'))).toBe(true);
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(existsSync(join(cwd, `site/dropspec-${version}.dist-info`))).toBe(true);
});

/** For each recipe, something that must be true of what it computed. */
const CLAIMS = {
  'inertia.png':
    'np.median(found["convolution"].edr / true.edr) < 0.5 and 2 / 3 < np.median(found["inertial3d"].edr / true.edr) < 1.5',
  'data-sheet.png': 'result.right_edge.sel(model="inertial3d") < result.right_edge.sel(model="convolution")',
  'profile.png': '(profile.attenuated_reflectivity.diff("height") < 0).all()',
  'two-frequencies.png': '(ratio.diff("Dm") > 0).all()',
  'day.png': 'day.sizes["time"] == 1440 and day.rain_rate.idxmax().dt.hour == 14',
  'training-set.png':
    'inputs.shape == (5000, 256) and np.isfinite(inputs).all() and labels.notna().all().all()',
  'retrieval.png': 'np.nanmedian(abs(rain.sigma / truth.sigma - 1)) < 0.1 and rain.sigma.count() > 25',
  'rpg.png': 'spectra.reflectivity.count() == 37 and abs(spectra.mean_velocity - 4.2).max() < 1',
  'calibration.png': 'abs(rain.calibration - truth.calibration).max() < 0.5',
  'slurm.png': 'table.spectrum_width.notnull().all()',
  'pamtra.png': 'abs(decibels(ours.spectrum[0, 278:430] / pamtra.values[278:430])).max() < 0.15',
};

withPython.each(recipes())('the recipe "$title" runs as it is written', (recipe) => {
  const folder = scratchFolder();
  expect(runRecipe(recipe, folder, python, `print(bool(${CLAIMS[recipe.picture]}))`)).toBe('True\n');
  expect([folder, join(ROOT, 'docs/images')].map((place) => existsSync(join(place, recipe.picture)))).toEqual(
    [true, true],
  );
});

withPython.each([
  ['README.md', '(result.right_edge.diff("model") > 0).all()'],
  [
    'docs/python.md',
    'measured.sizes["time"] == 2 and abs(rain.edr / 0.002 - 1) < 0.4 < rain.edr_sd / rain.edr < 1',
  ],
])('the Python in %s runs as it is written', (page, claim) => {
  const blocks = blocksIn(readFileSync(join(ROOT, page), 'utf8'));
  const code = blocks.map(({ language, code }) => (language === 'python' ? code : '')).join('');
  const recipe = { blocks: [{ language: 'python', code }] };
  expect(runRecipe(recipe, scratchFolder(), python, `print(bool(${claim}))`)).toMatch(/\nTrue\n$/);
});
