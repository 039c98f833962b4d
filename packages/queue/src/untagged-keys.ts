// Earlier releases had their keys right under `dropspec:`, without a hash tag. What was submitted there is moved over.
import { isId } from '@dropspec/batch';
import type { Connection } from './connection.ts';
import { keyOf, KEYS, OWN_KEYS, PREFIX } from './keys.ts';
import { pause } from './loops.ts';

const untagged = (key: string): string => key.replace(PREFIX, 'dropspec');

/**
 * KEYS come in pairs, from and to: the two sets, the record, and its other keys. Work that was submitted anew stands. A record
 * without a name was only made from the results.
 */
const MOVE = `
  local id, isKnown = ARGV[1], (redis.call('HGET', KEYS[6], 'name') or '') ~= ''
  redis.call('SREM', KEYS[1], id)
  if redis.call('SREM', KEYS[3], id) == 1 and not isKnown then redis.call('SADD', KEYS[4], id) end
  redis.call('SADD', KEYS[2], id)
  for from = 5, #KEYS, 2 do
    if isKnown then redis.call('DEL', KEYS[from])
    elseif redis.call('EXISTS', KEYS[from]) == 1 then redis.call('RENAME', KEYS[from], KEYS[from + 1]) end
  end`;

/** Each heartbeat renews their key. If none does, this waits for it to expire. */
async function areServicesAlive({ redis, timings }: Connection): Promise<boolean> {
  for (let before = Infinity; ; await pause(timings.poll)) {
    const left = await redis.pttl(untagged(KEYS.members));
    if (left < 0 || left > before) return left >= 0;
    before = left;
  }
}

/** Gives a warning if the work has to stay where it is. */
export async function adoptUntaggedWork(connection: Connection): Promise<string | undefined> {
  const { redis, label } = connection;
  // A cluster may answer that the key is another node's. No earlier release could use one.
  const ids = await redis.smembers(untagged(KEYS.submitted)).catch((error: Error) => {
    if (!/^(?:MOVED|ASK|CLUSTERDOWN|NOPERM)/.test(error.message)) throw error;
    return [];
  });
  if (!ids.some(isId)) return undefined;
  if (await areServicesAlive(connection))
    return `Services of an earlier dropspec still run on Redis at ${label}, and keep their work until they stop. Upgrade them all`;
  for (const id of ids.filter(isId)) {
    const keys = [KEYS.submitted, KEYS.open, keyOf(id), ...OWN_KEYS.map((own) => keyOf(id, own))];
    try {
      await redis.eval(MOVE, 2 * keys.length, ...keys.flatMap((key) => [untagged(key), key]), id);
    } catch (error) {
      if (!(error as Error).message.includes('CROSSSLOT')) throw error;
      return `Redis at ${label} holds the work of an earlier dropspec, which cannot be moved in cluster mode. Submit it again`;
    }
  }
  // The scheduler queues the jobs again.
  for await (const keys of redis.scanStream({ match: untagged(`${PREFIX}:jobs*`), count: 1000 }))
    if ((keys as string[]).length > 0) await redis.del(keys as string[]);
  return undefined;
}
