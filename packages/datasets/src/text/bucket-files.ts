// Folders and globs in a bucket, where no shell can expand them.
import { InputError } from '@dropspec/common';
import { isHidden, openStore, splitLocation, storeAround } from '@dropspec/store';
import { isZarrStore, ZARR_MARKERS } from '../zarr/metadata.ts';

export const GLOB_CHARACTERS = /[*?[{]/;

/** The work of an unfinished run, and its chunks, may lie among the data. */
const OF_A_RUN = /\.(?:partial|zarr)\//i;

/** The outermost first: `a` and `a/b` for `a/b/c`. */
export function foldersAbove(path: string): string[] {
  return [...path.matchAll(/(?<=.)\//g)].map(({ index }) => path.slice(0, index));
}

/** The objects and the Zarr stores below a URL, by their names there. */
async function namesBelow(url: string): Promise<string[]> {
  const keys = (await openStore(url).files()).map(({ key }) => key);
  const marked = new Set(
    keys.flatMap((key) => {
      const cut = key.lastIndexOf('/');
      return cut > 0 && ZARR_MARKERS.includes(key.slice(cut + 1)) ? key.slice(0, cut) : [];
    }),
  );
  const names = keys.map((key) => foldersAbove(key).find((folder) => marked.has(folder)) ?? key);
  return [...new Set(names)].filter((name) => !isHidden(name) && !OF_A_RUN.test(name)).sort();
}

/** A URL that names nothing is given back, for its reader to complain of. */
export async function filesInBucket(pattern: string): Promise<string[]> {
  const [around, name] = storeAround(pattern);
  const { location } = openStore(pattern);
  if (name !== '' && ((await around.has(name)) || (await isZarrStore(location)))) return [location];
  if (/\.zarr$/i.test(name) && !GLOB_CHARACTERS.test(location)) return [location];
  let folder = location;
  while (GLOB_CHARACTERS.test(folder)) [folder] = splitLocation(folder);
  const glob = location.slice(folder.length + 1);
  const { default: picomatch } = await import('picomatch');
  const matches = picomatch(glob || '**');
  const found = (await namesBelow(folder)).filter((one) => matches(one));
  if (found.length > 0) return found.map((one) => `${folder}/${one}`);
  if (!glob && name !== '') return [location];
  throw new InputError(`${location}: matches no file. Check the path.`);
}
