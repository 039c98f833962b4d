// The store is the truth: results that Redis has forgotten are listed again.
import { isId } from '@dropspec/batch';
import { messageOf } from '@dropspec/common';
import { isListingDue, readRecord, relistRecord, titleOf, type WorkRecord } from '@dropspec/queue';
import { openWork } from '@dropspec/work';
import type { Aggregator } from './keep.ts';
import { findResult, storedSource } from './results.ts';

async function relist({ connection, results, inform }: Aggregator, id: string): Promise<void> {
  if (await readRecord(connection, id)) return;
  const folder = results.at(id);
  const found = (await findResult(folder, 'zarr')) ?? (await findResult(folder, 'netcdf'));
  if (!found) return;
  const source = await storedSource(folder, id);
  const [work, jobs] = source
    ? [source.kind as WorkRecord['work'], (await openWork(source)).jobs]
    : (['sweep', 1] as const);
  const submitted = Math.floor(
    (await folder.files()).reduce((last, { modified }) => Math.max(last, modified), 0) / 1000,
  );
  if (await relistRecord(connection, id, { ...found, work, jobs, done: jobs, submitted }))
    inform(`${titleOf({ id, work })} was found in ${results.location}`);
}

export async function relistResults(aggregator: Aggregator): Promise<void> {
  const { connection, results, warn } = aggregator;
  for (const id of (await isListingDue(connection)) ? (await results.list()).filter(isId) : [])
    await relist(aggregator, id).catch((error: unknown) =>
      warn(`${results.at(id).location}: ${messageOf(error)}`),
    );
}
