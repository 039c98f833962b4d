// Where a run keeps its work: `OUT.partial/ID/`. Other work gets another folder, and all else there is left alone.
import type { Store } from '@dropspec/store';
import { MANIFEST } from './layout.ts';
import { isId } from './work.ts';

export function partialOf({ store, name }: { store: Store; name: string }): Store {
  return store.at(`${name}.partial`);
}

/** The names that each attempt holds, by its id. */
export type Attempts = ReadonlyMap<string, string>;

export async function attemptsIn(partial: Store): Promise<Attempts> {
  const attempts = new Map<string, string>();
  for (const id of (await partial.list()).filter(isId)) {
    const names = await partial.at(id).list();
    if (names.includes(MANIFEST)) attempts.set(id, names.sort().join());
  }
  return attempts;
}

/** Once the output exists, its work goes, and so do other attempts that have not moved on since this one began. */
export async function removeAttempts(partial: Store, id: string, earlier: Attempts): Promise<void> {
  await partial.delete(id);
  for (const [other, names] of await attemptsIn(partial))
    if (earlier.get(other) === names) await partial.delete(other);
  await partial.removeIfEmpty();
}
