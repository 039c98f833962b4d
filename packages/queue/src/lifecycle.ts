// How work enters Redis, changes state and leaves. Each change is one script, so none is ever half made.
import { randomUUID } from 'node:crypto';
import type { Source, Work } from '@dropspec/batch';
import { DamagedDataError, sharedBytes } from '@dropspec/common';
import { isSound } from '@dropspec/work/kinds';
import type { Connection } from './connection.ts';
import { keyOf, KEYS, recordScript } from './keys.ts';
import { getPieces, putPieces } from './pieces.ts';
import { isReadable, RECORD_FORMATS, type WorkRecord } from './records.ts';

type State = WorkRecord['state'];

const UPLOAD_LIFE_SECONDS = 60;
const SOURCE = 'bytes';

/** Gives the script's reply. Its `args` are `first`, and then the names and values of `fields`. */
function run(
  { redis }: Connection,
  id: string,
  lua: string,
  [first, fields = {}]: [string | number, object?],
  upload?: string,
): Promise<unknown> {
  return redis.eval(
    ...recordScript(id, lua, [first, ...(Object.entries(fields).flat() as string[])], upload),
  );
}

/** Gives the short-lived key that holds the bytes. */
async function upload(connection: Connection, { bytes }: Source): Promise<string> {
  const key = KEYS.transfer(randomUUID());
  await putPieces(connection, [key, SOURCE], bytes, (transaction) =>
    transaction.expire(key, UPLOAD_LIFE_SECONDS),
  );
  return key;
}

const ADOPT_UPLOAD = `
  if redis.call('EXISTS', upload) == 1 then
    redis.call('RENAME', upload, source)
    redis.call('PERSIST', source)
  end
  tidy()`;

/** The source, if Redis has it. */
export async function readSource(connection: Connection, record: WorkRecord): Promise<Source | undefined> {
  const { redis, inBulk } = connection;
  const key = keyOf(record.id, 'source');
  const type = await redis.type(key);
  // Earlier releases kept it as one string, or as a list of pieces.
  const pieces = await (type === 'string' || type === 'list'
    ? inBulk((client) => (type === 'list' ? client.lrangeBuffer(key, 0, -1) : client.mgetBuffer(key)))
    : getPieces(connection, [key, SOURCE]));
  if (!pieces[0]) return undefined;
  const bytes = sharedBytes(pieces.reduce((sum, piece) => sum + piece!.length, 0));
  pieces.reduce((at, piece) => at + piece!.copy(bytes, at), 0);
  const source = { kind: record.work, id: record.content, bytes };
  if (await isSound(source)) return source;
  throw new DamagedDataError(`The ${record.work}'s copy in Redis is damaged`);
}

function planOf({ numerics, jobs, jobBytes, inputBytes }: Work): Partial<WorkRecord> {
  return { numerics, jobs, partialBytes: Math.ceil(jobBytes), hasInputs: inputBytes ? 1 : 0 };
}

const OPEN = `
  redis.call('DEL', record, wanted, failures, inputs, inbox)
  redis.call('HSET', record, unpack(args, 2))
  redis.call('SADD', open, id)
  if args[1] == '' then redis.call('SADD', submitted, id) else redis.call('PEXPIRE', record, args[1]) end
  ${ADOPT_UPLOAD}`;

/** Starts work, in place of any record under this id. */
export async function openRecord(
  connection: Connection,
  work: Work,
  { id, ...given }: Pick<WorkRecord, 'id' | 'kind' | 'name' | 'output'>,
): Promise<void> {
  const { kind, id: content } = work.source as { kind: WorkRecord['work']; id: string };
  const submitted = Math.floor(Date.now() / 1000);
  const fields = {
    format: RECORD_FORMATS[kind],
    work: kind,
    state: 'running',
    content,
    submitted,
    ...given,
    ...planOf(work),
  };
  const life = given.kind === 'attached' ? connection.timings.attached : '';
  await run(connection, id, OPEN, [life, fields], await upload(connection, work.source));
}

/** Puts back the source of running work, after a retry or a loss. */
export async function restoreSource(connection: Connection, id: string, source: Source): Promise<void> {
  await run(connection, id, ADOPT_UPLOAD, [''], await upload(connection, source));
}

const CHANGE = `
  if state ~= args[1] then return 0 end
  evenIfFull()
  redis.call('HSET', record, unpack(args, 2))
  tidy()
  local after = redis.call('HGET', record, 'state')
  redis.call((after == 'running' or after == 'deleting') and 'SADD' or 'SREM', open, id)
  return 1`;

/** Changes a record, unless it is no longer in the state `from`. */
export async function changeRecord(
  connection: Connection,
  id: string,
  from: State,
  changes: Partial<WorkRecord>,
): Promise<boolean> {
  return (await run(connection, id, CHANGE, [from, changes])) === 1;
}

/** Starts running work again under our numerics. */
export async function renewRecord(connection: Connection, id: string, work: Work): Promise<boolean> {
  const lua = `if state == 'running' then redis.call('DEL', wanted, failures, inputs, inbox) end ${CHANGE}`;
  return (
    (await run(connection, id, lua, ['running', { ...planOf(work), done: 0, rate: 0, reason: '' }])) === 1
  );
}

function detached(id: string, state: State, known: Partial<WorkRecord>): object {
  const format = RECORD_FORMATS[known.work ?? 'sweep'];
  return { format, kind: 'detached', state, content: id, name: '', partialBytes: 0, ...known };
}

const RELIST = `
  if state then return 0 end
  redis.call('HSET', record, unpack(args, 2))
  redis.call('SADD', submitted, id)
  return 1`;

/** Makes a record of finished work whose result lies in the store, unless there is one. */
export async function relistRecord(
  connection: Connection,
  id: string,
  found: Partial<WorkRecord>,
): Promise<boolean> {
  return (await run(connection, id, RELIST, ['', detached(id, 'finished', found)])) === 1;
}

/** Whether the aggregator should look through its store: true once a minute, and after Redis has lost its data. */
export async function isListingDue({ redis }: Connection): Promise<boolean> {
  return (await redis.set(KEYS.listed, '', 'EX', 60, 'NX')) !== null;
}

const MARK_FOR_DELETION = `
  if state == 'running' and args[1] == 'readable' then return 0 end
  redis.call('DEL', record)
  tidy()
  redis.call('HSET', record, unpack(args, 2))
  redis.call('SADD', open, id)
  return 1`;

/** Asks the aggregator to delete work, unless it runs. The record is written anew, so a damaged one can go. */
export async function markForDeletion(connection: Connection, record: WorkRecord): Promise<boolean> {
  const { id, work, name, numerics, submitted, jobs } = record;
  const fields = detached(id, 'deleting', { work, name, numerics, submitted, jobs });
  return (await run(connection, id, MARK_FOR_DELETION, [isReadable(record) ? 'readable' : '', fields])) === 1;
}

const FORGET = `
  if args[1] ~= '' and state ~= args[1] then return end
  redis.call('DEL', record)
  tidy()
  redis.call('SREM', open, id)
  redis.call('SREM', submitted, id)`;

/** Removes every trace of work: in any state, or only in the state `from`. */
export async function forgetRecord(connection: Connection, id: string, from?: State): Promise<void> {
  await run(connection, id, FORGET, [from ?? '']);
}
