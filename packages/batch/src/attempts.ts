// Where a run keeps its work: `OUT.partial/ID/`. Other work gets another folder, and all else there is left alone.
import { parsedJson } from '@dropspec/common';
import { claimantIn, claimIfFree, partialOf, releaseClaim, type Store, type Target } from '@dropspec/store';
import { MANIFEST, type Place, stagedIn } from './layout.ts';
import { isId, type Source, type Work } from './work.ts';

/** The names that each attempt holds, by its id. */
export type Attempts = ReadonlyMap<string, string>;

/** Of `own`, which may hold millions, only whether it is there. */
export async function attemptsIn(partial: Store, own: string): Promise<Attempts> {
  const attempts = new Map<string, string>();
  for (const id of (await partial.list()).filter(isId)) {
    const names =
      id === own && (await partial.at(id).has(MANIFEST)) ? [MANIFEST] : await partial.at(id).list();
    // In a bucket, a late writer can leave keys where its work has been removed.
    if (names.includes(MANIFEST) || !partial.isFolder) attempts.set(id, names.sort().join());
  }
  return attempts;
}

/** Another release may give the same request another id. */
export async function hasOtherNumerics(partial: Store, attempts: Attempts, work: Work): Promise<boolean> {
  const [id] = attempts.keys();
  const bytes = await partial.at(id).get(MANIFEST);
  const manifest = (bytes && parsedJson(bytes)) as Record<string, unknown> | undefined;
  return manifest?.[work.source.kind] === id && manifest.numerics !== work.numerics;
}

/** A Zarr store is made among the work, unless it could not be renamed and nothing is in its way. */
export async function placeFor(source: Source, output: Target, isZarr: boolean): Promise<Place> {
  const partial = partialOf(output);
  const store = partial.at(source.id);
  if (!isZarr) return { source, store };
  const staged = { source, store, zarr: stagedIn(store) };
  if (store.isFolder) return staged;
  if ((await claimantIn(partial)) === undefined && (await staged.zarr.list()).length === 0)
    await claimIfFree(output, source.id);
  const isOurs = (await claimantIn(partial)) === source.id;
  return isOurs ? { source, store, zarr: output.store.at(output.name), claim: partial } : staged;
}

/** Once the output exists, its work goes, and so do other attempts that have not moved on since this one began. */
export async function removeAttempts(partial: Store, id: string, earlier: Attempts): Promise<void> {
  await partial.delete(id);
  if (!partial.isFolder) await releaseClaim(partial, id);
  for (const [other, names] of await attemptsIn(partial, id))
    if (other !== id && earlier.get(other) === names) await partial.delete(other);
  await partial.removeIfEmpty();
}
