import { accessSync, constants } from 'node:fs';
import { resolve } from 'node:path';
import { InputError, messageOf } from '@dropspec/common';
import { openStore, refuseUrl, type Store } from '@dropspec/store';

export async function prepareResults(directory: string): Promise<Store> {
  refuseUrl(directory);
  try {
    const store = openStore(resolve(directory));
    await store.make();
    accessSync(directory, constants.W_OK);
    return store;
  } catch (error) {
    throw new InputError(
      `--results ${directory}: is not a folder that can be written (${messageOf(error)}). Choose another`,
    );
  }
}
