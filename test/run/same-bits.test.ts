import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dropspec, dropspecOk, tripwire } from '../support/command.ts';
import { scratchFolder } from '../support/files.ts';
import { resultDigest } from '../support/results.ts';
import { nodeOfVersion } from '../support/tools.ts';

/** Every path of the numerics, in blocks of one part and of several. */
const SWEEP = {
  model: ['convolution', 'inertial', 'inertial3d'],
  radar: {
    frequency: 35,
    bins: 300,
    nyquist: 6,
    broadening: 0.1,
    noise: -10,
    averages: 20,
    beamwidth: 0.3,
    range: 900,
    range_resolution: 30,
    dwell: 2,
  },
  air: { horizontal_wind: 5 },
  turbulence: { edr: 0.005, seeds: 240 },
  drops: { max_diameter: 4, scattering: ['mie', 'tmatrix'] },
  dsd: { Nw: [1000, 8000], Dm: { from: 0.5, to: 2, count: 3, scale: 'log' }, mu: 2.5 },
  output: { standard_error: true },
};

const cwd = scratchFolder({ 'sweep.json': JSON.stringify(SWEEP) });
const command = (output, ...flags) => ['run', 'sweep.json', '-o', output, ...flags];
const digestOf = (output) => resultDigest(join(cwd, output));

let expected;
beforeAll(async () => {
  await dropspecOk(command('one.nc', '--threads', '1'), { cwd });
  expected = await digestOf('one.nc');
});

function workFiles(output, ending) {
  const folder = join(cwd, `${output}.partial`);
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return names.filter((name) => name.endsWith(ending)).map((name) => join(folder, name));
}

/** Stops a run once a block is finished and another is under way. */
function interrupt(output, signal, ...flags) {
  return dropspec(command(output, '--threads', '1', ...flags), {
    cwd,
    env: tripwire({ signal, rename: '1-1.part$' }),
  });
}

test('three threads give the bits of one', async () => {
  await dropspecOk(command('three.nc', '--threads', '3'), { cwd });
  expect(await digestOf('three.nc')).toBe(expected);
});

test.each([20, 24])('Node %p gives the same bits', async (major) => {
  await dropspecOk(command(`node${major}.nc`, '--threads', '2'), { cwd, node: nodeOfVersion(major) });
  expect(await digestOf(`node${major}.nc`)).toBe(expected);
});

test('single dwells have the same bits in Node 20 and 24, and from shards', async () => {
  const dwells = ['--set', 'model=[convolution, inertial3d]', '--set', 'realization=[0, 7, 4294967295]'];
  await dropspecOk(command('dwells20.nc', ...dwells), { cwd, node: nodeOfVersion(20) });
  await dropspecOk(command('dwells24.nc', ...dwells, '--shard', '1/2'), { cwd, node: nodeOfVersion(24) });
  await dropspecOk(command('dwells24.nc', ...dwells), { cwd, node: nodeOfVersion(24) });
  expect(await digestOf('dwells24.nc')).toBe(await digestOf('dwells20.nc'));
});

test('a killed run leaves an earlier result untouched, and resumes to the same bits', async () => {
  writeFileSync(join(cwd, 'killed.nc'), 'an earlier result');
  await interrupt('killed.nc', 'SIGKILL');
  expect(readFileSync(join(cwd, 'killed.nc'), 'utf8')).toBe('an earlier result');

  const { stderr } = await dropspecOk(command('killed.nc', '--threads', '2'), { cwd });
  expect(stderr).toMatch(/Resuming: 2 of/);
  expect(await digestOf('killed.nc')).toBe(expected);
  expect(existsSync(join(cwd, 'killed.nc.partial'))).toBe(false);
});

test('after Ctrl-C, damaged work files are computed again', async () => {
  const { code, stderr } = await interrupt('damaged.nc', 'SIGINT');
  expect([code, stderr]).toEqual([130, expect.stringContaining('the same command resumes')]);
  const [block] = workFiles('damaged.nc', '.block');
  writeFileSync(block, readFileSync(block).fill(0, 100, 200));
  for (const part of workFiles('damaged.nc', '.part')) truncateSync(part, 50);

  expect((await dropspecOk(command('damaged.nc', '--threads', '2'), { cwd })).stderr).toMatch(/damaged/);
  expect(await digestOf('damaged.nc')).toBe(expected);
});

test('a changed sweep reuses nothing', async () => {
  await interrupt('changed.nc', 'SIGKILL', '--set', 'temperature=5');
  const { stderr } = await dropspecOk(command('changed.nc'), { cwd });
  expect(stderr).toMatch(/different sweep/);
  expect(stderr).not.toMatch(/Resuming/);
  expect(await digestOf('changed.nc')).toBe(expected);
});
