import { type Command, InvalidArgumentError } from 'commander';
import { defaultThreads } from '@dropspec/runner';
import { runWorker } from '@dropspec/worker';
import { runService, type ServiceOptions, withServiceFlags } from '../cluster/run-service.ts';
import { threadsFlag } from '../flags.ts';
import { examples } from '../help.ts';

interface Options extends ServiceOptions {
  readonly threads?: number;
  readonly jobTimeout: number;
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 1e6) return Number(text);
  throw new InvalidArgumentError('Expected seconds, above 0 and up to 1000000.');
}

export function register(program: Command): void {
  withServiceFlags(program.command('worker'))
    .description('Compute the jobs of every sweep on a Redis, until stopped')
    .addOption(threadsFlag())
    .option('--job-timeout <seconds>', 'fail a job that takes longer', seconds, 1800)
    .addHelpText('after', examples('dropspec worker --redis redis://queue.example.org --threads 8'))
    .action(async (options: Options) => {
      const { threads = defaultThreads(), jobTimeout } = options;
      await runService({ role: 'worker', threads }, options, (service) =>
        runWorker(service, { threads, jobSeconds: jobTimeout }),
      );
    });
}
