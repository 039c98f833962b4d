import * as z from 'zod';
import { InputError } from '@dropspec/common';
import { SWEEP_ID } from '@dropspec/sweep';
import { type Connection, repliesTo } from './connection.ts';
import { isSweepId, KEYS, keysOf, sweepScript } from './keys.ts';

export const RECORD_FORMAT = 1;

const count = z.coerce.number().int().min(0);
const measure = z.coerce.number().min(0);

/** Others wrote it, and it will be shown on a terminal. */
export const shownText = z.string().transform((text) => text.slice(0, 2000).replace(/\p{Cc}+/gu, ' '));

const schema = z.object({
  format: z.literal(String(RECORD_FORMAT)),
  /** A detached sweep is kept by the aggregator service, an attached one by a user's `run --redis`. */
  kind: z.enum(['detached', 'attached']),
  state: z.enum(['running', 'finished', 'failed', 'cancelled', 'deleting']),
  /** The hash of the sweep's content. It is also a detached sweep's id. */
  content: z.string().regex(SWEEP_ID),
  name: shownText,
  /** How the aggregator keeps the result, and where that is once it is finished. */
  output: z.enum(['netcdf', 'zarr']).default('netcdf'),
  path: shownText.default(''),
  /** 1 once the aggregator has said that it takes partials in pieces. An earlier release does not. */
  takesPieces: count.default(0),
  numerics: count,
  /** Seconds since 1970. */
  submitted: count.max(1e11),
  jobs: count,
  /** About the most that one job returns. */
  partialBytes: count,
  done: count.default(0),
  /** Jobs stored a second, of late. */
  rate: measure.default(0),
  /** A running mean of the time that a thread takes for a job. */
  jobSeconds: measure.optional(),
  /** The jobs that the scheduler lets be in flight. */
  window: count.default(0),
  /** Why the sweep failed or, while it runs, what holds it up. */
  reason: shownText.default(''),
  resultBytes: count.default(0),
  resultSha256: z
    .string()
    .regex(/^[0-9a-f]{64}$/)
    .optional(),
});

export type SweepRecord = Readonly<Omit<z.output<typeof schema>, 'format'> & { id: string }>;

/** A record that cannot be trusted reads as a failed sweep, which no service touches and a submission replaces. */
export function parseRecord(id: string, fields: Readonly<Record<string, string>>): SweepRecord | undefined {
  if (Object.keys(fields).length === 0) return undefined;
  const { data } = schema.safeParse(fields);
  if (data && (data.kind === 'attached' || data.content === id)) return { ...data, id };
  const reason =
    Number(fields.format) > RECORD_FORMAT
      ? 'Its record in Redis is from a later dropspec. Upgrade to read it'
      : 'Its record in Redis is damaged. Submit the sweep again';
  const nothing = {
    numerics: 0,
    submitted: 0,
    jobs: 0,
    partialBytes: 0,
    done: 0,
    rate: 0,
    window: 0,
    takesPieces: 0,
    output: 'netcdf',
    path: '',
  } as const;
  return { ...nothing, id, kind: 'detached', state: 'failed', content: id, name: '', reason, resultBytes: 0 };
}

export function isReadable({ jobs }: SweepRecord): boolean {
  return jobs > 0;
}

export async function readRecord({ redis }: Connection, id: string): Promise<SweepRecord | undefined> {
  return parseRecord(id, await redis.hgetall(keysOf(id).record));
}

/** The record of a sweep that a user names. */
export async function requireRecord(connection: Connection, id: string): Promise<SweepRecord> {
  const record = await readRecord(connection, id);
  if (record) return record;
  throw new InputError(
    `Redis at ${connection.label} knows no sweep ${id}. "dropspec status" lists those it has. ` +
      'If Redis has lost its data, submit the sweep again: finished work is kept',
  );
}

const UNLIST = `
  if redis.call('EXISTS', record) == 0 then
    redis.call('DEL', source, wanted, inbox, failures)
    redis.call('SREM', open, id)
    redis.call('SREM', submitted, id)
  end`;

async function recordsIn({ redis }: Connection, ...sets: string[]): Promise<SweepRecord[]> {
  const ids = (await redis.sunion(...sets)).filter(isSweepId);
  const replies = await repliesTo(redis.pipeline(ids.map((id) => ['hgetall', keysOf(id).record])));
  const records = ids.map((id, i) => parseRecord(id, replies[i] as Record<string, string>));
  // The record of a killed `run --redis` expires, and its id is all that it leaves.
  for (const id of ids.filter((_, i) => !records[i])) await redis.eval(...sweepScript(id, UNLIST));
  return records
    .filter((record) => record !== undefined)
    .sort((a, b) => a.submitted - b.submitted || a.id.localeCompare(b.id));
}

/** The sweeps that run or are to be deleted, oldest first. */
export function openRecords(connection: Connection): Promise<SweepRecord[]> {
  return recordsIn(connection, KEYS.open);
}

export async function runningRecords(connection: Connection): Promise<SweepRecord[]> {
  return (await openRecords(connection)).filter(({ state }) => state === 'running');
}

export function allRecords(connection: Connection): Promise<SweepRecord[]> {
  return recordsIn(connection, KEYS.open, KEYS.submitted);
}
