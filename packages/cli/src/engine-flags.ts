// What run and retrieve share: where their jobs are computed, and how they show their progress.
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ArrayTask, Progress, RunOptions, Shard } from '@dropspec/batch';
import { counted } from '@dropspec/common';
import { threadsFlag } from './flags.ts';
import { abortOnInterruption } from './interruption.ts';
import { formatDuration, ProgressDisplay } from './progress.ts';
import { warn } from './warn.ts';

/** As in 3/8 and slurm/8. */
const INDEX_OF_COUNT = /^(\d+|slurm)\/(\d+)$/;

export interface EngineOptions {
  readonly threads?: number;
  readonly redis?: string;
  readonly shard?: Shard | ArrayTask;
}

/** An array with uneven gaps, as in --array=0,1-15:2, stands for the whole range of its numbers. */
function slurmTask(): ArrayTask {
  const [number, least, greatest, stated, count] = ['ID', 'MIN', 'MAX', 'STEP', 'COUNT'].map((name) =>
    Number(process.env[`SLURM_ARRAY_TASK_${name}`] ?? NaN),
  );
  const [first, stride] = [least || 0, stated || 1];
  const last = Number.isNaN(greatest) ? first + (count - 1) * stride : greatest;
  const isEven =
    (number - first) % stride === 0 &&
    (last - first) % stride === 0 &&
    !(count > (last - first) / stride + 1);
  if ([number, first, last].every(Number.isInteger) && number >= first && number <= last)
    return { number, first, last, step: isEven ? stride : 1 };
  throw new InvalidArgumentError(
    'This is no task of a job array. Start it with sbatch --array=0-15, or give I/N.',
  );
}

function parseShard(text: string): Shard | ArrayTask {
  if (text === 'slurm') return slurmTask();
  const [, given, shards] = INDEX_OF_COUNT.exec(text) ?? [];
  const count = Number(shards);
  const index = given === 'slurm' ? slurmTask().number % count : Number(given);
  if (index < count) return { index, count };
  throw new InvalidArgumentError('Expected I/N with I from 0 to N − 1, as in 0/8, or slurm/N, or slurm.');
}

export function withEngineFlags(command: Command): Command {
  return command
    .addOption(threadsFlag())
    .option('--redis <url>', 'compute on the workers of this Redis, and only merge here')
    .addOption(
      new Option(
        '--shard <I/N>',
        'compute only share I of N, or that of a Slurm array\'s task with "slurm" or "slurm/N"',
      )
        .argParser(parseShard)
        .conflicts('redis'),
    );
}

export interface ProgressOptions {
  /** For `status`. */
  readonly name: string;
  readonly output?: string;
  /** What the progress counts, in the singular and the plural. */
  readonly unit: readonly [string, string];
  /** So little work is done too soon to need any. */
  readonly quietUpTo?: number;
}

/** Lends `run` the options that the flags ask for, and says when a shard is done. */
export async function runAsAsked(
  { threads, redis, shard }: EngineOptions,
  { name, output, unit, quietUpTo = 0 }: ProgressOptions,
  run: (options: RunOptions) => Promise<Shard>,
): Promise<void> {
  const display = new ProgressDisplay(unit[1]);
  let isFirstReport = true;
  const onProgress = ({ done, total, resumed, stage }: Progress): void => {
    if (isFirstReport && resumed > 0)
      console.error(`Resuming: ${resumed} of ${counted(total, ...unit)} already done`);
    isFirstReport = false;
    if (total <= quietUpTo) return;
    if (stage === 'computing') return display.update(done, total);
    display.clear();
    if (output !== undefined) console.error(`Writing ${output}`);
  };
  const advice =
    output === undefined ? 'With -o, it would resume.' : 'Finished work is kept: the same command resumes.';
  const options: RunOptions = {
    threads,
    shard,
    onProgress,
    warn: (message) => {
      display.clear();
      warn(message);
    },
    signal: abortOnInterruption(advice),
  };
  try {
    const { index, count } = await (redis === undefined
      ? run(options)
      : (await import('./cluster/on-redis.ts')).withWorkers(redis, name, options, run));
    display.clear();
    if (shard)
      console.error(
        `Shard ${index}/${count} is done, in ${formatDuration(process.uptime())}. The same command without --shard completes ${output}`,
      );
  } finally {
    display.clear();
  }
}
