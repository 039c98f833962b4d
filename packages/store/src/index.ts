import { basename, dirname } from 'node:path';
import { InputError } from '@dropspec/common';
import { FolderStore } from './folder.ts';
import type { Content, Store } from './store.ts';

export * from './folder.ts';
export * from './memory.ts';
export type { Content, Store, StoredFile } from './store.ts';

/** As in s3://. */
const URL_SCHEME = /^[a-z][a-z\d+.-]+:\/\//i;

/** As a path, s3://bucket would quietly become a local folder named s3:. */
export function refuseUrl(location: string): void {
  const scheme = URL_SCHEME.exec(location)?.[0];
  if (scheme) throw new InputError(`${scheme} is not supported. Give a path on a local or a network disk`);
}

export function openStore(location: string, scratch?: string): Store {
  return new FolderStore(location, scratch);
}

/** The store that holds a file or a folder, and the name that it has there. */
export function storeAround(location: string): [store: Store, name: string] {
  return [openStore(dirname(location)), basename(location)];
}

/** The file appears whole or not at all. */
export function putFile(location: string, content: Content): Promise<void> {
  const [store, name] = storeAround(location);
  return store.put(name, content);
}
