// Where nothing can be renamed, a Zarr store is written at its final place. Only one writer may do that: the one that
// `OUT.partial/claim` names. All others make their store elsewhere, and copy it over the output once it is whole.
import { bytesOf, DamagedDataError } from '@dropspec/common';
import { inTurns, isHidden, type Store } from './store.ts';

/** The store that is to hold an output, and its name there. */
export interface Target {
  readonly store: Store;
  readonly name: string;
}

const CLAIM = 'claim';

/** A copy looks this often whether another has taken over. */
const COPIES_PER_LOOK = 256;

/** Where the work for an output is kept. */
export function partialOf({ store, name }: Target): Store {
  return store.at(`${name}.partial`);
}

export async function claimantIn(partial: Store): Promise<string | undefined> {
  const bytes = await partial.get(CLAIM);
  return bytes && bytesOf(bytes).toString();
}

/** Nothing happens if the output holds anything, or is claimed. */
export async function claimIfFree(target: Target, claimant: string): Promise<void> {
  if ((await target.store.at(target.name).list()).length === 0)
    await partialOf(target).create(CLAIM, Buffer.from(claimant));
}

export async function releaseClaim(partial: Store, claimant: string): Promise<void> {
  if ((await claimantIn(partial)) === claimant) await partial.delete(CLAIM);
}

/** The same store, which overwrites a key only after `check` has passed. So a late writer cannot spoil its successor's work. */
export function fenced(store: Store, check: () => Promise<void>): Store {
  const put: Store['put'] = async (key, content, options) => {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    if (bytes instanceof Uint8Array && (await store.create(key, bytes))) return;
    await check();
    await store.put(key, bytes, options);
  };
  return new Proxy(store, {
    get(_, name: keyof Store): unknown {
      const member = store[name];
      return name === 'put' ? put : typeof member === 'function' ? member.bind(store) : member;
    },
  });
}

/**
 * Takes the claim, and gives the output the content of a whole Zarr store. `marker` comes last. If `hasSameChunks`, the
 * output stays whole throughout.
 */
export async function copyOver(
  target: Target,
  from: Store,
  marker: string,
  hasSameChunks: () => Promise<boolean>,
): Promise<void> {
  const [partial, to, claimant] = [
    partialOf(target),
    target.store.at(target.name),
    `copy of ${from.location}`,
  ];
  const keysIn = async (store: Store): Promise<Set<string>> =>
    new Set((await store.files()).map(({ key }) => key));
  async function check(): Promise<void> {
    if ((await claimantIn(partial)) !== claimant)
      throw new DamagedDataError(`${to.location} was taken over by another run`);
  }
  async function copy(keys: readonly string[]): Promise<void> {
    for (let first = 0; first < keys.length; first += COPIES_PER_LOOK) {
      await check();
      await inTurns(keys.slice(first, first + COPIES_PER_LOOK), (key) => to.copy(key, from));
    }
  }
  const keys = await keysIn(from);
  if (!keys.delete(marker)) throw new DamagedDataError(`${from.location} was removed`);
  await partial.put(CLAIM, claimant);
  const earlier = [...(await keysIn(to))];
  const isSame = await hasSameChunks();
  await check();
  // xarray would read a missing chunk as fill values, so no metadata may be there while the chunks change.
  await to.delete(earlier.filter((key) => (isHidden(key) ? !isSame : !keys.has(key))));
  await copy([...keys].filter((key) => !isHidden(key)));
  await copy([...keys].filter(isHidden));
  const present = await keysIn(to);
  const lost = [...keys].find((key) => !present.has(key));
  if (lost) throw new DamagedDataError(`${to.location}/${lost} was removed`);
  await copy([marker]);
  await releaseClaim(partial, claimant);
}
