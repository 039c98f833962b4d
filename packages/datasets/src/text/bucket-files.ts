// Folders and globs in a bucket, where no shell can expand them.
import { InputError } from '@dropspec/common';
import { isHidden, openStore, splitLocation, storeAround } from '@dropspec/store';
import { CONSOLIDATED } from '../zarr/metadata.ts';

export const GLOB_CHARACTERS = /[*?[{]/;

/** The work of an unfinished run, and its chunks, may lie among the data. */
const OF_A_RUN = /\.(?:partial|zarr)\//i;

/** The objects and the whole Zarr stores below a URL, by their names there. */
async function namesBelow(url: string): Promise<string[]> {
  const keys = (await openStore(url).files()).map(({ key }) => key);
  const marker = `/${CONSOLIDATED}`;
  const stores = keys.filter((key) => key.endsWith(marker)).map((key) => key.slice(0, -marker.length));
  const outside = keys.filter((key) => !stores.some((store) => key.startsWith(`${store}/`)));
  return [...stores, ...outside].filter((name) => !isHidden(name) && !OF_A_RUN.test(name)).sort();
}

/** A URL that names nothing is given back, for its reader to complain of. */
export async function filesInBucket(pattern: string): Promise<string[]> {
  const [around, name] = storeAround(pattern);
  const { location } = openStore(pattern);
  if (name !== '' && ((await around.has(name)) || (await around.at(name).has(CONSOLIDATED))))
    return [location];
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
