import type { Command } from 'commander';
import { runScheduler } from '@dropspec/scheduler';
import { runService, type ServiceOptions, withServiceFlags } from '../cluster/run-service.ts';
import { examples } from '../help.ts';

export function register(program: Command): void {
  withServiceFlags(program.command('scheduler'))
    .description('Queue the jobs of submitted sweeps and retrievals, until stopped')
    .addHelpText('after', examples('dropspec scheduler --redis redis://queue.example.org'))
    .action(async (options: ServiceOptions) => {
      await runService({ role: 'scheduler', threads: 0 }, options, (service) =>
        runScheduler(service, ({ kind }) => kind === 'detached'),
      );
    });
}
