import { existsSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import type { Command } from 'commander';
import { counted } from '@dropspec/common';
import { filesNamedBy, openResult, refuseToOverwrite, STANDARD_INPUT } from '@dropspec/formats';
import { type Progress, runToFile, type Shard } from '@dropspec/runner';
import type { Sweep } from '@dropspec/sweep';
import { HIDING_CREDENTIALS } from '../cluster/credentials.ts';
import { setFlag, threadsFlag } from '../flags.ts';
import { examples } from '../help.ts';
import { abortOnInterruption } from '../interruption.ts';
import { formatDuration, ProgressDisplay } from '../progress.ts';
import { shardFlag } from '../shard-flag.ts';
import { loadSweepArgument, SWEEP_ARGUMENT } from '../sweep-argument.ts';
import { warn } from '../warn.ts';

/** A shell completes the name of a store with a slash, as in `table.zarr/`. */
const SLASH_AFTER_STORE = /(?<=\.zarr)\/+$/i;

interface Options {
  readonly output?: string;
  readonly threads?: number;
  readonly redis?: string;
  readonly shard?: Shard;
  readonly set?: string[];
}

async function isResult(path: string): Promise<boolean> {
  return openResult(path).then(
    (result) => {
      result.close();
      return true;
    },
    () => false,
  );
}

async function refuseToOverwriteInput(
  output: string,
  path: string,
  { settings, inputs: { tableFiles = [] } }: Sweep,
): Promise<void> {
  const files = [settings.wind_file, settings.dsd_file].flatMap((file) => file ?? []);
  const inputs = [
    ...[path, ...tableFiles].map((file) => resolve(file)),
    ...files.flatMap((file) => [resolve(parse(path).dir, file), resolve(file)]),
  ];
  // A folder or a glob of measurements may also hold an earlier result, which is no input.
  if (existsSync(output) && files.length > 0 && !(await isResult(output)))
    inputs.push(...(await filesNamedBy(files, parse(path).dir).catch(() => [])).map((file) => resolve(file)));
  refuseToOverwrite(output, inputs);
}

async function run(path: string, options: Options): Promise<void> {
  const started = performance.now();
  const sweep = await loadSweepArgument(path, options);
  const stem = path === STANDARD_INPUT ? 'sweep' : parse(path).name;
  const output = options.output?.replace(SLASH_AFTER_STORE, '') ?? `${stem}.nc`;
  await refuseToOverwriteInput(output, path, sweep);

  const display = new ProgressDisplay('jobs');
  let isFirstReport = true;
  const onProgress = ({ done, total, resumed, stage }: Progress): void => {
    if (isFirstReport && resumed > 0)
      console.error(`Resuming: ${resumed} of ${counted(total, 'job')} already done`);
    isFirstReport = false;
    if (stage === 'computing') return display.update(done, total);
    display.clear();
    console.error(`Writing ${output}`);
  };
  try {
    const runner =
      options.redis === undefined
        ? runToFile
        : (await import('../cluster/on-redis.ts')).runnerOn(options.redis, parse(path).base);
    const plan = await runner({
      sweep,
      output,
      shard: options.shard,
      threads: options.threads,
      mayBlock: true,
      onProgress,
      warn: (message) => {
        display.clear();
        warn(message);
      },
      signal: abortOnInterruption('Finished work is kept: the same command resumes.'),
    });
    const took = formatDuration((performance.now() - started) / 1000);
    if (options.shard)
      console.error(
        `Shard ${options.shard.index}/${options.shard.count} is done, in ${took}. The same command without --shard completes ${output}`,
      );
    else console.error(`Wrote ${counted(plan.rows, 'spectrum', 'spectra')} to ${output} in ${took}`);
  } finally {
    display.clear();
  }
}

export function register(program: Command): void {
  program
    .command('run')
    .description('Compute a sweep. An interrupted run resumes')
    .argument(...SWEEP_ARGUMENT)
    .option('-o, --output <file>', "the result, .nc, .zarr or .csv (default: the sweep's name with .nc)")
    .addOption(threadsFlag())
    .option('--redis <url>', 'compute on the workers of this Redis, and only merge here')
    .addOption(shardFlag())
    .addOption(setFlag())
    .configureOutput(HIDING_CREDENTIALS)
    .addHelpText(
      'after',
      examples(
        'dropspec run sweep.yaml -o result.nc',
        'dropspec run - -o result.nc < sweep.yaml',
        'dropspec run sweep.yaml -o table.zarr --shard 0/8',
        'dropspec run sweep.yaml --redis redis://queue.example.org',
        "dropspec run sweep.yaml --set 'turbulence.sigma=[0.25, 0.45]'",
      ),
    )
    .action(run);
}
