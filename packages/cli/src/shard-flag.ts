import { InvalidArgumentError, Option } from 'commander';
import type { Shard } from '@dropspec/runner';

/** As in 3/8. */
const INDEX_OF_COUNT = /^(\d+)\/(\d+)$/;

/** An array with gaps, as in --array=1,5,6, stands for the whole range of its numbers. */
function slurmShard(): Shard {
  const [id, least, greatest, step] = ['ID', 'MIN', 'MAX', 'STEP'].map((name) =>
    Number(process.env[`SLURM_ARRAY_TASK_${name}`] ?? NaN),
  );
  const [first, stride] = [least || 0, step || 1];
  const count = Number.isNaN(greatest)
    ? Number(process.env.SLURM_ARRAY_TASK_COUNT)
    : (greatest - first) / stride + 1;
  const index = (id - first) / stride;
  if (Number.isInteger(index) && Number.isInteger(count) && index >= 0 && index < count)
    return { index, count };
  throw new InvalidArgumentError(
    'This is no task of a job array. Start it with sbatch --array=0-15, or give I/N.',
  );
}

function parseShard(text: string): Shard {
  if (text === 'slurm') return slurmShard();
  const [index, count] = INDEX_OF_COUNT.exec(text)?.slice(1).map(Number) ?? [];
  if (index < count) return { index, count };
  throw new InvalidArgumentError('Expected slurm, or I/N with I from 0 to N − 1, as in 0/8.');
}

export function shardFlag(): Option {
  return new Option('--shard <I/N>', 'compute only share I of N, or that of a Slurm array with "slurm"')
    .argParser(parseShard)
    .conflicts('redis');
}
