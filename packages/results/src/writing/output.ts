// How a user's output gets its content: whole, or not at all.
import { rm } from 'node:fs/promises';
import { DamagedDataError } from '@dropspec/common';
import {
  copyOver,
  FolderStore,
  type Store,
  storeAround,
  type Target,
  temporaryPath,
  withTurn,
} from '@dropspec/store';
import { CONSOLIDATED } from '@dropspec/datasets';
import { hasStamp, ownStore } from './own-store.ts';
import type { Dataset } from './dataset.ts';
import { refuseForeignStore } from './guard.ts';
import { formatOf, writeFile } from './write.ts';
import { writeZarr } from './zarr.ts';

async function replaceNow(made: Store, output: Target): Promise<void> {
  const { store, name } = output;
  // Hours may have passed since it was prepared.
  await refuseForeignStore(output);
  // These are put first and last, so a store that another run has taken away and begun again lacks one.
  for (const key of ['.zgroup', CONSOLIDATED])
    if (!(await made.get(key))) throw new DamagedDataError(`${made.location} was removed`);
  if (store.isFolder) return store.adopt(name, made.location);
  const stamp = (await ownStore(made))?.stamp;
  await copyOver(
    output,
    made,
    CONSOLIDATED,
    stamp?.id !== undefined && (await hasStamp(store.at(name), stamp)),
  );
}

/** Gives the output the content of a whole Zarr store. */
export function replaceStore(made: Store, output: Target): Promise<void> {
  return output.store.isFolder ? replaceNow(made, output) : withTurn(output, () => replaceNow(made, output));
}

/** Gives the output the content of a whole local file or store. */
export function replaceOutput(made: string, output: string): Promise<void> {
  const [store, name] = storeAround(output);
  return formatOf(output) === 'zarr'
    ? replaceStore(new FolderStore(made), { store, name })
    : store.adopt(name, made);
}

/** Lends `use` an unused local path from which the output can be replaced. */
export async function withPathBeside<T>(output: string, use: (path: string) => Promise<T>): Promise<T> {
  const path = temporaryPath(storeAround(output)[0].scratch);
  try {
    return await use(path);
  } finally {
    await rm(path, { recursive: true, force: true });
  }
}

export function writeOutput(output: string, dataset: Dataset, signal?: AbortSignal): Promise<void> {
  const format = formatOf(output);
  return withPathBeside(output, async (path) => {
    if (format === 'zarr') {
      const store = new FolderStore(path);
      await store.make();
      await writeZarr(store, dataset);
    } else await writeFile(path, format, dataset, signal);
    await replaceOutput(path, output);
  });
}
