import type { Command } from 'commander';

type LoadCommand = () => Promise<{ register(program: Command): void }>;

/** Every command, in the order that `--help` lists them. */
export const COMMANDS: ReadonlyMap<string, LoadCommand> = new Map<string, LoadCommand>([
  ['run', () => import('./run.ts')],
  ['plan', () => import('./plan.ts')],
  ['show', () => import('./show.ts')],
  ['plot', () => import('./plot.ts')],
  ['trajectories', () => import('./trajectories.ts')],
  ['dsd', () => import('./dsd.ts')],
]);
