// The few shapes of waiting that the services share.
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, type Warn } from '@dropspec/common';

const AFTER_ERROR_MS = 1000;

/** Sleeps, but no longer than until the signal aborts. */
export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal }).catch(() => {});
}

/** Calls `pass` until the signal aborts. It returns the milliseconds to wait. The next pass mends a failed one. */
export async function repeat(signal: AbortSignal, warn: Warn, pass: () => Promise<number>): Promise<void> {
  while (!signal.aborted) {
    const ms = await pass().catch((error: unknown) => {
      if (!signal.aborted) warn(messageOf(error));
      return AFTER_ERROR_MS;
    });
    if (ms > 0) await pause(ms, signal);
  }
}

/** Rejects as soon as the signal aborts, even if `work` is waiting for a Redis that is down. */
export function unlessAborted<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

export type Limiter = <T>(task: () => Promise<T>) => Promise<T>;

/** Runs tasks in their order, at most `most` at once. */
export function limiter(most: number): Limiter {
  const waiting: (() => void)[] = [];
  let free = most;
  return async (task) => {
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await task();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}
