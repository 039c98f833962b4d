import { loadSweep, parseOverride } from '@dropspec/formats';
import type { Sweep } from '@dropspec/sweep';
import { warn } from './warn.ts';

export const SWEEP_ARGUMENT = [
  '<sweep>',
  'a sweep file (YAML or JSON), - for standard input, or a result to make again',
] as const;

/** The sweep that a command names, with its `--set` flags applied. */
export function loadSweepArgument(
  path: string,
  options: { readonly set?: readonly string[] },
): Promise<Sweep> {
  return loadSweep(path, { overrides: Object.fromEntries((options.set ?? []).map(parseOverride)), warn });
}
