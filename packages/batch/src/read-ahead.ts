// Finishing reads the blocks one after another, some of them in many pieces. From a bucket, it would mostly wait.
import { LRUCache } from 'lru-cache';
import { type Store, withMethods } from '@dropspec/store';
import { blockKey } from './layout.ts';

/** What may be on its way. A larger block is read as it is asked for. */
const AHEAD = { blocks: 32, bytes: 32e6 };
const KEPT_BYTES = 4 * AHEAD.bytes;

/** The same store, which fetches whole blocks, and the next ones too while they are read in order. */
export async function readingAhead(store: Store): Promise<Store> {
  const sizes = new Map((await store.files()).map(({ key, bytes }) => [key, bytes]));
  const sizeOf = (block: number): number => sizes.get(blockKey(block)) ?? Infinity;
  const kept = new LRUCache<number, Promise<Uint8Array | undefined>>({
    max: 1e5,
    maxSize: KEPT_BYTES,
    sizeCalculation: (_, block) => sizeOf(block) + 1,
    memoMethod(block) {
      const coming = store.get(blockKey(block));
      // Its failure is met when its turn comes.
      coming.catch(() => {});
      return coming;
    },
  });
  let latest = -1;

  function wholeOf(key: string): Promise<Uint8Array | undefined> | undefined {
    const block = parseInt(key);
    if (key !== blockKey(block) || sizeOf(block) > AHEAD.bytes) return undefined;
    const own = kept.memo(block);
    for (let next = block + 1, bytes = 0; block === latest + 1 && next <= block + AHEAD.blocks; next++)
      if ((bytes += sizeOf(next)) <= AHEAD.bytes) void kept.memo(next);
    latest = block;
    return own;
  }
  return withMethods(store, {
    get: (key) => wholeOf(key) ?? store.get(key),
    async read(key, offset, into) {
      const whole = wholeOf(key);
      if (!whole) return store.read(key, offset, into);
      const piece = (await whole)?.subarray(offset, offset + into.length) ?? [];
      into.set(piece);
      return piece.length;
    },
  });
}
