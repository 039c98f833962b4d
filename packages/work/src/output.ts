import type { Output } from '@dropspec/batch';
import { formatOf, replaceOutput, stampOf } from '@dropspec/formats';
import { storeAround } from '@dropspec/store';

/** A user's file or store as the engine sees it. `prepareOutput` must have passed it. */
export function outputAt(location: string): Output {
  const [store, name] = storeAround(location);
  return {
    location,
    store,
    name,
    format: formatOf(location),
    replaceWith: (path) => replaceOutput(path, location),
    async isResultOf({ source, numerics }) {
      const stamp = await stampOf(location);
      return stamp?.id === source.id && stamp.numerics === numerics;
    },
  };
}
