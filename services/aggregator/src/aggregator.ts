import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '@dropspec/common';
import {
  forgetSweep,
  holdLease,
  limiter,
  openRecords,
  pause,
  releaseLease,
  repeat,
  type Service,
  type SweepRecord,
} from '@dropspec/queue';
import { freeBytesAt, Pool } from '@dropspec/runner';
import { keepSweep } from './keep-sweep.ts';
import { relistResults } from './relist.ts';
import { serveResults } from './serve-results.ts';

const PASS_MS = 300;
const AFTER_ERROR_MS = 2000;

export interface AggregatorOptions {
  readonly results: string;
  readonly threads: number;
}

/** Keeps every detached sweep in the results directory. While another aggregator has the lease, it stands by. */
export async function runAggregator(
  service: Service,
  { results, threads }: AggregatorOptions,
): Promise<void> {
  const { connection, inform, warn, signal } = service;
  const self = randomUUID();
  const pool = new Pool(threads);
  // One more than the threads, so that the next partial is on its way while they work.
  const inTurn = limiter(threads + 1);
  /** At most one for each sweep, so a folder is never deleted and written at once. */
  const tasks = new Map<string, { readonly stop: AbortController; readonly ended: Promise<void> }>();
  let isInCharge: boolean | undefined;

  async function attend(record: SweepRecord, stop: AbortSignal): Promise<void> {
    const directory = join(results, record.id);
    try {
      if (record.state === 'running') {
        await keepSweep({ ...service, signal: stop }, record, { directory, pool, inTurn });
      } else if (record.state === 'deleting') {
        await rm(directory, { recursive: true, force: true, maxRetries: 3 });
        await forgetSweep(connection, record.id, 'deleting');
        inform(`Sweep ${record.id} is deleted`);
      }
    } catch (error) {
      warn(`Sweep ${record.id}: ${messageOf(error)}`);
      await pause(AFTER_ERROR_MS, stop);
    }
  }

  async function pass(): Promise<number> {
    service.self.freeBytes = Number(freeBytesAt(results).toPrecision(2));
    const wasInCharge = isInCharge;
    isInCharge = await holdLease(connection, self);
    if (isInCharge !== wasInCharge)
      inform(isInCharge ? `In charge of ${results}` : 'Standing by for another aggregator');
    if (!isInCharge) for (const { stop } of tasks.values()) stop.abort();
    for (const record of isInCharge ? await openRecords(connection) : []) {
      if (record.kind !== 'detached' || tasks.has(record.id)) continue;
      const stop = new AbortController();
      const ended = attend(record, stop.signal).then(() => void tasks.delete(record.id));
      tasks.set(record.id, { stop, ended });
    }
    return PASS_MS;
  }

  await Promise.all([
    repeat(signal, warn, pass),
    ...[serveResults, relistResults].map((serve) => serve(service, results, () => isInCharge === true)),
  ]);
  // Nothing is lost by stopping at once: a partial stays in Redis until it is on disk.
  for (const { stop } of tasks.values()) stop.abort();
  await pool.close();
  await Promise.all([...tasks.values()].map(({ ended }) => ended));
  await releaseLease(connection, self);
}
