import type { Command } from 'commander';
import { runAggregator } from '@dropspec/aggregator';
import { prepareResults } from '../cluster/results-flag.ts';
import { runService, type ServiceOptions, withServiceFlags } from '../cluster/run-service.ts';
import { wholeNumber } from '../flags.ts';
import { examples } from '../help.ts';

interface Options extends ServiceOptions {
  readonly results: string;
  readonly threads: number;
}

export function register(program: Command): void {
  withServiceFlags(program.command('aggregator'))
    .description('Merge and keep the results of submitted sweeps and retrievals, until stopped')
    .requiredOption(
      '--results <folder>',
      'where finished work and results are kept: a path, or s3://bucket/key',
    )
    .option('--threads <count>', 'threads that merge and write', wholeNumber(1, 1024), 2)
    .addHelpText('after', examples('dropspec aggregator --redis redis://queue.example.org --results results'))
    .action(async (options: Options) => {
      const { threads } = options;
      const results = await prepareResults(options.results);
      await runService({ role: 'aggregator', threads }, options, (service) =>
        runAggregator(service, { results, threads }),
      );
    });
}
