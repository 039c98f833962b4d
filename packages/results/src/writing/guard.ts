// The one guard on what commands write: an output may replace an earlier one, and nothing else of the user's.
import { accessSync, type BigIntStats, constants, fstatSync, mkdirSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { InputError, messageOf } from '@dropspec/common';
import {
  claimantIn,
  isInBucket,
  KEY_IN_ZARR,
  locationIn,
  openStore,
  partialOf,
  storeAround,
  type Target,
} from '@dropspec/store';
import { CONSOLIDATED, filesNamedBy, STANDARD_INPUT } from '@dropspec/datasets';
import { stampOf } from '../result/open-stored.ts';
import { namedBySweep } from '../sweep-file/load-sweep.ts';
import type { Overrides } from '../sweep-file/overrides.ts';
import { ownStore } from './own-store.ts';

/** A shell completes the name of a store with a slash, as in `table.zarr/`. */
const SLASH_AFTER_STORE = /(?<=\.zarr)\/+$/i;

export const FIGURE_ENDINGS: readonly string[] = ['.html', '.svg'];

export interface Inputs {
  /** Files, folders and globs. */
  readonly files?: readonly string[];
  /** A sweep's own file is an input, and so is each that it names. */
  readonly sweep?: string | object;
  readonly overrides?: Overrides;
}

function statsOf(path: string): BigIntStats | undefined {
  try {
    return path === STANDARD_INPUT ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Under any name: links, other letter cases and a redirected standard input all lead to the same inode. */
function identityOf(location: string): string | undefined {
  if (isInBucket(location)) return openStore(location).location;
  const stats = statsOf(location);
  return stats && `${stats.dev} ${stats.ino}`;
}

async function isInput(output: string, inputs: Inputs): Promise<boolean> {
  const { files = [], sweep, overrides } = inputs;
  const own = identityOf(isInBucket(output) ? output : resolve(output));
  if (own === undefined) return false;
  const isOutput = (path: string): boolean => identityOf(path) === own;
  const matches = async (pattern: string, folder?: string): Promise<boolean> =>
    (await filesNamedBy(pattern, folder).catch(() => [])).some(isOutput);
  for (const pattern of typeof sweep === 'string' ? [...files, sweep] : files)
    if (await matches(pattern)) return true;
  for (const [pattern, folder] of sweep === undefined ? [] : await namedBySweep(sweep, overrides)) {
    if (isOutput(locationIn(folder, pattern))) return true;
    // A folder or a glob of measurements may also hold an earlier result, which is no input.
    if ((await matches(pattern, folder)) && !(await stampOf(output))) return true;
  }
  return false;
}

/** Whether a run is writing the store at its place, or was when it stopped. */
async function isBegun(output: Target): Promise<boolean> {
  const { store, name } = output;
  if (store.isFolder || (await claimantIn(partialOf(output))) === undefined) return false;
  return !(await store.at(name).has(CONSOLIDATED));
}

/** Replacing a store deletes all that lies in it, so all of that must be ours. */
export async function refuseForeignStore(output: Target, tries: number = 2): Promise<void> {
  const store = output.store.at(output.name);
  const own =
    (await ownStore(store)) ??
    ((await isBegun(output)) ? { includes: (key: string) => KEY_IN_ZARR.test(key) } : undefined);
  const foreign = own
    ? (await store.files()).find(({ key }) => !own.includes(key))?.key
    : (await store.list())[0];
  if (foreign === undefined && !(store.isFolder && statsOf(store.location)?.isFile())) return;
  // Another run may have replaced it meanwhile.
  if (tries > 1) return refuseForeignStore(output, tries - 1);
  const cause = own
    ? `holds ${foreign}, which dropspec did not write`
    : 'is no Zarr store as dropspec wrote it';
  throw new InputError(
    `${store.location}: is there already, and ${cause}. Remove it, or choose another name`,
  );
}

/** Refuses an output that could not be written or would do harm, makes its folder, and gives its name. */
export async function prepareOutput(
  given: string,
  endings: readonly string[],
  inputs: Inputs,
): Promise<string> {
  const output = given.replace(SLASH_AFTER_STORE, '');
  const [store, name] = storeAround(output);
  const ending = extname(name).toLowerCase();
  const isStore = ending === '.zarr' && endings.includes(ending);
  if (await isInput(output, inputs))
    throw new InputError(
      `${output}: is an input of this command, and would be overwritten. Give another name`,
    );
  // Each of a thousand shards would else list all chunks so far.
  if (isStore && !(await isBegun({ store, name }))) await refuseForeignStore({ store, name });
  if (
    !isStore &&
    (store.isFolder
      ? statsOf(resolve(output))?.isDirectory()
      : name === '' || (await store.at(name).list()).length > 0)
  )
    throw new InputError(`${output}: is a folder. Name a file in it, ending in ${endings[0]}`);
  if (!endings.includes(ending))
    throw new InputError(`${output}: the ending chooses the format. Use ${endings.join(' or ')}`);
  if (!store.isFolder) return output;
  try {
    mkdirSync(dirname(output), { recursive: true });
    accessSync(dirname(output), constants.W_OK);
  } catch (error) {
    throw new InputError(`${output}: its folder cannot be written (${messageOf(error)}). Choose another`);
  }
  return output;
}
