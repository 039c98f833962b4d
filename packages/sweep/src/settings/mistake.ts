import { InputError } from '@dropspec/common';

export interface Mistake {
  /** The key at fault, such as `turbulence.sigma`. It is empty for the sweep as a whole. */
  readonly path: string;
  /** The cause and the fix. */
  readonly message: string;
}

/** One error for all of a sweep's mistakes. `locate` names the file and line of a key. */
export function mistakesError(mistakes: readonly Mistake[], locate: (path: string) => string): InputError {
  const lines = mistakes.map(({ path, message }) => [locate(path), path, message].filter(Boolean).join(': '));
  if (lines.length === 1) return new InputError(lines[0]);
  return new InputError(
    `the sweep has ${lines.length} mistakes:\n${lines.map((line) => `  ${line}`).join('\n')}`,
  );
}
