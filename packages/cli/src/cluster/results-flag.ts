import { accessSync, constants } from 'node:fs';
import { resolve } from 'node:path';
import { InputError, messageOf, UnavailableError } from '@dropspec/common';
import { isInBucket, openStore, type Store } from '@dropspec/store';

/** A service waits for an S3 server that is down, as it does for Redis. */
async function prepareBucket(store: Store): Promise<Store> {
  await store.list().catch((error: unknown) => {
    if (!(error instanceof UnavailableError)) throw error;
  });
  return store;
}

export async function prepareResults(location: string): Promise<Store> {
  if (isInBucket(location)) return prepareBucket(openStore(location));
  try {
    const store = openStore(resolve(location));
    await store.make();
    accessSync(location, constants.W_OK);
    return store;
  } catch (error) {
    throw new InputError(
      `--results ${location}: is not a folder that can be written (${messageOf(error)}). Choose another`,
    );
  }
}
