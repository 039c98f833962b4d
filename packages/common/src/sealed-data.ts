// Plain data in an envelope, with all that JSON would lose: arrays of floats, NaN, the infinities, −0, and gaps in lists.
import { type Floats, seal, unseal } from './envelope.ts';

/** What stands in for such a value. No key of ours is `$`. */
type Marked = { $: 'f4' | 'f8'; at: number } | { $: 'number'; is: string } | { $: 'nothing' };

function mapped(value: unknown, change: (item: unknown) => unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, change);
  if (typeof value !== 'object' || value === null) return value;
  const changed: Record<string, unknown> = {};
  for (const [key, item] of Object.entries(value)) if (item !== undefined) changed[key] = change(item);
  return changed;
}

export function sealData(kind: string, data: unknown, allocate?: (length: number) => Uint8Array): Uint8Array {
  const arrays: Floats[] = [];
  function marked(value: unknown): unknown {
    if (value === undefined) return { $: 'nothing' };
    if (Object.is(value, -0)) return { $: 'number', is: '-0' };
    if (typeof value === 'number' && !Number.isFinite(value)) return { $: 'number', is: String(value) };
    if (!ArrayBuffer.isView(value)) return mapped(value, marked);
    return { $: `f${(value as Floats).BYTES_PER_ELEMENT}`, at: arrays.push(value as Floats) - 1 };
  }
  return seal(kind, marked(data), arrays, allocate);
}

/** Its arrays are views of the bytes. */
export function unsealData(kind: string, bytes: Uint8Array): unknown {
  const opened = unseal(kind, bytes);
  function restored(value: unknown): unknown {
    const mark = value as Marked | { $?: undefined } | null;
    if (mark?.$ === undefined) return mapped(value, restored);
    if (mark.$ === 'nothing') return undefined;
    if (mark.$ === 'number') return Number(mark.is);
    return mark.$ === 'f4' ? opened.floats(mark.at) : opened.doubles(mark.at);
  }
  return restored(opened.content);
}
