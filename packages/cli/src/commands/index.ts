import type { Command } from 'commander';

type LoadCommand = () => Promise<{ register(program: Command): void }>;

/** Every command, in the order that `--help` lists them. */
export const COMMANDS: ReadonlyMap<string, LoadCommand> = new Map<string, LoadCommand>([
  ['init', () => import('./init.ts')],
  ['run', () => import('./run.ts')],
  ['plan', () => import('./plan.ts')],
  ['show', () => import('./show.ts')],
  ['plot', () => import('./plot.ts')],
  ['trajectories', () => import('./trajectories.ts')],
  ['paper', () => import('./paper.ts')],
  ['dsd', () => import('./dsd.ts')],
  ['spectra', () => import('./spectra.ts')],
  ['worker', () => import('./worker.ts')],
  ['scheduler', () => import('./scheduler.ts')],
  ['aggregator', () => import('./aggregator.ts')],
  ['submit', () => import('./submit.ts')],
  ['status', () => import('./status.ts')],
  ['fetch', () => import('./fetch.ts')],
  ['cancel', () => import('./cancel.ts')],
  ['retry', () => import('./retry.ts')],
  ['delete', () => import('./delete.ts')],
  ['retrieve', () => import('./retrieve.ts')],
  ['compare', () => import('./compare.ts')],
  ['schema', () => import('./schema.ts')],
]);
