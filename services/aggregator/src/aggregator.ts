import { randomUUID } from 'node:crypto';
import pLimit from 'p-limit';
import { Pool } from '@dropspec/batch';
import { messageOf } from '@dropspec/common';
import {
  forgetRecord,
  holdLease,
  openRecords,
  pause,
  releaseLease,
  repeat,
  type Service,
  titleOf,
  type WorkRecord,
} from '@dropspec/queue';
import type { Store } from '@dropspec/store';
import { openWork } from '@dropspec/work';
import { type Aggregator, keep } from './keep.ts';
import { relistResults } from './relist.ts';
import { serveResults } from './serve-results.ts';

/** Keeps all detached work in the store of results. While another aggregator has the lease, it stands by. */
export async function runAggregator(
  service: Service,
  { results, threads }: { readonly results: Store; readonly threads: number },
): Promise<void> {
  const { connection, inform, warn } = service;
  const { poll, slowPoll, retry } = connection.timings;
  const self = randomUUID();
  // One more than the threads, so that the next part is on its way while they work.
  const aggregator: Aggregator = {
    ...service,
    results,
    pool: new Pool(threads, openWork),
    inTurn: pLimit(threads + 1),
  };
  /** At most one for each id, so a folder is never deleted and written at once. */
  const attended = new Map<string, { readonly stop: AbortController; readonly ended: Promise<void> }>();
  let isInCharge: boolean | undefined;

  async function attend(record: WorkRecord, signal: AbortSignal): Promise<void> {
    try {
      if (record.state === 'running') await keep({ ...aggregator, signal }, record);
      if (record.state !== 'deleting') return;
      await results.delete(record.id);
      await forgetRecord(connection, record.id, 'deleting');
      inform(`${titleOf(record)} is deleted`);
    } catch (error) {
      warn(`${titleOf(record)}: ${messageOf(error)}`);
      await pause(retry, signal);
    }
  }

  async function pass(): Promise<number> {
    const free = await results.freeBytes();
    service.self.freeBytes = free < Infinity ? Number(free.toPrecision(2)) : undefined;
    const wasInCharge = isInCharge;
    isInCharge = await holdLease(connection, self);
    if (isInCharge !== wasInCharge)
      inform(isInCharge ? `In charge of ${results.location}` : 'Standing by for another aggregator');
    if (!isInCharge) for (const { stop } of attended.values()) stop.abort();
    for (const record of isInCharge ? await openRecords(connection) : []) {
      if (record.kind !== 'detached' || attended.has(record.id)) continue;
      const stop = new AbortController();
      const ended = attend(record, stop.signal).then(() => void attended.delete(record.id));
      attended.set(record.id, { stop, ended });
    }
    return attended.size > 0 ? slowPoll : poll;
  }

  await Promise.all([
    repeat(service, pass),
    serveResults(aggregator, () => isInCharge === true),
    repeat(service, async () => {
      if (isInCharge) await relistResults(aggregator);
      return 2 * slowPoll;
    }),
  ]);
  // Nothing is lost by stopping at once: a part stays in Redis until it is stored.
  for (const { stop } of attended.values()) stop.abort();
  await aggregator.pool.close();
  await Promise.all([...attended.values()].map(({ ended }) => ended));
  await releaseLease(connection, self);
}
