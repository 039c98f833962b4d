// What passes between a running sweep's aggregator, its scheduler and the workers. Any of it may be lost or
// repeated: the aggregator keeps saying what it wants until that is on its disk.
import type { Job } from '@dropspec/sweep';
import { type Connection, repliesTo } from './connection.ts';
import { jobName, keysOf, parseJobName, sweepScript } from './keys.ts';
import { ATTACHED_LIFE_MS } from './lifecycle.ts';
import { parseRecord, type SweepRecord } from './records.ts';
import { piecesOf } from './source.ts';

/** As in 12-0.3. */
const EARLIER_PIECE = /^\d+-\d+\.\d+$/;

/** In place of a partial: the worker has put it into the aggregator's folder itself. */
export const STORED = Buffer.from('stored');

export interface Report extends Pick<SweepRecord, 'done' | 'rate'> {
  /** The first of the jobs that the disk lacks, in the plan's order. */
  readonly wanted: readonly Job[];
  /** Names in the inbox that have been dealt with. */
  readonly taken: readonly string[];
  /** Withdraws any earlier word that something holds the sweep up. */
  readonly isUnhindered: boolean;
}

const REPORT = `
  if state ~= 'running' then return end
  evenIfFull()
  redis.call('SET', wanted, args[1])
  redis.call('HSET', record, 'done', args[2], 'rate', args[3], 'takesPieces', 1)
  if args[4] == '1' then redis.call('HDEL', record, 'reason') end
  for name in string.gmatch(args[5], '[^\\n]+') do
    redis.call('HDEL', inbox, name)
    local piece = 0
    while redis.call('HDEL', inbox, name .. '.' .. piece) == 1 do piece = piece + 1 end
  end
  redis.call('SADD', open, id)
  if redis.call('HGET', record, 'kind') == 'detached' then return redis.call('SADD', submitted, id) end
  for _, key in ipairs({ record, source, wanted, inbox }) do redis.call('PEXPIRE', key, ${ATTACHED_LIFE_MS}) end`;

/** The aggregator's word on a sweep. It also keeps the sweep listed, and an attached one's keys alive. */
export async function sendReport({ redis }: Connection, id: string, report: Report): Promise<void> {
  const { wanted, done, rate, isUnhindered, taken } = report;
  const args = [wanted.map(jobName).join(' '), done, rate, Number(isUnhindered), taken.join('\n')];
  await redis.eval(...sweepScript(id, REPORT, args));
}

export interface Inbox {
  readonly record: SweepRecord | undefined;
  /** The names of the jobs whose partials wait. */
  readonly delivered: readonly string[];
  readonly hasSource: boolean;
}

export async function readInbox({ redis }: Connection, id: string): Promise<Inbox> {
  const { record, inbox, source } = keysOf(id);
  const [fields, delivered, sources] = await repliesTo(
    // A full Redis refuses a transaction, even one that only reads.
    redis.pipeline().hgetall(record).hkeys(inbox).exists(source),
  );
  return {
    record: parseRecord(id, fields as Record<string, string>),
    delivered: (delivered as string[]).filter((name) => !EARLIER_PIECE.test(name)),
    hasSource: sources === 1,
  };
}

/** Not yet validated. It stays in the inbox until a report says that it was taken. */
export async function readPartial({ inBulk }: Connection, id: string, job: Job): Promise<Buffer | undefined> {
  const read = (field: string): Promise<Buffer | null> =>
    inBulk((client) => client.hgetBuffer(keysOf(id).inbox, field));
  const last = await read(jobName(job));
  if (!last || last.equals(STORED)) return last ?? undefined;
  const pieces: Buffer[] = [];
  for (let piece; (piece = await read(`${jobName(job)}.${pieces.length}`));) pieces.push(piece);
  return pieces.length === 0 ? last : Buffer.concat([...pieces, last]);
}

export interface Demand {
  readonly wanted: readonly Job[];
  readonly delivered: ReadonlySet<string>;
}

/** The scheduler's view of a sweep. */
export async function readDemand({ redis }: Connection, id: string): Promise<Demand> {
  const { wanted, inbox } = keysOf(id);
  const [delivered, names] = await repliesTo(redis.pipeline().hkeys(inbox).get(wanted));
  return {
    wanted: ((names as string | null) ?? '').split(' ').flatMap((name) => parseJobName(name) ?? []),
    delivered: new Set(delivered as string[]),
  };
}

/** The sweep of a job, unless computing the job would be in vain. */
export async function sweepInNeedOf(
  { redis }: Connection,
  id: string,
  job: Job,
): Promise<SweepRecord | undefined> {
  const keys = keysOf(id);
  const [fields, isDelivered] = await repliesTo(
    redis.pipeline().hgetall(keys.record).hexists(keys.inbox, jobName(job)),
  );
  const record = parseRecord(id, fields as Record<string, string>);
  return record?.state === 'running' && !isDelivered ? record : undefined;
}

const SETTLE_DELIVERY = `
  if state ~= 'running' then return redis.call('DEL', inbox) end
  expireWithRecord(inbox)
  local seconds = tonumber(args[1])
  if not seconds then return end
  local mean = tonumber(redis.call('HGET', record, 'jobSeconds')) or seconds
  redis.call('HSET', record, 'jobSeconds', tostring(0.8 * mean + 0.2 * seconds))`;

/** Hands in a job's partial, which took `seconds` to compute. One that comes after the sweep's end is dropped. */
export async function deliver(
  { inBulk }: Connection,
  { id, takesPieces }: SweepRecord,
  job: Job,
  partial: Uint8Array,
  seconds: number,
): Promise<void> {
  const pieces = takesPieces
    ? piecesOf(partial)
    : [Buffer.from(partial.buffer, partial.byteOffset, partial.length)];
  for (const [i, piece] of pieces.entries()) {
    const isLast = i === pieces.length - 1;
    const settle = sweepScript(id, SETTLE_DELIVERY, isLast ? [seconds] : []);
    // The piece stays out of the script, because Lua would copy it.
    await inBulk((client) =>
      repliesTo(
        client
          .multi()
          .hset(keysOf(id).inbox, isLast ? jobName(job) : `${jobName(job)}.${i}`, piece)
          .eval(...settle),
      ),
    );
  }
}

const NOTE_FAILURE = `
  if state ~= 'running' then return '' end
  local known = redis.call('HGET', failures, args[1]) or ''
  if not string.find(known, args[2], 1, true) then known = known .. ' ' .. args[2] end
  redis.call('HSET', failures, args[1], known)
  expireWithRecord(failures)
  return known`;

/** Notes that a job has failed on this worker. Gives all on which it has, or none if its sweep no longer runs. */
export async function noteFailure(
  { redis }: Connection,
  id: string,
  job: Job,
  worker: string,
): Promise<string[]> {
  return ((await redis.eval(...sweepScript(id, NOTE_FAILURE, [jobName(job), worker]))) as string)
    .split(' ')
    .filter(Boolean);
}
