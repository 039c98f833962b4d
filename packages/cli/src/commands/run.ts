import { parse } from 'node:path';
import type { Command } from 'commander';
import { counted } from '@dropspec/common';
import { prepareOutput } from '@dropspec/results';
import { STANDARD_INPUT } from '@dropspec/datasets';
import { outputAt, planOf, runSweepTo, sourceOfSweep, SWEEP_ENDINGS } from '@dropspec/work';
import { type EngineOptions, runAsAsked, withEngineFlags } from '../engine-flags.ts';
import { setFlag } from '../flags.ts';
import { examples } from '../help.ts';
import { formatDuration } from '../progress.ts';
import { loadSweepArgument, overridesOf, SWEEP_ARGUMENT } from '../sweep-argument.ts';

interface Options extends EngineOptions {
  readonly output?: string;
  readonly set?: string[];
}

async function run(path: string, options: Options): Promise<void> {
  const started = performance.now();
  const source = sourceOfSweep(await loadSweepArgument(path, options));
  const stem = path === STANDARD_INPUT ? 'sweep' : parse(path).name;
  const inputs = { sweep: path, overrides: overridesOf(options) };
  const output = await prepareOutput(options.output ?? `${stem}.nc`, SWEEP_ENDINGS, inputs);
  await runAsAsked(options, { name: parse(path).base, output, unit: ['job', 'jobs'] }, (asked) =>
    runSweepTo(source, outputAt(output), { ...asked, mayBlock: true }),
  );
  if (options.shard) return;
  const took = formatDuration((performance.now() - started) / 1000);
  console.error(
    `Wrote ${counted((await planOf(source)).rows, 'spectrum', 'spectra')} to ${output} in ${took}`,
  );
}

export function register(program: Command): void {
  const command = program
    .command('run')
    .description('Compute a sweep. An interrupted run resumes')
    .argument(...SWEEP_ARGUMENT)
    .option('-o, --output <file>', "the result, .nc, .zarr or .csv (default: the sweep's name with .nc)");
  withEngineFlags(command)
    .addOption(setFlag())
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
