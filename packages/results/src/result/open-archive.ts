import { existsSync, statSync } from 'node:fs';
import { InputError, UnavailableError } from '@dropspec/common';
import { isInBucket, partialOf, storeAround } from '@dropspec/store';
import {
  type Archive,
  firstBytes,
  isZarrStore,
  openHdf5Archive,
  openZarrArchive,
  withPlainFile,
  withTimeout,
} from '@dropspec/datasets';
import type { Stamp } from './attributes.ts';
import { ATTRIBUTE } from './layout.ts';

async function checkPresence(path: string): Promise<void> {
  const [store, name] = storeAround(path);
  if (store.isFolder ? existsSync(path) : name !== '' && (await store.has(name))) return;
  if ((await partialOf({ store, name }).list()).length > 0)
    throw new InputError(
      `${path}: no such file. Its run is unfinished: run the same command again, without --shard`,
    );
  throw (await store.at(name).list()).length > 0
    ? notAResult(path)
    : new InputError(`${path}: no such file. Check the path`);
}

function notAResult(path: string): InputError {
  return new InputError(
    `${path}: is not a NetCDF-4 result, nor a whole Zarr store. Give one that dropspec run wrote`,
  );
}

async function openNetcdf(path: string): Promise<Archive> {
  await checkPresence(path);
  function open(location: string): Promise<Archive> {
    if (statSync(location).isFile() && firstBytes(location).toString('latin1', 0, 4) === '\x89HDF')
      return openHdf5Archive(location);
    throw notAResult(path);
  }
  // The download is deleted at once, and lasts for as long as it is open.
  return isInBucket(path) ? withPlainFile(path, ({ location }) => open(location)) : open(path);
}

export function stampIn(archive: Archive): Stamp {
  return {
    id: archive.attribute(ATTRIBUTE.id),
    numerics: Number(archive.attribute(ATTRIBUTE.numerics) ?? 0),
  };
}

/** Undefined unless dropspec wrote the file. */
export function stampOf(path: string): Promise<Stamp | undefined> {
  return withArchive(path, (archive) => {
    const stamp = archive.attribute(ATTRIBUTE.version) === undefined ? undefined : stampIn(archive);
    if (stamp) archive.close();
    return stamp;
  }).catch(() => undefined);
}

/** Opens what dropspec wrote. It stays open for what `describe` gives, and is closed if that is nothing. */
export async function withArchive<T>(path: string, describe: (archive: Archive) => T): Promise<T> {
  const isZarr = await isZarrStore(path);
  let archive: Archive | undefined;
  try {
    const opened = (archive = await (isZarr ? openZarrArchive(path) : openNetcdf(path)));
    const described = isZarr ? describe(opened) : withTimeout(() => describe(opened));
    if (described === undefined) opened.close();
    return described;
  } catch (error) {
    archive?.close();
    if (error instanceof InputError || error instanceof UnavailableError) throw error;
    throw new InputError(`${path}: is cut off or damaged. Copy it again, or run its sweep again`, {
      cause: error,
    });
  }
}
