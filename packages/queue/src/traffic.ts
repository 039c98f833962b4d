// What passes between the aggregator of running work, its scheduler and the workers. Any of it may be lost or
// repeated: the aggregator keeps saying what it wants until that is in its store.
import { type Job, jobName, parseJobName } from '@dropspec/batch';
import { type Connection, repliesTo } from './connection.ts';
import { type Box, keyOf, recordScript } from './keys.ts';
import { getPieces, putPieces, wholeNames } from './pieces.ts';
import { parseRecord, type WorkRecord } from './records.ts';

/** In place of a part: the worker has put it into the aggregator's store itself. */
export const STORED = Buffer.from('stored');

export interface Report extends Pick<WorkRecord, 'done' | 'rate'> {
  /** The first of the jobs that the store lacks, in the plan's order. */
  readonly wanted: readonly Job[];
  /** Names in the inbox, and among the uploads, that have been dealt with. */
  readonly taken: readonly string[];
  readonly uploaded: readonly string[];
  /** What holds the work up, or '' for nothing. Without it, any earlier word stands. */
  readonly reason?: string;
}

const REPORT = `
  if state ~= 'running' then return end
  evenIfFull()
  redis.call('SET', wanted, args[1])
  drop(inbox, args[2])
  if redis.call('EXISTS', inputs) == 1 then drop(inputs, args[2]) end
  drop(uploads, args[3])
  redis.call('HSET', record, unpack(args, 5))
  redis.call('SADD', open, id)
  if redis.call('HGET', record, 'kind') == 'detached' then return redis.call('SADD', submitted, id) end
  redis.call('PEXPIRE', record, args[4])
  tidy()`;

/** The aggregator's word on some work. It also keeps that listed, and an attached one's keys alive. */
export async function sendReport({ redis, timings }: Connection, id: string, report: Report): Promise<void> {
  const { wanted, taken, uploaded, done, rate, reason } = report;
  const fields = ['done', done, 'rate', rate, ...(reason === undefined ? [] : ['reason', reason])];
  const lists = [wanted.map(jobName).join(' '), taken.join('\n'), uploaded.join('\n')];
  await redis.eval(...recordScript(id, REPORT, [...lists, timings.attached, ...fields]));
}

/** The names of the jobs whose bytes wait in each box. */
export interface Boxes extends Readonly<Record<Exclude<Box, 'source'>, string[]>> {
  readonly record: WorkRecord | undefined;
  readonly hasSource: boolean;
}

export async function readBoxes({ redis }: Connection, id: string): Promise<Boxes> {
  // A full Redis refuses a transaction, even one that only reads.
  const reads = redis.pipeline().hgetall(keyOf(id)).exists(keyOf(id, 'source'));
  for (const box of ['inbox', 'inputs', 'uploads'] as const) reads.hkeys(keyOf(id, box));
  const [fields, sources, ...boxes] = await repliesTo(reads);
  const [inbox, inputs, uploads] = boxes.map(wholeNames);
  return { record: parseRecord(id, fields), hasSource: sources === 1, inbox, inputs, uploads };
}

const SETTLE = `
  tidy()
  local seconds = state == 'running' and tonumber(args[1])
  if seconds then
    local mean = tonumber(redis.call('HGET', record, 'jobSeconds')) or seconds
    redis.call('HSET', record, 'jobSeconds', tostring(0.8 * mean + 0.2 * seconds))
  end
  return state == 'running' and redis.call('HLEN', uploads) or -1`;

/**
 * Puts a job's bytes into a box. Those that come after the work's end are dropped. A part comes with the `seconds` that
 * it took. Gives the number of pieces among the uploads, or −1 if the work does not run.
 */
export async function send(
  connection: Connection,
  [id, box]: readonly [string, Box],
  job: Job,
  bytes: Uint8Array,
  seconds?: number,
): Promise<number> {
  return (await putPieces(connection, [keyOf(id, box), jobName(job)], bytes, (transaction, isLast) =>
    transaction.eval(...recordScript(id, SETTLE, isLast && seconds ? [seconds] : [])),
  )) as number;
}

/** Not yet validated. They stay in the box until a report says that they were taken. */
export async function receive(
  connection: Connection,
  [id, box]: readonly [string, Box],
  job: Job,
): Promise<Buffer | undefined> {
  const pieces = await getPieces(connection, [keyOf(id, box), jobName(job)]);
  return pieces.length > 1 ? Buffer.concat(pieces) : pieces[0];
}

export interface Demand {
  readonly wanted: readonly Job[];
  readonly delivered: ReadonlySet<string>;
}

/** The scheduler's view of some work. */
export async function readDemand({ redis }: Connection, id: string): Promise<Demand> {
  const [delivered, names] = await repliesTo(
    redis.pipeline().hkeys(keyOf(id, 'inbox')).get(keyOf(id, 'wanted')),
  );
  return {
    wanted: ((names as string | null) ?? '').split(' ').flatMap((name) => parseJobName(name) ?? []),
    delivered: new Set(delivered as string[]),
  };
}

/** The record of a job's work, unless computing the job would be in vain. */
export async function recordInNeedOf(
  { redis }: Connection,
  id: string,
  job: Job,
): Promise<WorkRecord | undefined> {
  const [fields, isDelivered] = await repliesTo(
    redis.pipeline().hgetall(keyOf(id)).hexists(keyOf(id, 'inbox'), jobName(job)),
  );
  const record = parseRecord(id, fields);
  return record?.state === 'running' && !isDelivered ? record : undefined;
}

/** Whether all other jobs seem to be stored or delivered. */
export async function isLastJob({ redis }: Connection, { id, jobs }: WorkRecord): Promise<boolean> {
  const [delivered, done] = await repliesTo(
    redis.pipeline().hlen(keyOf(id, 'inbox')).hget(keyOf(id), 'done'),
  );
  return Number(delivered) + Number(done) + 1 >= jobs;
}

const NOTE_FAILURE = `
  if state ~= 'running' then return '' end
  local known = redis.call('HGET', failures, args[1]) or ''
  if not string.find(known, args[2], 1, true) then known = known .. ' ' .. args[2] end
  redis.call('HSET', failures, args[1], known)
  tidy()
  return known`;

/** Notes that a job has failed on this worker. Gives all on which it has, or none if its work no longer runs. */
export async function noteFailure(
  { redis }: Connection,
  id: string,
  job: Job,
  worker: string,
): Promise<string[]> {
  const known = (await redis.eval(...recordScript(id, NOTE_FAILURE, [jobName(job), worker]))) as string;
  return known.split(' ').filter(Boolean);
}
