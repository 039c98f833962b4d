// The few shapes of waiting that the services share.
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@dropspec/common';
import type { Service } from './service.ts';

/** Sleeps, but no longer than until the signal aborts. */
export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal }).catch(() => {});
}

/** Calls `pass` until the signal aborts. It returns the milliseconds to wait. The next pass mends a failed one. */
export async function repeat(
  { connection, signal, warn }: Service,
  pass: () => Promise<number>,
): Promise<void> {
  while (!signal.aborted) {
    const ms = await pass().catch((error: unknown) => {
      if (!signal.aborted) warn(messageOf(error));
      return connection.timings.retry / 2;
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
