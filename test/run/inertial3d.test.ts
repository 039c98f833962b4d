// The model and the σ of a dissipation rate, as the commands show them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dropspecOk } from '../support/command.ts';
import { REFERENCE, referenceRows, scratchFolder } from '../support/files.ts';

const SWEEP = join(REFERENCE, 'beam/paper-radar/sweep.yaml');
const cwd = scratchFolder();
const ok = (...args) => dropspecOk(args, { cwd });
const json = async (...args) => JSON.parse((await ok(...args, '--json')).stdout);

// The independent simulator's spectrum at ε = 0.005, above a floor.
const observed = referenceRows('beam/paper-radar/expected.csv').map(
  (row) => `${row.velocity_m_s},${row['spectrum_mm6_m-3_per_m_s'] + 0.01}`,
);
writeFileSync(join(cwd, 'observed.csv'), ['velocity_m_s,spectrum_mm6_m-3_per_m_s', ...observed].join('\n'));

test('plan names the formula, and gives its σ and the matching time scale', async () => {
  const { stdout } = await ok('plan', SWEEP);
  expect(stdout).toMatch(
    /sigma from edr +0.3921 m s-1, by the edr_formula kolmogorov\n.* 0.816 .*\n +matching time_scale +0.\d+ s/,
  );
  expect(await json('plan', SWEEP, '--set', 'model=inertial', '--set', 'dwell=')).toMatchObject({
    edr_formula: 'borque2016',
    sigma: [expect.closeTo(0.2645, 4), expect.closeTo(0.2645, 4)],
    share_3mm: [expect.closeTo(0.8156, 3), expect.closeTo(0.8156, 3)],
  });
});

test('a result holds the σ of each edr, and is a table for retrieve', async () => {
  const axes = ['edr={from: 0.000625, to: 0.04, count: 10, scale: log}', 'Lambda=[1.2, 1.4, 1.6, 1.8]'];
  await ok('run', SWEEP, '-o', 'table.nc', ...axes.flatMap((axis) => ['--set', axis]));
  const rows = await json('show', 'table.nc', '--columns', 'sigma', '--where', 'Lambda=1.8');
  expect([rows[0].sigma, rows[9].sigma]).toEqual([
    expect.closeTo(0.39213 / 2, 4),
    expect.closeTo(0.39213 * 2, 4),
  ]);

  const [row] = await json('retrieve', 'observed.csv', '--table', 'table.nc', '--averages', '200');
  expect(row.flag).toBe('ok');
  expect(row.edr / 0.005).toBeCloseTo(1, 2);
  expect(row.Lambda).toBeCloseTo(1.5, 2);
});

test('compare adds a row for it, which finds the true σ', async () => {
  const rows = await json('compare', 'observed.csv', SWEEP, '--set', 'seeds=8', '--averages', '10000');
  expect(rows.map(({ model }) => model)).toEqual(['inertial', 'convolution', 'inertial3d']);
  expect(Math.abs(rows[2].own_sigma - 0.392)).toBeLessThan(0.01);
  expect(rows[2].own_misfit).toBeLessThan(rows[1].own_misfit / 2);
});
