import type { Output } from '@dropspec/batch';
import { formatOf, hasStamp, isSameStamp, replaceStore, stampOf } from '@dropspec/results';
import { storeAround, type Target } from '@dropspec/store';

export function outputIn(target: Target, location: string): Output {
  const { store, name } = target;
  const format = formatOf(name);
  return {
    ...target,
    location,
    format,
    replaceWith: (made) => (typeof made === 'string' ? store.adopt(name, made) : replaceStore(made, target)),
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
  const [store, name] = storeAround(location);
  return outputIn({ store, name }, location);
}
