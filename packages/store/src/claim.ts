// Where nothing can be renamed, a Zarr store is written at its final place. Only one writer may do that: the one that
// `OUT.partial/claim` names. All others make their store elsewhere, and copy it over the output once it is whole.
import { bytesOf, DamagedDataError } from '@dropspec/common';
import { isHidden, severalAtOnce, type Store, withMethods } from './store.ts';

/** The store that is to hold an output, and its name there. */
export interface Target {
  readonly store: Store;
  readonly name: string;
  /** How often a run looks whether another has finished with it, if not every second. */
  readonly pollMs?: number;
}

const CLAIM = 'claim';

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
  return withMethods(store, { put });
}

/**
 * Takes the claim, and gives the output the content of a whole Zarr store. `marker` comes last. If `hasSameChunks`, the
 * output stays whole throughout. The caller must have the turn.
 */
export async function copyOver(
  target: Target,
  from: Store,
  marker: string,
  hasSameChunks: boolean,
): Promise<void> {
  const [partial, to] = [partialOf(target), target.store.at(target.name)];
  const keysIn = async (store: Store): Promise<Set<string>> =>
    new Set((await store.files()).map(({ key }) => key));
  const copy = (keys: readonly string[]): Promise<void> => severalAtOnce(keys, (key) => to.copy(key, from));
  const keys = await keysIn(from);
  // It goes first, so the listing has missed nothing if it is still there.
  if (!keys.delete(marker) || !(await from.has(marker)))
    throw new DamagedDataError(`${from.location} was removed`);
  if (!hasSameChunks) {
    await partial.put(CLAIM, `copy of ${from.location}`);
    // xarray would read a missing chunk as fill values, so no metadata may be there while the chunks change.
    await to.delete([...(await keysIn(to))].filter((key) => isHidden(key) || !keys.has(key)));
  }
  await copy([...keys].filter((key) => !isHidden(key)));
  await copy([...keys].filter(isHidden));
  await copy([marker]);
  await partial.delete(CLAIM);
}
