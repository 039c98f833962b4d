// The disk is the truth: results that Redis has forgotten are listed again.
import { statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '@dropspec/common';
import { isListingDue, isSweepId, readRecord, relistSweep, repeat, type Service } from '@dropspec/queue';
import { decodeSweep, Plan } from '@dropspec/sweep';
import { findResult } from './results.ts';
import { storedSweep } from './stored-sweep.ts';

const CHECK_MS = 1000;

async function relist({ connection, inform }: Service, directory: string, id: string): Promise<void> {
  if (await readRecord(connection, id)) return;
  const found = (await findResult(directory, 'zarr')) ?? (await findResult(directory, 'netcdf'));
  if (!found) return;
  const bytes = storedSweep(directory, id);
  const jobs = bytes ? new Plan(decodeSweep(bytes)).jobs : 1;
  const submitted = Math.floor(statSync(found.path).mtimeMs / 1000);
  if (await relistSweep(connection, id, { ...found, jobs, done: jobs, submitted }))
    inform(`Sweep ${id} was found on disk`);
}

export function relistResults(service: Service, results: string, isInCharge: () => boolean): Promise<void> {
  const { connection, warn, signal } = service;
  return repeat(signal, warn, async () => {
    const ids =
      isInCharge() && (await isListingDue(connection)) ? (await readdir(results)).filter(isSweepId) : [];
    for (const id of ids)
      await relist(service, join(results, id), id).catch((error: unknown) =>
        warn(`Sweep ${id}: ${messageOf(error)}`),
      );
    return CHECK_MS;
  });
}
