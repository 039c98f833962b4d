import type { Output } from '@dropspec/batch';
import { formatOf, ownStore, replaceOutput, type Stamp, stampOf } from '@dropspec/formats';
import { type Store, storeAround } from '@dropspec/store';

function isSameStamp(found: Stamp | undefined, { id, numerics }: Stamp): boolean {
  return found?.id === id && found?.numerics === numerics;
}

/** A user's file or store as the engine sees it. `prepareOutput` must have passed it. */
export function outputAt(location: string): Output {
  const [store, name] = storeAround(location);
  return {
    location,
    store,
    name,
    format: formatOf(location),
    replaceWith: (path) => replaceOutput(path, location),
    isResultOf: async ({ source, numerics }) =>
      isSameStamp(await stampOf(location), { id: source.id, numerics }),
  };
}

export async function hasStamp(zarr: Store, stamp: Stamp): Promise<boolean> {
  return isSameStamp((await ownStore(zarr))?.stamp, stamp);
}
