import { existsSync, statSync } from 'node:fs';
import { InputError } from '@dropspec/common';
import { withTimeout } from '../netcdf/hdf5.ts';
import { firstBytes } from '../text/bytes.ts';
import { isZarrStore } from '../zarr/metadata.ts';
import { openZarrArchive } from '../zarr/zarr-archive.ts';
import type { Archive } from './archive.ts';
import type { Stamp } from './attributes.ts';
import { openHdf5Archive } from './hdf5-archive.ts';
import { ATTRIBUTE } from './layout.ts';

function checkKind(path: string): void {
  if (!existsSync(path)) {
    const fix = existsSync(`${path}.partial`)
      ? 'Its run is unfinished: run the same command again, without --shard'
      : 'Check the path';
    throw new InputError(`${path}: no such file. ${fix}`);
  }
  if (
    isZarrStore(path) ||
    (statSync(path).isFile() && firstBytes(path).toString('latin1', 0, 4) === '\x89HDF')
  )
    return;
  throw new InputError(
    `${path}: is not a NetCDF-4 result, nor a whole Zarr store. Give one that dropspec run wrote`,
  );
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
  checkKind(path);
  let archive: Archive | undefined;
  try {
    const opened = (archive = isZarrStore(path) ? openZarrArchive(path) : await openHdf5Archive(path));
    const described = withTimeout(() => describe(opened));
    if (described === undefined) opened.close();
    return described;
  } catch (error) {
    archive?.close();
    if (error instanceof InputError) throw error;
    throw new InputError(`${path}: is cut off or damaged. Copy it again, or run its sweep again`, {
      cause: error,
    });
  }
}
