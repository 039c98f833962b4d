// How a sweep enters Redis, changes state and leaves. Each change is one script, so none is ever half made.
import { NUMERICS_VERSION, type Plan } from '@dropspec/sweep';
import type { Connection } from './connection.ts';
import { KEYS, sweepScript } from './keys.ts';
import { isReadable, RECORD_FORMAT, type SweepRecord } from './records.ts';
import { upload } from './source.ts';

/** An attached sweep's keys expire this long after its process was last heard of. */
export const ATTACHED_LIFE_MS = 15_000;

type State = SweepRecord['state'];

const ADOPT_UPLOAD = `
  if redis.call('EXISTS', upload) == 1 then
    redis.call('RENAME', upload, source)
    expireWithRecord(source)
  end`;

export interface Opening extends Pick<SweepRecord, 'id' | 'kind' | 'name' | 'content'> {
  readonly output?: SweepRecord['output'];
  readonly bytes: Uint8Array;
  readonly plan: Plan;
}

/** Starts a sweep, in place of any record under its id. */
export async function openSweep(connection: Connection, opening: Opening): Promise<void> {
  const { id, kind, name, content, output = 'netcdf', bytes, plan } = opening;
  const fields = {
    format: RECORD_FORMAT,
    kind,
    state: 'running',
    content,
    output,
    name,
    numerics: NUMERICS_VERSION,
    submitted: Math.floor(Date.now() / 1000),
    jobs: plan.jobs,
    partialBytes: plan.partialBytes,
  };
  const lua = `
    redis.call('DEL', record, wanted, inbox, failures)
    redis.call('HSET', record, unpack(args))
    redis.call('SADD', open, id)
    ${kind === 'attached' ? `redis.call('PEXPIRE', record, ${ATTACHED_LIFE_MS})` : `redis.call('SADD', submitted, id)`}
    ${ADOPT_UPLOAD}`;
  const key = await upload(connection, bytes);
  await connection.redis.eval(...sweepScript(id, lua, Object.entries(fields).flat(), key));
}

/** Puts back the source of a running sweep, after a retry or a loss. */
export async function restoreSource(connection: Connection, id: string, bytes: Uint8Array): Promise<void> {
  const lua = `if state == 'running' then ${ADOPT_UPLOAD} else redis.call('DEL', upload) end`;
  await connection.redis.eval(...sweepScript(id, lua, [], await upload(connection, bytes)));
}

const CHANGE = `
  if state ~= args[1] then return 0 end
  evenIfFull()
  redis.call('HSET', record, unpack(args, 2))
  local after = redis.call('HGET', record, 'state')
  local isOnlyCopy = after == 'cancelled' and redis.call('HGET', record, 'kind') == 'detached' and redis.call('HEXISTS', record, 'done') == 0
  if after ~= 'running' then redis.call('DEL', wanted, inbox, failures) end
  if after ~= 'running' and not isOnlyCopy then redis.call('DEL', source) end
  if after == 'running' or after == 'deleting' then redis.call('SADD', open, id) else redis.call('SREM', open, id) end
  return 1`;

/** Changes a record, unless it is no longer in the state `from`. Only a running sweep keeps its other keys,
 * but one that is cancelled before any aggregator has reported on it keeps its source, for a retry. */
export async function changeSweep(
  { redis }: Connection,
  id: string,
  from: State,
  changes: Partial<SweepRecord>,
): Promise<boolean> {
  return (await redis.eval(...sweepScript(id, CHANGE, [from, ...Object.entries(changes).flat()]))) === 1;
}

const RENEW = `
  if state ~= 'running' then return 0 end
  redis.call('DEL', wanted, inbox, failures)
  redis.call('HSET', record, unpack(args))
  return 1`;

/** Starts a running sweep again under our numerics, by this plan. */
export async function renewSweep(
  { redis }: Connection,
  id: string,
  { jobs, partialBytes }: Plan,
): Promise<boolean> {
  const fields = { numerics: NUMERICS_VERSION, jobs, partialBytes, done: 0, rate: 0, reason: '' };
  return (await redis.eval(...sweepScript(id, RENEW, Object.entries(fields).flat()))) === 1;
}

const RELIST = `
  if state then return 0 end
  redis.call('HSET', record, unpack(args))
  redis.call('SADD', submitted, id)
  return 1`;

/** Makes a record of a finished sweep whose result lies on disk, unless there is one. */
export async function relistSweep(
  { redis }: Connection,
  id: string,
  found: Partial<SweepRecord>,
): Promise<boolean> {
  const fields = {
    format: RECORD_FORMAT,
    kind: 'detached',
    state: 'finished',
    content: id,
    name: '',
    partialBytes: 0,
    ...found,
  };
  return (await redis.eval(...sweepScript(id, RELIST, Object.entries(fields).flat()))) === 1;
}

/** Whether the aggregator should look through its disk: true once a minute, and after Redis has lost its data. */
export async function isListingDue({ redis }: Connection): Promise<boolean> {
  return (await redis.set(KEYS.listed, '', 'EX', 60, 'NX')) !== null;
}

const MARK_FOR_DELETION = `
  if state == 'running' and args[1] ~= 'unreadable' then return 0 end
  redis.call('DEL', record, source, wanted, inbox, failures)
  redis.call('HSET', record, unpack(args, 2))
  redis.call('SADD', open, id)
  return 1`;

/** Asks the aggregator to delete a sweep, unless it runs. The record is written anew, so a damaged one can go. */
export async function markForDeletion({ redis }: Connection, record: SweepRecord): Promise<boolean> {
  const { id, name, numerics, submitted, jobs } = record;
  const kept = { content: id, name, numerics, submitted, jobs, partialBytes: 0 };
  const fields = { format: RECORD_FORMAT, kind: 'detached', state: 'deleting', ...kept };
  const args = [isReadable(record) ? 'readable' : 'unreadable', ...Object.entries(fields).flat()];
  return (await redis.eval(...sweepScript(id, MARK_FOR_DELETION, args))) === 1;
}

const FORGET = `
  if args[1] and state ~= args[1] then return end
  redis.call('DEL', record, source, wanted, inbox, failures)
  redis.call('SREM', open, id)
  redis.call('SREM', submitted, id)`;

/** Removes every trace of a sweep: in any state, or only in the state `from`. */
export async function forgetSweep({ redis }: Connection, id: string, from?: State): Promise<void> {
  await redis.eval(...sweepScript(id, FORGET, from ? [from] : []));
}
