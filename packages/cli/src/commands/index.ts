import type { Command } from 'commander';

type LoadCommand = () => Promise<{ register(program: Command): void }>;

/** Every command, in the order that `--help` lists them. */
export const COMMANDS: ReadonlyMap<string, LoadCommand> = new Map<string, LoadCommand>([
  ['dsd', () => import('./dsd.ts')],
]);
