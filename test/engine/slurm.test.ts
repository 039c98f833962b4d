import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { dropspec, dropspecOk, startProgram } from '../support/command.ts';
import { ROOT, scratchFolder } from '../support/files.ts';

const SWEEP = JSON.stringify({
  model: 'convolution',
  radar: { bins: 32 },
  turbulence: { sigma: { from: 0.1, to: 0.5, count: 16 } },
  dsd: {},
});
const cwd = scratchFolder({ 'sweep.json': SWEEP });

/** Gives the shard that the task says it has done. */
async function task(output, number, [MIN, MAX, STEP, COUNT], flag = 'slurm') {
  const variables = Object.entries({ ID: number, MIN, MAX, STEP, COUNT });
  const env = Object.fromEntries(variables.map(([name, value]) => [`SLURM_ARRAY_TASK_${name}`, `${value}`]));
  const { stderr } = await dropspecOk(['run', 'sweep.json', '-o', output, '--shard', flag], { cwd, env });
  return /Shard (\S+) is done/.exec(stderr)![1];
}

test.concurrent('--array=0,1-15:2 stands for all of 0 to 15', async () => {
  const shards = await Promise.all([0, 1, 15].map((number) => task('uneven.nc', number, [0, 15, 2, 9])));
  expect(shards).toEqual(['0/16', '1/16', '15/16']);
});

test.concurrent(
  '--array=3,7 repeats those shards of the earlier array, and a larger one starts anew',
  async () => {
    expect(await task('again.nc', 1, [1, 8, 1, 8])).toBe('0/8');
    expect([await task('again.nc', 3, [3, 7, 4, 2]), await task('again.nc', 7, [3, 7, 4, 2])]).toEqual([
      '2/8',
      '6/8',
    ]);
    expect(await task('again.nc', 10, [0, 30, 10, 4])).toBe('1/4');
  },
);

test.concurrent('slurm/N needs no earlier array', async () => {
  expect(await task('counted.nc', 7, [3, 7, 4, 2], 'slurm/16')).toBe('7/16');
});

test.concurrent.each(['2/2', '-1/2', 'slurm', 'slurm/4'])('--shard %s is refused', async (shard) => {
  expect((await dropspec(['run', 'sweep.json', '--shard', shard], { cwd })).code).toBe(2);
});

test.concurrent('the example works where jobs get no variables, and with any name', async () => {
  const name = `it's "$HOME" \\ *`;
  const folder = scratchFolder({ [`${name}.json`]: SWEEP });
  mkdirSync(join(folder, 'bin'));
  symlinkSync(join(ROOT, 'bin/dropspec.js'), join(folder, 'bin/dropspec'));
  symlinkSync(join(ROOT, 'test/support/sbatch.sh'), join(folder, 'bin/sbatch'));
  const env = { PATH: join(folder, 'bin') + delimiter + process.env.PATH, SBATCH_EXPORT: 'NONE' };
  const script = join(ROOT, 'examples/slurm-array.sh');
  const { code, stderr } = await startProgram(script, [`${name}.json`, `${name}.zarr`, '2'], {
    cwd: folder,
    env,
  }).finished;
  expect([code, stderr]).toEqual([0, expect.stringMatching(/Shard 1\/2[^]*Resuming: 16 of 16/)]);
  expect(existsSync(join(folder, `${name}.zarr/.zmetadata`))).toBe(true);
});
