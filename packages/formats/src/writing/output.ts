// How a user's output gets its content: whole, or not at all.
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { DamagedDataError } from '@dropspec/common';
import { FolderStore, storeAround, temporaryPath } from '@dropspec/store';
import { CONSOLIDATED } from '../zarr/metadata.ts';
import type { Dataset } from './dataset.ts';
import { refuseForeignStore } from './guard.ts';
import { formatOf, writeFile } from './write.ts';
import { writeZarr } from './zarr.ts';

/** Gives a whole local file or store the output's name. */
export async function replaceOutput(made: string, output: string): Promise<void> {
  if (formatOf(output) === 'zarr') {
    // Hours may have passed since it was prepared.
    await refuseForeignStore(output);
    // These are put first and last, so a store that another run has taken away and begun again lacks one.
    if (!['.zgroup', CONSOLIDATED].every((name) => existsSync(join(made, name))))
      throw new DamagedDataError(`${made} was removed`);
  }
  const [store, name] = storeAround(output);
  await store.adopt(name, made);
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
