import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { DamagedDataError, messageOf } from '@dropspec/common';
import { writeAtomically } from '@dropspec/formats';
import {
  changeSweep,
  isTransient,
  type Limiter,
  liveMembers,
  pause,
  readRecord,
  readSource,
  renewSweep,
  type Service,
  type SweepRecord,
} from '@dropspec/queue';
import { BlockStore, packSweep, placeIn, type Pool, prepareDirectory, SWEEP_FILE } from '@dropspec/runner';
import { NUMERICS_VERSION } from '@dropspec/sweep';
import { collect, SweepStopped } from './collect.ts';
import { countPending } from './pending.ts';
import { findResult, type Published, publishResult, removeWork } from './results.ts';
import { storedSweep } from './stored-sweep.ts';

const RETRY_MS = 2000;

/** A full disk is waited for. Any other fault fails the sweep once it has come this often with no progress. */
const MOST_ATTEMPTS = 4;

export interface Keeping {
  readonly directory: string;
  readonly pool: Pool;
  readonly inTurn: Limiter;
}

async function openStore(service: Service, record: SweepRecord, directory: string): Promise<BlockStore> {
  const kept = storedSweep(directory, record.id);
  const bytes = kept ?? (await readSource(service.connection, record));
  if (!bytes) throw new Error('Neither Redis nor the results directory has the sweep. Submit it again');
  const place = placeIn(dirname(directory), packSweep(bytes, record.id), record.output === 'zarr');
  prepareDirectory(place, service.warn);
  // The work of a Zarr store goes when it is finished, and the sweep must stay.
  if (!kept && place.isZarr) writeAtomically(directory, SWEEP_FILE, [bytes]);
  return new BlockStore(place.directory, place.sweep, place.isZarr);
}

async function makeResult(service: Service, record: SweepRecord, keeping: Keeping): Promise<Published> {
  const { directory, pool, inTurn } = keeping;
  const isNew = !existsSync(directory);
  const store = await openStore(service, record, directory);
  const { jobs } = store.plan;
  const done = isNew ? 0 : jobs - (await countPending(store));
  service.inform(`Sweep ${record.id} has ${done} of its ${jobs} jobs on disk`);
  await collect(service, { id: record.id, store, pool, inTurn, done });
  if ((await countPending(store)) > 0)
    throw new DamagedDataError(`Work files of the sweep were damaged or removed`);
  service.inform(`Sweep ${record.id} is being written`);
  return publishResult(directory, store, pool);
}

/** After an upgrade, a sweep begins again. Its record then has our numerics, and it is taken up as any other. */
async function renew(service: Service, record: SweepRecord, directory: string): Promise<void> {
  const { connection, warn, signal } = service;
  const { id, numerics } = record;
  // Such a worker may still be writing a block into a shared folder.
  const members = await liveMembers(connection);
  if (members.some((member) => member.role === 'worker' && member.numerics === numerics)) {
    const reason = `It begins again with numerics ${NUMERICS_VERSION} once the workers with numerics ${numerics} have stopped`;
    await changeSweep(connection, id, 'running', { reason, rate: 0 });
    return pause(RETRY_MS, signal);
  }
  const { plan } = await openStore(service, record, directory);
  if (await renewSweep(connection, id, plan))
    warn(
      `Sweep ${id} was submitted with numerics ${numerics}, so it is computed again with ${NUMERICS_VERSION}`,
    );
}

/** Takes a running sweep from whatever is on disk to its end, or as far as it gets before it is stopped. */
export async function keepSweep(service: Service, record: SweepRecord, keeping: Keeping): Promise<void> {
  const { connection, inform, warn, signal } = service;
  const { id, jobs, numerics } = record;
  const change = (changes: Partial<SweepRecord>): Promise<boolean> =>
    changeSweep(connection, id, 'running', changes);
  const fail = async (reason: string): Promise<void> => {
    if (await change({ state: 'failed', reason })) warn(`Sweep ${id} has failed. ${reason}`);
  };
  if (numerics > NUMERICS_VERSION) {
    return fail(
      `It was submitted with numerics ${numerics}, and the aggregator has ${NUMERICS_VERSION}. ` +
        'Submit it again with the version of dropspec that the services run',
    );
  }

  for (let attempts = 0, mostDone = 0; !signal.aborted; await pause(RETRY_MS, signal)) {
    try {
      if (numerics < NUMERICS_VERSION) return await renew(service, record, keeping.directory);
      const found = await findResult(keeping.directory, record.output);
      const result = found?.numerics === numerics ? found : await makeResult(service, record, keeping);
      await removeWork(keeping.directory, result);
      if (await change({ state: 'finished', done: jobs, reason: '', ...result }))
        inform(`Sweep ${id} is finished`);
      return;
    } catch (error) {
      if (signal.aborted || error instanceof SweepStopped) return;
      if (isTransient(error)) continue;
      const cause = messageOf(error);
      if (/ENOSPC|EDQUOT/.test(cause)) {
        const reason = `The aggregator's results disk is full (${cause.split(',')[0]}). The sweep goes on once space is freed`;
        warn(`Sweep ${id}: ${reason}`);
        if (!(await change({ reason, rate: 0 }))) return;
        continue;
      }
      const done = (await readRecord(connection, id))?.done ?? 0;
      attempts = done > mostDone ? 1 : attempts + 1;
      mostDone = Math.max(mostDone, done);
      if (attempts === MOST_ATTEMPTS) return fail(cause);
      warn(`Sweep ${id} is taken up again: ${cause}`);
    }
  }
}
