export { FolderStore, TEMPORARY_NAME, temporaryPath } from './folder.ts';
export { blockingReader, type BlockingReader } from './blocking-reader.ts';
export { giveUpOnOutages, onOutage } from './bucket/outages.ts';
export * from './claim.ts';
export { isInBucket, locationIn, refuseBucket, splitLocation } from './location.ts';
export * from './memory.ts';
export * from './open.ts';
export { type Content, isHidden, KEY_IN_ZARR, type Store, type StoredFile, withMethods } from './store.ts';
export * from './turns.ts';
