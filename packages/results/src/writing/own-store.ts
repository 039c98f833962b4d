// What can be told of a finished Zarr store that dropspec wrote.
import { crc32 } from 'node:zlib';
import { bytesOf, parsedJson } from '@dropspec/common';
import type { Store } from '@dropspec/store';
import { asciiJson, CHECKSUMS, CONSOLIDATED } from '@dropspec/datasets';
import { isSameStamp, type Stamp } from '../result/attributes.ts';
import { ATTRIBUTE } from '../result/layout.ts';

/** zarr-python sorts and indents the metadata when it saves a store, or adds to one. */
const OUR_START = '{"zarr_consolidated_format":1,"metadata":{';

/** As in spectrum/3.0.0. */
const CHUNK = /^(.+)\/\d+(?:\.\d+)*$/;

export interface OwnStore {
  readonly stamp: Stamp;
  /** Whether dropspec wrote a file of this key. */
  includes(key: string): boolean;
  /** The first file that is missing or is not as it was written. Stores of earlier releases have no checksums. */
  findDamage(): Promise<string | undefined>;
}

/** Undefined if the store is unfinished, or if another program has saved it. */
export async function ownStore(store: Store): Promise<OwnStore | undefined> {
  const bytes = await store.get(CONSOLIDATED);
  if (!bytes || bytesOf(bytes).toString('latin1', 0, OUR_START.length) !== OUR_START) return undefined;
  const { metadata = {}, [CHECKSUMS]: checksums = {} } = (parsedJson(bytes) ?? {}) as {
    metadata?: Record<string, Record<string, unknown> | undefined>;
    [CHECKSUMS]?: Record<string, number>;
  };
  const attributes = metadata['.zattrs'];
  if (attributes?.[ATTRIBUTE.version] === undefined) return undefined;
  return {
    stamp: { id: attributes[ATTRIBUTE.id] as string, numerics: Number(attributes[ATTRIBUTE.numerics]) },
    includes: (key) =>
      key === CONSOLIDATED || Object.hasOwn(metadata, key) || `${CHUNK.exec(key)?.[1]}/.zarray` in metadata,
    async findDamage() {
      for (const [key, checksum] of Object.entries(checksums)) {
        const stored = await store.get(key);
        if (!stored || crc32(stored) !== checksum) return key;
        if (!CHUNK.test(key) && crc32(asciiJson(metadata[key] ?? null)) !== checksum) return CONSOLIDATED;
      }
      return undefined;
    },
  };
}

export async function hasStamp(zarr: Store, stamp: Stamp): Promise<boolean> {
  return isSameStamp((await ownStore(zarr))?.stamp, stamp);
}
