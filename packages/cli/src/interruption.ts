import { constants } from 'node:os';
import { giveUpOnOutages } from '@dropspec/store';

/** The reason of an abort by Ctrl-C or SIGTERM. */
export class Interrupted extends Error {
  /** By the shell's convention, 128 plus the signal's number. */
  readonly exitCode: number;

  constructor(signal: 'SIGINT' | 'SIGTERM', advice: string) {
    super(`Interrupted. ${advice}`);
    this.exitCode = 128 + constants.signals[signal];
  }
}

/** Aborts at the first Ctrl-C or SIGTERM. A second one ends the process at once. */
export function abortOnInterruption(advice: string): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => controller.abort(new Interrupted(signal, advice)));
  }
  controller.signal.addEventListener('abort', giveUpOnOutages);
  return controller.signal;
}
