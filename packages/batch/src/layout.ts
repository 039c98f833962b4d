// The keys of unfinished work in a store.
import { DamagedDataError } from '@dropspec/common';
import type { Store } from '@dropspec/store';
import { type Job, jobName, type Source } from './work.ts';

export const MANIFEST = 'manifest.json';
/** A Zarr store gets this last, and is whole once it has it. */
export const ZARR_MARKER = '.zmetadata';
/** What has been computed. */
export const COMPUTED = /\.(block|part|response)$/;

export const sourceKey = (kind: string): string => `${kind}.bin`;
export const inputKey = (job: Job): string => `${jobName(job)}.input`;
export const partKey = (job: Job): string => `${jobName(job)}.part`;
export const blockKey = (block: number): string => `${block}.block`;

/** Where the work of one source is kept. */
export interface Place {
  readonly source: Source;
  readonly store: Store;
  /** Where the chunks go, if the result is a Zarr store. */
  readonly zarr?: Store;
  /** If that is a user's output itself, where the claim on it is kept. Work that has lost its claim is gone. */
  readonly claim?: Store;
}

/** A Zarr store that is made among the work, and is given its name once it is whole. */
export function stagedIn(store: Store): Store {
  return store.at('store', store.scratch);
}

/** What `read` gives for each block in turn. Damaged blocks are deleted, all in one pass, and then the first damage is thrown. */
export async function* soundBlocks<Item>(
  store: Store,
  blocks: number,
  read: (block: number) => AsyncIterable<Item>,
): AsyncGenerator<Item> {
  let damage: DamagedDataError | undefined;
  for (let block = 0; block < blocks; block++) {
    try {
      for await (const item of read(block)) if (!damage) yield item;
    } catch (error) {
      if (!(error instanceof DamagedDataError)) throw error;
      await store.delete(blockKey(block));
      damage ??= error;
    }
  }
  if (damage) throw damage;
}
