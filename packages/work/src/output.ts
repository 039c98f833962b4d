import type { Output } from '@dropspec/batch';
import { formatOf, hasStamp, isSameStamp, replaceStore, stampOf } from '@dropspec/formats';
import { type Store, storeAround } from '@dropspec/store';

export function outputIn(store: Store, name: string, location: string = store.at(name).location): Output {
  const format = formatOf(name);
  return {
    location,
    store,
    name,
    format,
    replaceWith: (made) =>
      typeof made === 'string' ? store.adopt(name, made) : replaceStore(made, { store, name }),
    async isResultOf({ source, numerics }) {
      const stamp = { id: source.id, numerics };
      return format === 'zarr'
        ? hasStamp(store.at(name), stamp)
        : isSameStamp(await stampOf(location), stamp);
    },
  };
}

/** A user's file or store as the engine sees it. `prepareOutput` must have passed it. */
export function outputAt(location: string): Output {
  return outputIn(...storeAround(location), location);
}
