// While a request waits for its server, the program can tell its user, and can end the wait.
import { BroadcastChannel } from 'node:worker_threads';
import type { Warn } from '@dropspec/common';

/** It reaches all threads of this process. */
const CHANNEL = 'dropspec-outages';

const givingUp = new AbortController();
export const GIVEN_UP: AbortSignal = givingUp.signal;

/** From now on, this thread repeats no request. */
export function giveUpOnOutages(): void {
  givingUp.abort();
}

let listening: BroadcastChannel | undefined;

/** In place of any earlier listener. */
export function onOutage(warn: Warn): void {
  listening ??= new BroadcastChannel(CHANNEL);
  listening.onmessage = (event): void => warn((event as { data: string }).data);
  listening.unref();
}

export function reportOutage(message: string): void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage(message);
  channel.close();
}
