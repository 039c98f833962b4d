import { existsSync, statSync } from 'node:fs';
import { InputError, UnavailableError } from '@dropspec/common';
import { isInBucket, partialOf, storeAround } from '@dropspec/store';
import {
  type CfDataset,
  ForeignFileError,
  isDataset,
  isZarrStore,
  openDataset,
  type OpenDataset,
  withPlainFile,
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
  // Any other file or folder may hold observed spectra.
  return new (/\.zarr\/*$/i.test(path) ? InputError : ForeignFileError)(
    `${path}: is not a NetCDF result, nor a whole Zarr store. Give one that dropspec run wrote`,
  );
}

async function open(path: string): Promise<OpenDataset> {
  if (await isZarrStore(path)) return openDataset({ path, location: path, isZarr: true });
  await checkPresence(path);
  if (!isInBucket(path) && !statSync(path).isFile()) throw notAResult(path);
  // A download is deleted at once, and lasts for as long as it is open.
  return withPlainFile(path, (file) => {
    if (isDataset(file)) return openDataset(file);
    throw notAResult(path);
  });
}

/** xarray may have saved a result as a group. */
function ownPartOf(file: OpenDataset): OpenDataset {
  const isOwn = (part: CfDataset): boolean => part.attribute(ATTRIBUTE.version) !== undefined;
  if (isOwn(file)) return file;
  const own = [...file.groups()].filter(([, group]) => isOwn(group));
  if (own.length < 2) return { ...file, ...own[0]?.[1] };
  throw new InputError(
    `${file.path}: has results in the groups ${own.map(([name]) => name).join(', ')}. Save one as a file of its own`,
  );
}

export function stampIn(file: CfDataset): Stamp {
  return {
    id: file.attribute(ATTRIBUTE.id),
    numerics: Number(file.attribute(ATTRIBUTE.numerics) ?? 0),
  };
}

/** Undefined unless dropspec wrote the file. */
export function stampOf(path: string): Promise<Stamp | undefined> {
  function stampAtTop(file: OpenDataset): Stamp | undefined {
    try {
      return file.attribute(ATTRIBUTE.version) === undefined ? undefined : stampIn(file);
    } finally {
      file.close();
    }
  }
  return open(path)
    .then(stampAtTop)
    .catch(() => undefined);
}

/** Opens what dropspec wrote. It stays open for what `describe` gives, and is closed if that is nothing. */
export async function withStored<T>(path: string, describe: (file: OpenDataset) => T): Promise<T> {
  const file = await open(path);
  try {
    const described = describe(ownPartOf(file));
    if (described === undefined) file.close();
    return described;
  } catch (error) {
    file.close();
    if (error instanceof InputError || error instanceof UnavailableError) throw error;
    throw new InputError(`${path}: is cut off or damaged. Copy it again, or run its sweep again`, {
      cause: error,
    });
  }
}
