// What the aggregator and the workers that share its store must agree on.
import { type Place, type Source, stagedIn } from '@dropspec/batch';
import type { Store } from '@dropspec/store';
import type { WorkRecord } from './records.ts';

export const ZARR_RESULT = 'result.zarr';
export const ZARR_WORK = 'zarr.partial';

export function placeAmongResults(results: Store, source: Source, { id, output }: WorkRecord): Place {
  const folder = results.at(id);
  if (output !== 'zarr') return { source, store: folder };
  const store = folder.at(ZARR_WORK);
  // No other work has this id, so where nothing can be renamed the result is made in its place.
  return { source, store, zarr: store.isFolder ? stagedIn(store) : folder.at(ZARR_RESULT) };
}
