import { DamagedDataError } from '@dropspec/common';

/** Each piece may be overwritten once the next is asked for. */
export type Content =
  Uint8Array | string | Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>;

export interface StoredFile {
  readonly key: string;
  readonly bytes: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
}

/**
 * Bytes by key. A key is a path with `/` between its names, on every system. Any number of threads and machines may use a
 * store at once, and each may be killed at any moment.
 */
export interface Store {
  /** For messages, and for `openStore` on another thread. */
  readonly location: string;
  /** A local folder for files on their way in. Their names end in `.tmp`. */
  readonly scratch: string;
  /** Whether it is a folder, in which a whole Zarr store can be given another name at once. */
  readonly isFolder: boolean;

  /** What lies below one name, as a store of its own. */
  at(name: string, scratch?: string): Store;
  /** Comes before the first `put`. If the store is deleted after that, a `put` may throw DamagedDataError. */
  make(): Promise<void>;
  /** Undoes `make`, unless the store holds anything. */
  removeIfEmpty(): Promise<void>;

  get(key: string): Promise<Uint8Array | undefined>;
  /** Fills `into` from this offset, and gives how many bytes there were: none if the key is absent. */
  read(key: string, offset: number, into: Uint8Array): Promise<number>;
  /** It is quick, but may miss what another machine has just put. All other methods are sure. */
  has(key: string): Promise<boolean>;
  /** The names at the top: keys, and the first names of deeper ones. */
  list(): Promise<string[]>;
  /** All keys, in ascending order. */
  files(): Promise<StoredFile[]>;

  /** The key has the whole content or its earlier one. Only a durable one is sure to outlast a power cut. */
  put(key: string, content: Content, options?: { readonly isDurable?: boolean }): Promise<void>;
  /** A durable `put`, unless the key exists. Gives false if it did, and may do so for a request that had to be repeated. */
  create(key: string, bytes: Uint8Array): Promise<boolean>;
  /** A durable `put` of a local file, which is gone afterwards. A folder also takes a folder. */
  adopt(key: string, path: string): Promise<void>;
  /** A durable `put` of what the other store has under the same key. Throws DamagedDataError if that is absent. */
  copy(key: string, from: Store): Promise<void>;
  /** Removes keys, or all that lies below names. Hidden keys, which mark a Zarr store as whole, never outlast the others. */
  delete(names: string | readonly string[]): Promise<void>;
  freeBytes(): Promise<number>;
}

export function piecesIn(content: Content): Exclude<Content, Uint8Array | string> {
  return typeof content === 'string' || ArrayBuffer.isView(content) ? [content] : content;
}

/** The same store, but for these methods. */
export function withMethods(store: Store, methods: Partial<Store>): Store {
  return new Proxy(store, {
    get(_, name: keyof Store): unknown {
      const member = methods[name] ?? store[name];
      return typeof member === 'function' ? member.bind(store) : member;
    },
  });
}

export async function copyThroughMemory(key: string, from: Store, to: Store): Promise<void> {
  const bytes = await from.get(key);
  if (!bytes) throw new DamagedDataError(`${from.location}/${key} was removed`);
  await to.put(key, bytes, { isDurable: true });
}

/** Whether the key is one of these names, or lies below one. */
export function isWithin(key: string, names: ReadonlySet<string>): boolean {
  return key.split('/').some((_, i, parts) => names.has(parts.slice(0, i + 1).join('/')));
}

/** As in .zmetadata, spectrum/3.0.0 and inputs/concentration/.zarray. None leads out of the store. */
export const KEY_IN_ZARR = /^(?:\w+\/){0,2}(?:\.z[a-z]+|\d+(?:\.\d+)*)$/;

/** As in .zmetadata and spectrum/.zarray. */
export function isHidden(key: string): boolean {
  return /(?:^|\/)\./.test(key);
}

export function byKey(a: StoredFile, b: StoredFile): number {
  return a.key < b.key ? -1 : 1;
}

const REQUESTS_AT_ONCE = 32;

/** Several at once, as a request to a bucket mostly waits. After a failure no more are begun, and it is thrown once all have ended. */
export async function severalAtOnce<Item>(
  items: readonly Item[],
  request: (item: Item) => Promise<unknown>,
): Promise<void> {
  // A generator, unlike an array's iterator, ends for all when one loop throws.
  const left = (function* (): Generator<Item> {
    yield* items;
  })();
  async function takeTurns(): Promise<void> {
    for (const item of left) await request(item);
  }
  for (const end of await Promise.allSettled(Array.from({ length: REQUESTS_AT_ONCE }, takeTurns)))
    if (end.status === 'rejected') throw end.reason;
}
