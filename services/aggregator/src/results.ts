// The results directory has a folder for each sweep, named by its id: a block store while the sweep runs,
// and then its result with a receipt.
import { createHash } from 'node:crypto';
import { createReadStream, existsSync, readFileSync, renameSync, statSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import * as z from 'zod';
import { type BlockStore, freeBytesAt, type Pool, temporaryPath, writeAtomically } from '@dropspec/runner';
import { formatBytes, NUMERICS_VERSION } from '@dropspec/sweep';

const RECEIPT_FILE = 'receipt.json';
const RECEIPT_FORMAT = 1;

const receipt = z.object({
  format: z.literal(RECEIPT_FORMAT),
  numerics: z.int(),
  bytes: z.int(),
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
});

export type Receipt = Readonly<z.output<typeof receipt>>;

/** Named by its content, so that two aggregators cannot pair the one's file with the other's receipt. */
export function resultPath(directory: string, sha256: string): string {
  return join(directory, `result-${sha256.slice(0, 12)}.nc`);
}

export async function sha256Of(path: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(path, { highWaterMark: 1e6 }), hash);
  return hash.digest('hex');
}

/** The receipt of a whole result that was made with our numerics, if the folder has one. */
export function readReceipt(directory: string): Receipt | undefined {
  try {
    const read = receipt.parse(JSON.parse(readFileSync(join(directory, RECEIPT_FILE), 'utf8')));
    const isWhole = statSync(resultPath(directory, read.sha256)).size === read.bytes;
    return isWhole && read.numerics === NUMERICS_VERSION ? read : undefined;
  } catch {
    return undefined;
  }
}

export async function removeFiles(directory: string, pattern: RegExp): Promise<void> {
  for (const name of existsSync(directory) ? await readdir(directory) : []) {
    if (pattern.test(name)) await rm(join(directory, name), { force: true });
  }
}

/** Turns a store that has all its blocks into a result. The receipt comes last, and marks it as done. */
export async function publishResult(store: BlockStore, pool: Pool): Promise<Receipt> {
  const { directory, plan } = store;
  // Trying in vain would fill the disk again and again, for every other sweep too.
  if (freeBytesAt(directory) < plan.outputBytes) {
    throw new Error(`ENOSPC: no space left for the result, which needs ${formatBytes(plan.outputBytes)}`);
  }
  const temporary = temporaryPath(directory);
  await pool.writeResult(store, temporary);
  const made: Receipt = {
    format: RECEIPT_FORMAT,
    numerics: NUMERICS_VERSION,
    bytes: statSync(temporary).size,
    sha256: await sha256Of(temporary),
  };
  renameSync(temporary, resultPath(directory, made.sha256));
  writeAtomically(directory, RECEIPT_FILE, [`${JSON.stringify(made)}\n`]);
  return made;
}
