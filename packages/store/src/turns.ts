// Where nothing can be renamed, giving an output its content takes many steps. Runs take turns at that.
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { bytesOf, UnavailableError } from '@dropspec/common';
import { GIVEN_UP } from './bucket/outages.ts';
import { partialOf, type Target } from './claim.ts';
import type { Store } from './store.ts';

const POLL_MS = 1000;
/** In polls: how often a run rewrites its key, and how long an unchanged one counts. Clocks play no part. */
const [BEAT, STALE] = [3, 20];

/** Whoever finds only its own key after putting it has the turn. */
async function awaitTurn(
  turns: Store,
  id: string,
  announce: () => Promise<void>,
  pollMs: number,
): Promise<void> {
  const othersIn = async (): Promise<string[]> => (await turns.list()).filter((other) => other !== id);
  const seen = new Map<string, { beat: string; polls: number }>();
  for (; ; await sleep(pollMs * (0.75 + Math.random() / 2), undefined, { signal: GIVEN_UP })) {
    const others = await othersIn();
    for (const other of others) {
      const beat = bytesOf((await turns.get(other)) ?? new Uint8Array()).toString();
      seen.set(other, { beat, polls: seen.get(other)?.beat === beat ? seen.get(other)!.polls + 1 : 0 });
      if (seen.get(other)!.polls >= STALE) await turns.delete(other);
    }
    if (others.length > 0) continue;
    await announce();
    if ((await othersIn()).length === 0) return;
    await turns.delete(id);
  }
}

/** Runs `task` while no other run has this output's turn. */
export async function withTurn<T>(target: Target, task: () => Promise<T>): Promise<T> {
  const { pollMs = POLL_MS } = target;
  const token = (): string => randomBytes(8).toString('hex');
  const [turns, id] = [partialOf(target).at('turns'), token()];
  const announce = (): Promise<void> => turns.put(id, token());
  await awaitTurn(turns, id, announce, pollMs);
  const ended = new AbortController();
  async function beat(): Promise<void> {
    while (await sleep(BEAT * pollMs, true, { signal: ended.signal }).catch(() => false))
      await announce().catch(() => {});
  }
  const beating = beat();
  let isReachable = true;
  try {
    return await task();
  } catch (error) {
    isReachable = !(error instanceof UnavailableError);
    throw error;
  } finally {
    ended.abort();
    // Otherwise the key goes stale, which is sooner than the server would be given up on again.
    if (isReachable) await beating.then(() => turns.delete(id));
  }
}
