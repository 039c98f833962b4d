import type { LimitFunction } from 'p-limit';
import { Batch, type Pool, sourceKey } from '@dropspec/batch';
import { messageOf, UnavailableError } from '@dropspec/common';
import {
  changeRecord,
  isTransient,
  liveMembers,
  pause,
  placeAmongResults,
  readRecord,
  readSource,
  renewRecord,
  type Service,
  titleOf,
  type WorkRecord,
} from '@dropspec/queue';
import type { Store } from '@dropspec/store';
import { NUMERICS, openWork } from '@dropspec/work';
import { collect, Stopped } from './collect.ts';
import { findResult, type Published, publishResult, removeWork, storedSource } from './results.ts';

/** A full disk and an S3 server that is down are waited for. Any other fault fails the work once it has come this often with no progress. */
const MOST_ATTEMPTS = 4;

export interface Aggregator extends Service {
  readonly results: Store;
  readonly pool: Pool;
  readonly inTurn: LimitFunction;
}

async function openBatch({ connection, results, warn }: Aggregator, record: WorkRecord): Promise<Batch> {
  const folder = results.at(record.id);
  const kept = await storedSource(folder, record.id, [record.work]);
  const source = kept ?? (await readSource(connection, record));
  if (!source)
    throw new Error(`Neither Redis nor ${results.location} has the ${record.work}. Submit it again`);
  const batch = new Batch(await openWork(source), placeAmongResults(results, source, record));
  await folder.make();
  if (!kept) await folder.put(sourceKey(source.kind), source.bytes, { isDurable: true });
  await batch.prepare(warn);
  return batch;
}

async function makeResult(aggregator: Aggregator, record: WorkRecord): Promise<Published> {
  const { results, pool, inTurn, inform } = aggregator;
  const batch = await openBatch(aggregator, record);
  const onBegin = (done: number): void =>
    inform(`${titleOf(record)} has ${done} of its ${batch.work.jobs} jobs stored`);
  await collect(aggregator, { id: record.id, batch, pool, inTurn, onBegin });
  inform(`${titleOf(record)} is being written`);
  return publishResult(results.at(record.id), batch, pool);
}

/** After an upgrade, work begins again. Its record then has our numerics, and it is taken up as any other. */
async function renew(aggregator: Aggregator, record: WorkRecord): Promise<void> {
  const { connection, warn, signal } = aggregator;
  const { id, work, numerics } = record;
  // Such a worker may still be putting a block into a shared store.
  const members = await liveMembers(connection);
  if (members.some((member) => member.role === 'worker' && member.numerics[work] === numerics)) {
    const reason = `It begins again with numerics ${NUMERICS[work]} once the workers with numerics ${numerics} have stopped`;
    await changeRecord(connection, id, 'running', { reason, rate: 0 });
    return pause(connection.timings.retry, signal);
  }
  if (await renewRecord(connection, id, (await openBatch(aggregator, record)).work))
    warn(
      `${titleOf(record)} was submitted with numerics ${numerics}, so it is computed again with ${NUMERICS[work]}`,
    );
}

function holdUpOf(error: unknown, { work }: WorkRecord): string | undefined {
  const cause = messageOf(error);
  if (error instanceof UnavailableError) return `${cause}. The ${work} goes on once it answers`;
  return /ENOSPC|EDQUOT/.test(cause)
    ? `The aggregator's results disk is full (${cause.split(',')[0]}). The ${work} goes on once space is freed`
    : undefined;
}

/** Takes running work from whatever is stored to its end, or as far as it gets before it is stopped. */
export async function keep(aggregator: Aggregator, record: WorkRecord): Promise<void> {
  const { connection, results, inform, warn, signal } = aggregator;
  const { id, jobs, numerics } = record;
  const [title, folder, ours] = [titleOf(record), results.at(id), NUMERICS[record.work]];
  const change = (changes: Partial<WorkRecord>): Promise<boolean> =>
    changeRecord(connection, id, 'running', changes);
  const fail = async (reason: string): Promise<void> => {
    if (await change({ state: 'failed', reason })) warn(`${title} has failed. ${reason}`);
  };
  if (numerics > ours) {
    return fail(
      `It was submitted with numerics ${numerics}, and the aggregator has ${ours}. ` +
        'Submit it again with the version of dropspec that the services run',
    );
  }

  for (let attempts = 0, mostDone = 0; !signal.aborted; await pause(connection.timings.retry, signal)) {
    try {
      if (numerics < ours) return await renew(aggregator, record);
      const found = await findResult(folder, record.output);
      const result = found?.numerics === numerics ? found : await makeResult(aggregator, record);
      await removeWork(folder, result);
      if (await change({ state: 'finished', done: jobs, reason: '', ...result }))
        inform(`${title} is finished`);
      return;
    } catch (error) {
      if (signal.aborted || error instanceof Stopped) return;
      if (isTransient(error)) continue;
      const cause = messageOf(error);
      const reason = holdUpOf(error, record);
      if (reason) {
        warn(`${title}: ${reason}`);
        if (!(await change({ reason, rate: 0 }))) return;
        continue;
      }
      const done = (await readRecord(connection, id))?.done ?? 0;
      attempts = done > mostDone ? 1 : attempts + 1;
      mostDone = Math.max(mostDone, done);
      if (attempts === MOST_ATTEMPTS) return fail(cause);
      warn(`${title} is taken up again: ${cause}`);
    }
  }
}
