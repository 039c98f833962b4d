// The results directory has a folder for each sweep, named by its id: a block store while the sweep runs,
// and then its result with a receipt. A Zarr store needs none, as it gets its name only once it is whole.
import { createHash } from 'node:crypto';
import { createReadStream, existsSync, readdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import * as z from 'zod';
import { formatBytes } from '@dropspec/common';
import { temporaryPath, writeAtomically } from '@dropspec/formats';
import type { SweepRecord } from '@dropspec/queue';
import {
  type BlockStore,
  freeBytesAt,
  numericsOf,
  type Pool,
  WORK_FILES,
  writeResult,
  ZARR_WORK,
} from '@dropspec/runner';
import { NUMERICS_VERSION } from '@dropspec/sweep';
import { bundleOf } from './bundle.ts';

const RECEIPT_FILE = 'receipt.json';
const RECEIPT_FORMAT = 1;
const ZARR_RESULT = 'result.zarr';
/** As in result-3f9c2a7d51e0.nc. */
const NETCDF_RESULT = /^result-[0-9a-f]{12}\.nc$/;

const receipt = z.object({
  format: z.literal(RECEIPT_FORMAT),
  numerics: z.int(),
  bytes: z.int(),
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
});

type Output = SweepRecord['output'];

/** What a finished sweep's record says of its result. */
export type Published = Required<
  Pick<SweepRecord, 'output' | 'path' | 'numerics' | 'resultBytes' | 'resultSha256'>
>;

/** A file is named by its content, so that two aggregators cannot pair the one's file with the other's receipt. */
export function resultPath(directory: string, output: Output, sha256: string = ''): string {
  return join(directory, output === 'zarr' ? ZARR_RESULT : `result-${sha256.slice(0, 12)}.nc`);
}

export async function sha256Of(path: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(path, { highWaterMark: 1e6 }), hash);
  return hash.digest('hex');
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function jsonIn(directory: string, name: string): unknown {
  return attempt((): unknown => JSON.parse(readFileSync(join(directory, name), 'utf8')));
}

function writeReceipt(directory: string, numerics: number, sha256: string): Published {
  const path = resultPath(directory, 'netcdf', sha256);
  const bytes = statSync(path).size;
  writeAtomically(directory, RECEIPT_FILE, [
    `${JSON.stringify({ format: RECEIPT_FORMAT, numerics, bytes, sha256 })}\n`,
  ]);
  return { output: 'netcdf', path, numerics, resultBytes: bytes, resultSha256: sha256 };
}

async function findNetcdf(directory: string): Promise<Published | undefined> {
  const { data } = receipt.safeParse(jsonIn(directory, RECEIPT_FILE));
  const path = resultPath(directory, 'netcdf', data?.sha256);
  if (data && attempt(() => statSync(path).size) === data.bytes)
    return {
      output: 'netcdf',
      path,
      numerics: data.numerics,
      resultBytes: data.bytes,
      resultSha256: data.sha256,
    };
  // The receipt is lost, but a whole result still has the name of its checksum.
  for (const name of attempt(() => readdirSync(directory))?.filter((one) => NETCDF_RESULT.test(one)) ?? []) {
    const sha256 = await sha256Of(join(directory, name));
    const isWhole = resultPath(directory, 'netcdf', sha256) === join(directory, name);
    const numerics = isWhole ? await numericsOf(join(directory, name)) : undefined;
    if (numerics !== undefined) return writeReceipt(directory, numerics, sha256);
  }
  return undefined;
}

async function findZarr(directory: string): Promise<Published | undefined> {
  const path = resultPath(directory, 'zarr');
  const numerics = await numericsOf(path);
  if (numerics === undefined) return undefined;
  const { bytes, sha256 } = bundleOf(path);
  return { output: 'zarr', path, numerics, resultBytes: bytes, resultSha256: sha256 };
}

/** The whole result that a sweep's folder has in this format, with any numerics. */
export function findResult(directory: string, output: Output): Promise<Published | undefined> {
  return output === 'zarr' ? findZarr(directory) : findNetcdf(directory);
}

/** Once a result is there, all else goes but the sweep, the receipt and a result in the other format. */
export async function removeWork(directory: string, { output, path }: Published): Promise<void> {
  const isWork = (name: string): boolean =>
    WORK_FILES.test(name) ||
    name.endsWith('.tmp') ||
    name === ZARR_WORK ||
    (output === 'netcdf' && NETCDF_RESULT.test(name) && !path.endsWith(name));
  for (const name of existsSync(directory) ? await readdir(directory) : []) {
    if (isWork(name)) await rm(join(directory, name), { force: true, recursive: true, maxRetries: 3 });
  }
}

/** Turns a store that has all its blocks into the result in a sweep's folder. */
export async function publishResult(directory: string, store: BlockStore, pool: Pool): Promise<Published> {
  if (store.isZarr) {
    const path = resultPath(directory, 'zarr');
    // A worker that shares the folder has mostly done all but the renaming.
    await (store.isAssembled ? writeResult(store, path) : pool.writeResult(store, path));
    return (await findZarr(directory))!;
  }
  const { outputBytes } = store.plan;
  // Trying in vain would fill the disk again and again, for every other sweep too.
  if (freeBytesAt(directory) < outputBytes) {
    throw new Error(`ENOSPC: no space left for the result, which needs ${formatBytes(outputBytes)}`);
  }
  const temporary = temporaryPath(directory);
  await pool.writeResult(store, temporary);
  const sha256 = await sha256Of(temporary);
  renameSync(temporary, resultPath(directory, 'netcdf', sha256));
  return writeReceipt(directory, NUMERICS_VERSION, sha256);
}
