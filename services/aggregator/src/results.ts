// The store of results has a folder for each id: the source and the work while that runs, and then the result with a
// receipt. A Zarr store needs none, as it is whole once it has its marker.
import { createHash } from 'node:crypto';
import * as z from 'zod';
import {
  type Batch,
  COMPUTED,
  MANIFEST,
  type Pool,
  type Source,
  sourceKey,
  ZARR_MARKER,
} from '@dropspec/batch';
import { formatBytes, parsedJson, sharedBytes } from '@dropspec/common';
import { ownStore } from '@dropspec/results';
import { type WorkRecord, ZARR_RESULT, ZARR_WORK } from '@dropspec/queue';
import { KEY_IN_ZARR, type Store, storeAround, TEMPORARY_NAME } from '@dropspec/store';
import { isSound, KINDS } from '@dropspec/work';

const RECEIPT = 'receipt.json';
/** As in result-3f9c2a7d51e0.nc. */
const NETCDF_RESULT = /^result-[0-9a-f]{12}\.nc$/;

const receipt = z.object({
  format: z.literal(1),
  numerics: z.int(),
  bytes: z.int(),
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
});

type Output = WorkRecord['output'];

/** What a finished record says of its result. */
export type Published = Required<
  Pick<WorkRecord, 'output' | 'path' | 'numerics' | 'resultBytes' | 'resultSha256'>
>;

/** A file is named by its content, so that two aggregators cannot pair the one's file with the other's receipt. */
export function netcdfKey(sha256: string): string {
  return `result-${sha256.slice(0, 12)}.nc`;
}

export async function sha256Of(store: Store, key: string): Promise<{ sha256: string; bytes: number }> {
  const [hash, buffer] = [createHash('sha256'), new Uint8Array(4e6)];
  let bytes = 0;
  for (let count = buffer.length; count === buffer.length; bytes += count)
    hash.update(buffer.subarray(0, (count = await store.read(key, bytes, buffer))));
  return { sha256: hash.digest('hex'), bytes };
}

/** The source in its folder, if that is sound. */
export async function storedSource(
  folder: Store,
  id: string,
  kinds: readonly string[] = KINDS,
): Promise<Source | undefined> {
  for (const kind of kinds) {
    const stored = await folder.get(sourceKey(kind));
    const source = { kind, id, bytes: sharedBytes(stored?.length ?? 0) };
    source.bytes.set(stored ?? []);
    if (stored && (await isSound(source))) return source;
  }
  return undefined;
}

/** What `fetch` gets first of a Zarr store. Its checksum is that of the result. */
export async function listingOf(zarr: Store): Promise<{ line: Buffer; bytes: number }> {
  const files = (await zarr.files()).filter(({ key }) => KEY_IN_ZARR.test(key));
  const line = Buffer.from(`${JSON.stringify(files.map(({ key, bytes }) => [key, bytes]))}\n`);
  return { line, bytes: files.reduce((sum, { bytes }) => sum + bytes, line.length) };
}

function published(
  folder: Store,
  output: Output,
  { numerics, bytes, sha256 }: Omit<z.output<typeof receipt>, 'format'>,
): Published {
  const path = folder.at(output === 'zarr' ? ZARR_RESULT : netcdfKey(sha256)).location;
  return { output, path, numerics, resultBytes: bytes, resultSha256: sha256 };
}

async function putReceipt(
  folder: Store,
  numerics: number,
  sum: { sha256: string; bytes: number },
): Promise<Published> {
  await folder.put(RECEIPT, `${JSON.stringify({ format: 1, numerics, ...sum })}\n`);
  return published(folder, 'netcdf', { numerics, ...sum });
}

async function findNetcdf(folder: Store): Promise<Published | undefined> {
  if (!(await folder.list()).some((name) => NETCDF_RESULT.test(name))) return undefined;
  const files = await folder.files();
  const { data } = receipt.safeParse(parsedJson(await folder.get(RECEIPT)));
  if (data && files.some(({ key, bytes }) => key === netcdfKey(data.sha256) && bytes === data.bytes))
    return published(folder, 'netcdf', data);
  // The receipt is lost, but a whole result still has the name of its checksum, and the numerics of an earlier manifest.
  for (const { key, modified } of files.filter((file) => NETCDF_RESULT.test(file.key))) {
    const sum = await sha256Of(folder, key);
    const isLater = files.some((file) => file.key === MANIFEST && file.modified <= modified);
    const manifest = z.object({ numerics: z.int() }).safeParse(parsedJson(await folder.get(MANIFEST))).data;
    if (netcdfKey(sum.sha256) === key) return putReceipt(folder, (isLater && manifest?.numerics) || 0, sum);
  }
  return undefined;
}

async function findZarr(folder: Store): Promise<Published | undefined> {
  const own = await ownStore(folder.at(ZARR_RESULT));
  if (!own) return undefined;
  const { line, bytes } = await listingOf(folder.at(ZARR_RESULT));
  const sha256 = createHash('sha256').update(line).digest('hex');
  return published(folder, 'zarr', { numerics: own.stamp.numerics, bytes, sha256 });
}

/** The whole result that a folder has in this format, with any numerics. */
export function findResult(folder: Store, output: Output): Promise<Published | undefined> {
  return output === 'zarr' ? findZarr(folder) : findNetcdf(folder);
}

/** Once a result is there, all else goes but the source, the receipt and a result in the other format. */
export async function removeWork(folder: Store, { output, resultSha256 }: Published): Promise<void> {
  const isWork = (name: string): boolean =>
    [COMPUTED, TEMPORARY_NAME, /\.input$/].some((pattern) => pattern.test(name)) ||
    name === ZARR_WORK ||
    (output === 'netcdf' && NETCDF_RESULT.test(name) && name !== netcdfKey(resultSha256));
  await folder.delete((await folder.list()).filter(isWork));
}

/** Turns a batch that has all its jobs into the result in its folder. */
export async function publishResult(folder: Store, { work, place }: Batch, pool: Pool): Promise<Published> {
  if (place.zarr) {
    // A worker that shares the store has mostly done all but the renaming.
    if (!(await place.zarr.get(ZARR_MARKER))) await pool.run('finish', place, ['zarr']);
    if (folder.isFolder) await folder.adopt(ZARR_RESULT, place.zarr.location);
    return (await findZarr(folder))!;
  }
  const { result } = work.diskBytes('netcdf');
  // Trying in vain would fill the disk again and again, for all other work too.
  if ((await folder.freeBytes()) < result)
    throw new Error(`ENOSPC: no space left for the result, which needs ${formatBytes(result)}`);
  const path = await pool.run('finish', place, ['netcdf']);
  const sum = await sha256Of(...storeAround(path));
  await folder.adopt(netcdfKey(sum.sha256), path);
  return putReceipt(folder, work.numerics, sum);
}
