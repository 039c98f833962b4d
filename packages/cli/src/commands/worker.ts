import { type Command, InvalidArgumentError } from 'commander';
import { defaultThreads } from '@dropspec/batch';
import { runWorker } from '@dropspec/worker';
import { prepareResults } from '../cluster/results-flag.ts';
import { runService, type ServiceOptions, withServiceFlags } from '../cluster/run-service.ts';
import { threadsFlag } from '../flags.ts';
import { examples } from '../help.ts';

interface Options extends ServiceOptions {
  readonly threads?: number;
  readonly jobTimeout: number;
  readonly results?: string;
  readonly exitWhenIdle?: number;
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 1e6) return Number(text);
  throw new InvalidArgumentError('Expected seconds, above 0 and up to 1000000.');
}

export function register(program: Command): void {
  withServiceFlags(program.command('worker'))
    .description('Compute the jobs of every sweep and retrieval on a Redis, until stopped')
    .addOption(threadsFlag())
    .option('--job-timeout <seconds>', 'fail a job that takes longer', seconds, 1800)
    .option(
      '--results <folder>',
      "the aggregator's folder or s3:// URL: store blocks there instead of sending them",
    )
    .option('--exit-when-idle <seconds>', 'end after this long without a job', seconds)
    .addHelpText('after', examples('dropspec worker --redis redis://queue.example.org --threads 8'))
    .action(async (options: Options) => {
      const { threads = defaultThreads(), jobTimeout, exitWhenIdle } = options;
      const results = options.results === undefined ? undefined : await prepareResults(options.results);
      await runService({ role: 'worker', threads, stores: results !== undefined }, options, (service) =>
        runWorker(service, { threads, jobSeconds: jobTimeout, results, idleSeconds: exitWhenIdle }),
      );
    });
}
