// What the aggregator and the workers that share its store must agree on.
import { type Place, placeOf, type Source } from '@dropspec/batch';
import type { Store } from '@dropspec/store';
import type { WorkRecord } from './records.ts';

export const ZARR_RESULT = 'result.zarr';
export const ZARR_WORK = 'zarr.partial';

export function placeAmongResults(results: Store, source: Source, { id, output }: WorkRecord): Place {
  const folder = results.at(id);
  return output === 'zarr'
    ? placeOf(source, folder.at(ZARR_WORK), folder.at(ZARR_RESULT))
    : placeOf(source, folder);
}
