import { BucketStore } from './bucket/bucket-store.ts';
import { FolderStore } from './folder.ts';
import { addressOf, isInBucket, splitLocation } from './location.ts';
import type { Content, Store } from './store.ts';

export function openStore(location: string, scratch?: string): Store {
  return isInBucket(location) ? new BucketStore(addressOf(location)) : new FolderStore(location, scratch);
}

/** The store that holds a file or a folder, and the name that it has there. */
export function storeAround(location: string): [store: Store, name: string] {
  const [folder, name] = splitLocation(location);
  return [openStore(folder), name];
}

/** The file appears whole or not at all. */
export function putFile(location: string, content: Content): Promise<void> {
  const [store, name] = storeAround(location);
  return store.put(name, content);
}

/** Copies an object into a local file, and gives false if there is none. */
export async function download(url: string, path: string): Promise<boolean> {
  const [folder, name] = splitLocation(url);
  return name !== '' && new BucketStore(addressOf(folder)).download(name, path);
}
