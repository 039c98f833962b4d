import { loadSweep, type Overrides, parseOverride } from '@dropspec/results';
import type { Sweep } from '@dropspec/sweep';
import { warn } from './warn.ts';

export const SWEEP_ARGUMENT = [
  '<sweep>',
  'a sweep file (YAML or JSON), - for standard input, or a result to make again',
] as const;

interface SetOption {
  readonly set?: readonly string[];
}

export function overridesOf({ set = [] }: SetOption): Overrides {
  return Object.fromEntries(set.map(parseOverride));
}

/** The sweep that a command names, with its `--set` flags applied. */
export function loadSweepArgument(path: string, options: SetOption): Promise<Sweep> {
  return loadSweep(path, { overrides: overridesOf(options), warn });
}
