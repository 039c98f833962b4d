import { basename } from 'node:path';
import type { Command } from 'commander';
import type { WorkRecord } from '@dropspec/queue';
import { formerSweepId } from '@dropspec/sweep';
import { planOf, sourceOfSweep } from '@dropspec/work';
import { type RedisOptions, withRedis, withRedisFlag } from '../cluster/redis-flag.ts';
import { submitWork } from '../cluster/submit-work.ts';
import { formatFlag, setFlag } from '../flags.ts';
import { examples } from '../help.ts';
import { loadSweepArgument, SWEEP_ARGUMENT } from '../sweep-argument.ts';
import { warn } from '../warn.ts';

interface Options extends RedisOptions {
  readonly set?: string[];
  readonly format?: WorkRecord['output'];
}

async function submit(path: string, options: Options): Promise<void> {
  const source = sourceOfSweep(await loadSweepArgument(path, options));
  const submission = {
    source,
    formerId: formerSweepId(source.bytes),
    name: basename(path),
    spectra: (await planOf(source)).rows,
    format: options.format,
    inform: console.error,
    warn,
  };
  console.log(await withRedis(options, (connection) => submitWork(connection, submission)));
}

export function register(program: Command): void {
  withRedisFlag(program.command('submit'))
    .description('Hand a sweep to the services, and print its id. The same sweep again joins or resumes')
    .argument(...SWEEP_ARGUMENT)
    .addOption(setFlag())
    .addOption(formatFlag())
    .addHelpText('after', examples('id=$(dropspec submit sweep.yaml --redis redis://queue.example.org)'))
    .action(submit);
}
