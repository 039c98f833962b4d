import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { cpuQuota } from '@dropspec/batch';
import { dropspec, dropspecOk, startDropspec, tripwire, waitFor } from '../support/command.ts';
import { REFERENCE, scratchFolder } from '../support/files.ts';
import { resultDigest } from '../support/results.ts';
import { pythonWithXarray, testWith } from '../support/tools.ts';

const SWEEPS = {
  /** Each motion has two blocks, which end within a chunk. */
  table: {
    radar: { bins: 2048 },
    turbulence: { sigma: [0.2, 0.4, 0.6], seeds: 4, duration: 20, spin_up: 10 },
    drops: { max_diameter: 2 },
    dsd: { Lambda: { from: 2, to: 5, count: 131 }, mu: { from: 0, to: 4, count: 41 } },
  },
  /** The rows of a block lie apart. */
  cases: {
    radar: { beamwidth: 0.3, range_resolution: 30 },
    turbulence: { seeds: 2, duration: 12, spin_up: 6 },
    drops: { max_diameter: 2 },
    cases: {
      band: [
        { label: 'Ka 😀', frequency: 35, bins: 20 },
        { label: 'W', frequency: 94, bins: 32 },
      ],
      rain: [0.01, 0, null, 0.01].map((edr, i) => ({ edr, Lambda: 2 + i, time: `2024-05-01 10:0${i}` })),
    },
    profile: { height: [600, 300] },
    output: { standard_error: true },
  },
  one: { dsd: {} },
};
const cwd = scratchFolder(
  Object.fromEntries(Object.entries(SWEEPS).map(([name, sweep]) => [`${name}.json`, JSON.stringify(sweep)])),
);
const SOURCES = {
  table: 'table.json',
  cases: 'cases.json',
  one: 'one.json',
  storm: join(REFERENCE, 'cases/measured-storm/sweep.yaml'),
};
const run = (...args) => dropspecOk(args, { cwd });
const digestOf = (name) => resultDigest(join(cwd, name));
const workOf = (output) => join(cwd, `${output}.partial`, readdirSync(join(cwd, `${output}.partial`))[0]);

let table;
beforeAll(async () => {
  for (const [name, source] of Object.entries(SOURCES))
    await Promise.all(
      ['nc', 'zarr'].map((ending) => run('run', source, '-o', `${name}.${ending}`, '--threads', '1')),
    );
  table = await digestOf('table.nc');
});

test.each(Object.keys(SOURCES))(
  'the store of %s has the bits of its NetCDF file, and leaves no work',
  async (name) => {
    expect(await digestOf(`${name}.zarr`)).toBe(await digestOf(`${name}.nc`));
    expect(existsSync(join(cwd, `${name}.zarr.partial`))).toBe(false);
  },
);

const python = pythonWithXarray('zarr');
testWith(python)('xarray finds each store identical to its NetCDF file', () => {
  const script = `import xarray as xr
for name, group in [("table", None), ("cases", None), ("one", None), ("storm", None), ("storm", "inputs")]:
    xr.testing.assert_identical(xr.open_zarr(name + ".zarr", group=group, chunks=None, consolidated=True), xr.open_dataset(name + ".nc", group=group))
    print(name)`;
  expect(execFileSync(python, ['-c', script], { cwd, encoding: 'utf8' })).toBe(
    'table\ncases\none\nstorm\nstorm\n',
  );
});

test('show, plot, run and retrieve take a store', async () => {
  expect((await run('show', 'cases.zarr', '--spectrum')).stdout).toBe(
    (await run('show', 'cases.nc', '--spectrum')).stdout,
  );
  await Promise.all([
    run('plot', 'cases.zarr/', '-o', 'cases.svg'),
    run('run', 'storm.zarr', '-o', 'again.nc'),
  ]);
  expect(await digestOf('again.nc')).toBe(await digestOf('storm.nc'));
  const fitted = (ending) =>
    run('retrieve', `one.${ending}`, '--table', `table.${ending}`, '--where', 'sigma=0.2', '--where', 'mu=0');
  const [fromZarr, fromNetcdf] = await Promise.all([fitted('zarr'), fitted('nc')]);
  expect(fromZarr.stdout).toBe(fromNetcdf.stdout);
});

test('a store replaces a store, but no other folder, and a damaged one is refused', async () => {
  await run('run', 'one.json', '-o', 'twice.zarr');
  await run('run', 'cases.json', '-o', 'twice.zarr');
  expect(await digestOf('twice.zarr')).toBe(await digestOf('cases.nc'));
  rmSync(join(cwd, 'twice.zarr/spectrum/0.0.0.0'));
  expect(await dropspec(['show', 'twice.zarr', '--spectrum'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/is missing or cut off/),
  });
  mkdirSync(join(cwd, 'mine.zarr'));
  writeFileSync(join(cwd, 'mine.zarr/notes'), 'precious');
  expect((await dropspec(['run', 'one.json', '-o', 'mine.zarr'], { cwd })).stderr).toMatch(
    /is no Zarr store/,
  );
});

describe('shards', () => {
  const shard = (output, share) => ['run', 'table.json', '-o', output, '--threads', '1', '--shard', share];

  test('cover the sweep, integrate each motion once, store its spectra once, and leave no store until it is whole', async () => {
    const slurm = {
      SLURM_ARRAY_TASK_ID: '3',
      SLURM_ARRAY_TASK_MIN: '1',
      SLURM_ARRAY_TASK_MAX: '3',
      SLURM_ARRAY_TASK_STEP: '2',
    };
    await Promise.all([
      run(...shard('shared.zarr', '0/2')),
      dropspecOk(shard('shared.zarr', 'slurm'), { cwd, env: slurm }),
    ]);
    expect((await dropspec(['show', 'shared.zarr'], { cwd })).stderr).toMatch(/Its run is unfinished/);
    const plan = JSON.parse((await run('plan', 'table.json', '--json')).stdout);
    const named = (ending) => readdirSync(workOf('shared.zarr')).filter((name) => name.endsWith(ending));
    expect([plan.integrations, named('.block').length, named('.response').length]).toEqual([
      3,
      6,
      plan.jobs / 2,
    ]);
    const kept = named('.block').reduce(
      (sum, name) => sum + readFileSync(join(workOf('shared.zarr'), name)).length,
      0,
    );
    expect(kept).toBeLessThan(plan.output_bytes / 10);

    expect((await run('run', 'table.json', '-o', 'shared.zarr')).stderr).toMatch(
      `Resuming: ${plan.jobs} of ${plan.jobs} jobs`,
    );
    expect(await digestOf('shared.zarr')).toBe(table);
  });

  test('may overlap and be killed as they store, and damaged work is done again', async () => {
    const moments = {
      '0/2': 'spectrum/0\\.\\d+\\.0\\.0$',
      '1/2': '\\.block$',
      '3/7': '\\.(part|response|block)$',
    };
    const killed = Object.entries(moments).map(([share, rename]) =>
      dropspec(shard('killed.zarr', share), { cwd, env: tripwire({ signal: 'SIGKILL', rename }) }),
    );
    for (const { stderr } of await Promise.all(killed)) expect(stderr).toMatch(/tripped/);
    await run(...shard('killed.zarr', '0/1'));
    const work = workOf('killed.zarr');
    truncateSync(join(work, '0.block'), 999);
    rmSync(join(work, 'store/spectrum/1.20.0.0'));
    // This one keeps its size.
    const chunk = join(work, 'store/spectrum/2.20.0.0');
    writeFileSync(chunk, readFileSync(chunk).fill(0, 5000, 9000));
    expect((await run('run', 'table.json', '-o', 'killed.zarr')).stderr).toMatch(
      /so that work is done again/,
    );
    expect(await digestOf('killed.zarr')).toBe(table);
  });
});

test.each(['both.nc', 'both.zarr'])(
  'a run that another overtakes on %s ends without computing again',
  async (output) => {
    const command = ['run', 'cases.json', '-o', output, '--threads', '1'];
    const first = startDropspec(command, { cwd, env: tripwire({ signal: 'SIGSTOP', rename: '\\.block$' }) });
    await waitFor('the first run to freeze', () => first.output.stderr.includes('tripped'));
    await run(...command);
    first.child.kill('SIGCONT');
    expect(await first.finished).toMatchObject({ code: 0, stderr: expect.not.stringMatching(/again/) });
    expect(await digestOf(output)).toBe(await digestOf('cases.nc'));
    expect(existsSync(join(cwd, `${output}.partial`))).toBe(false);
  },
);

test('it runs within 8 GB of addresses', async () => {
  await dropspecOk(['run', 'cases.json', '-o', 'limited.nc', '--threads', '4'], {
    cwd,
    ulimit: '-v 8000000',
  });
  expect(await digestOf('limited.nc')).toBe(await digestOf('cases.nc'));
  expect((await dropspec(['show', 'nothing.nc'], { cwd, ulimit: '-v 8000000' })).code).toBe(2);
});

test("the CPU quota is the least of a control group's and its parents'", () => {
  const root = scratchFolder({
    two: '0::/pod/box\n',
    one: '4:cpu,cpuacct:/job\n3:memory:/pod\n',
    none: '0::/\n',
  });
  const files = {
    'pod/cpu.max': '150000 100000',
    'pod/box/cpu.max': 'max 100000',
    'cpu/job/cpu.cfs_quota_us': '300000',
    'cpu/job/cpu.cfs_period_us': '100000',
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(join(root, name, '..'), { recursive: true });
    writeFileSync(join(root, name), `${text}\n`);
  }
  expect(['two', 'one', 'none'].map((name) => cpuQuota(join(root, name), root))).toEqual([1.5, 3, Infinity]);
});
