import * as z from 'zod';
import { isId } from '@dropspec/batch';
import { InputError } from '@dropspec/common';
import { KINDS, NUMERICS } from '@dropspec/work/kinds';
import { type Connection, repliesTo } from './connection.ts';
import { keyOf, KEYS, recordScript } from './keys.ts';

/** A release that knows only sweeps must not take other work for one. */
export const RECORD_FORMATS = { sweep: 1, retrieval: 2 };
const LATEST_FORMAT = 2;

const count = z.coerce.number().int().min(0);
const measure = z.coerce.number().min(0);

/** Others wrote it, and it will be shown on a terminal. */
export const shownText = z.string().transform((text) => text.slice(0, 2000).replace(/\p{Cc}+/gu, ' '));

const schema = z.object({
  format: count.min(1).max(LATEST_FORMAT),
  work: z.enum(KINDS).default('sweep'),
  /** Detached work is kept by the aggregator service, and attached work by a user's command with `--redis`. */
  kind: z.enum(['detached', 'attached']),
  state: z.enum(['running', 'finished', 'failed', 'cancelled', 'deleting']),
  /** The source's id, which is also that of detached work. */
  content: z.string().refine(isId),
  name: shownText,
  /** How the aggregator keeps the result, and where that is once it is finished. */
  output: z.enum(['netcdf', 'zarr']).default('netcdf'),
  path: shownText.default(''),
  numerics: count,
  /** Seconds since 1970. */
  submitted: count.max(1e11),
  jobs: count,
  /** About the most that one job takes in Redis. */
  partialBytes: count,
  /** 1 if each job has an input. */
  hasInputs: count.default(0),
  done: count.default(0),
  /** Jobs stored a second, of late. */
  rate: measure.default(0),
  /** A running mean of the time that a thread takes for a job. */
  jobSeconds: measure.optional(),
  /** The jobs that the scheduler lets be in flight. */
  window: count.default(0),
  /** Why it failed or, while it runs, what holds it up. */
  reason: shownText.default(''),
  resultBytes: count.default(0),
  resultSha256: z
    .string()
    .regex(/^[0-9a-f]{64}$/)
    .optional(),
});

export type WorkRecord = Readonly<Omit<z.output<typeof schema>, 'format'> & { id: string }>;

/** A record that cannot be trusted reads as a failed one, which no service touches and a submission replaces. */
export function parseRecord(id: string, reply: unknown): WorkRecord | undefined {
  const fields = reply as Readonly<Record<string, string>>;
  if (Object.keys(fields).length === 0) return undefined;
  const { data } = schema.safeParse(fields);
  if (data && (data.kind === 'attached' || data.content === id)) return { ...data, id };
  const reason =
    Number(fields.format) > LATEST_FORMAT
      ? 'Its record in Redis is from a later dropspec. Upgrade to read it'
      : 'Its record in Redis is damaged. Submit it again';
  const nothing = { format: 1, name: '', numerics: 0, submitted: 0, jobs: 0, partialBytes: 0 };
  return { ...schema.parse({ ...nothing, kind: 'detached', state: 'failed', content: id, reason }), id };
}

/** As in "Sweep 3f9c2a7d51e0b846". */
export function titleOf({ work, id }: Pick<WorkRecord, 'work' | 'id'>): string {
  return `${work[0].toUpperCase()}${work.slice(1)} ${id}`;
}

export function hasOurNumerics({ work, numerics }: Pick<WorkRecord, 'work' | 'numerics'>): boolean {
  return numerics === NUMERICS[work];
}

export function isReadable({ jobs }: WorkRecord): boolean {
  return jobs > 0;
}

export async function readRecord({ redis }: Connection, id: string): Promise<WorkRecord | undefined> {
  return parseRecord(id, await redis.hgetall(keyOf(id)));
}

/** The record of what a user names. */
export async function requireRecord(connection: Connection, id: string): Promise<WorkRecord> {
  const record = await readRecord(connection, id);
  if (record) return record;
  throw new InputError(
    `Redis at ${connection.label} knows no sweep ${id}. "dropspec status" lists those it has. ` +
      'If Redis has lost its data, submit the sweep again, or the retrieval: finished work is kept',
  );
}

const UNLIST = `
  if redis.call('EXISTS', record) == 0 then
    tidy()
    redis.call('SREM', open, id)
    redis.call('SREM', submitted, id)
  end`;

async function recordsIn({ redis }: Connection, ...sets: string[]): Promise<WorkRecord[]> {
  const ids = (await redis.sunion(...sets)).filter(isId);
  const replies = await repliesTo(redis.pipeline(ids.map((id) => ['hgetall', keyOf(id)])));
  const records = ids.map((id, i) => parseRecord(id, replies[i]));
  // The record of a killed `run --redis` expires, and its id is all that it leaves.
  for (const id of ids.filter((_, i) => !records[i])) await redis.eval(...recordScript(id, UNLIST));
  return records
    .filter((record) => record !== undefined)
    .sort((a, b) => a.submitted - b.submitted || a.id.localeCompare(b.id));
}

/** All that runs or is to be deleted, oldest first. */
export function openRecords(connection: Connection): Promise<WorkRecord[]> {
  return recordsIn(connection, KEYS.open);
}

export async function runningRecords(connection: Connection): Promise<WorkRecord[]> {
  return (await openRecords(connection)).filter(({ state }) => state === 'running');
}

export function allRecords(connection: Connection): Promise<WorkRecord[]> {
  return recordsIn(connection, KEYS.open, KEYS.submitted);
}
