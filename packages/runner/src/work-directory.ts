import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Warn } from '@dropspec/common';
import { CONSOLIDATED, prepareZarr, TEMPORARY_SUFFIX, writeAtomically } from '@dropspec/formats';
import { NUMERICS_VERSION } from '@dropspec/sweep';
import type { StorePlace } from './tasks.ts';
import { type PackedSweep, planOf } from './packed-sweep.ts';
import { STORE_FOLDER } from './zarr-blocks.ts';

/** Blocks in a Zarr store are format 2. */
const STORE_FORMATS = { blocks: 1, zarr: 2 };
const MANIFEST = 'manifest.json';

/** A file that has not changed for this long is no other process's work in progress. */
const ABANDONED_MS = 10 * 60_000;

/** The sweep itself, as `encodeSweep` gives it. */
export const SWEEP_FILE = 'sweep.bin';
export const ZARR_WORK = 'zarr.partial';
export const WORK_FILES = /\.(block|part|response)$/;

function manifestOf({ sweep, isZarr }: StorePlace): string {
  return `${JSON.stringify({ format: STORE_FORMATS[isZarr ? 'zarr' : 'blocks'], numerics: NUMERICS_VERSION, sweep: sweep.id })}\n`;
}

/** Whether `prepareDirectory` has made this directory for this sweep, format and numerics. */
export function isPrepared(place: StorePlace): boolean {
  const path = join(place.directory, MANIFEST);
  return existsSync(path) && readFileSync(path, 'utf8') === manifestOf(place);
}

export function ageOf(path: string): number {
  return Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
}

/** Makes the directory of a `BlockStore`, or joins one that exists. Work that cannot be trusted goes. */
export function prepareDirectory(place: StorePlace, warn: Warn): void {
  const { directory, sweep, isZarr } = place;
  mkdirSync(directory, { recursive: true });
  if (isZarr) prepareZarr(join(directory, STORE_FOLDER), planOf(sweep));
  // Listed first, as another process that starts now writes its manifest before any work.
  const names = readdirSync(directory);
  for (const name of names.filter(
    (one) => one.endsWith(TEMPORARY_SUFFIX) && ageOf(join(directory, one)) > ABANDONED_MS,
  ))
    rmSync(join(directory, name), { force: true, recursive: true });
  if (isPrepared(place)) return;

  const stale = names.filter((name) => WORK_FILES.test(name));
  if (stale.length > 0)
    warn(`${directory} was begun by a dropspec with other numerics, so it is computed again`);
  if (stale.length > 0) rmSync(join(directory, STORE_FOLDER, CONSOLIDATED), { force: true });
  for (const name of stale) rmSync(join(directory, name), { force: true });
  writeAtomically(directory, SWEEP_FILE, [sweep.bytes]);
  writeAtomically(directory, MANIFEST, [manifestOf(place)]);
}

/** The work of a sweep in the aggregator's folder. */
export function placeIn(results: string, sweep: PackedSweep, isZarr: boolean): StorePlace {
  return { directory: join(results, sweep.id, isZarr ? ZARR_WORK : ''), sweep, isZarr };
}
