// Which services are alive. Times are Redis's own, so the machines' clocks need not agree.
import * as z from 'zod';
import { parsedJson } from '@dropspec/common';
import { NUMERICS } from '@dropspec/work/kinds';
import type { Connection } from './connection.ts';
import { KEYS } from './keys.ts';
import { hasOurNumerics, shownText, type WorkRecord } from './records.ts';

const member = z.object({
  id: shownText,
  role: z.enum(['scheduler', 'worker', 'aggregator']),
  /** By the kind of work. Earlier releases knew only sweeps. */
  numerics: z
    .record(z.string(), z.int())
    .or(z.int().transform((sweep): Record<string, number> => ({ sweep }))),
  threads: z.int().min(0).max(1024),
  /** Its machine and process, as in node17:4211. */
  place: shownText.optional(),
  /** What keeps it from working. */
  fault: shownText.optional(),
  /** Of a worker: whether it shares the aggregator's store. */
  stores: z.boolean().optional(),
  /** Of an aggregator: the room on its disk, roughly. */
  freeBytes: z.number().optional(),
});

export type Member = Readonly<z.output<typeof member>>;

const NOW = `
  local time = redis.call('TIME')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)`;

/** It removes before it adds, as does the lease below, since a full Redis would refuse it otherwise. */
const ANNOUNCE = `${NOW}
  redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now)
  redis.call('ZREM', KEYS[1], ARGV[2])
  redis.call('ZADD', KEYS[1], now + ARGV[3], ARGV[1])
  redis.call('PEXPIRE', KEYS[1], ARGV[3])`;

const LIST = `${NOW}
  return redis.call('ZRANGEBYSCORE', KEYS[1], now, '+inf')`;

/** `earlier` is what it last said of itself. */
export async function announce(
  { redis, timings }: Connection,
  self: Member,
  earlier: Member = self,
): Promise<void> {
  await redis.eval(ANNOUNCE, 1, KEYS.members, JSON.stringify(self), JSON.stringify(earlier), timings.member);
}

export async function withdraw({ redis }: Connection, self: Member): Promise<void> {
  await redis.zrem(KEYS.members, JSON.stringify(self));
}

export async function liveMembers({ redis }: Connection): Promise<Member[]> {
  const texts = (await redis.eval(LIST, 1, KEYS.members)) as string[];
  return texts.flatMap((text) => member.safeParse(parsedJson(Buffer.from(text))).data ?? []);
}

export function hasNumerics({ numerics }: Member, wanted: Member['numerics'] = NUMERICS): boolean {
  return Object.entries(wanted).every(([kind, number]) => numerics[kind] === number);
}

/** The members that would do their part for this work, or for any of ours. */
export function serving(
  members: readonly Member[],
  role: Member['role'],
  record?: Pick<WorkRecord, 'work' | 'numerics'>,
): Member[] {
  const wanted = record && !hasOurNumerics(record) ? { [record.work]: record.numerics } : NUMERICS;
  return members.filter((other) => other.role === role && hasNumerics(other, wanted) && !other.fault);
}

export function threadsOf(members: readonly Member[]): number {
  return members.reduce((sum, { threads }) => sum + threads, 0);
}

const HOLD_LEASE = `
  if (redis.call('GET', KEYS[1]) or ARGV[1]) ~= ARGV[1] then return 0 end
  redis.call('DEL', KEYS[1])
  redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
  return 1`;

/** Takes or renews the aggregators' lease, unless another has it. It saves work: no result depends on it. */
export async function holdLease({ redis, timings }: Connection, holder: string): Promise<boolean> {
  return (await redis.eval(HOLD_LEASE, 1, KEYS.lease, holder, timings.lease)) === 1;
}

export async function releaseLease({ redis }: Connection, holder: string): Promise<void> {
  const lua = `if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('DEL', KEYS[1]) end`;
  await redis.eval(lua, 1, KEYS.lease, holder);
}

export interface MemoryRules {
  /** Redis's `maxmemory`, or Infinity. */
  readonly limitBytes: number;
  /** What to tell the operator, if Redis may evict keys. */
  readonly warning?: string;
}

/** Reads INFO, which managed servers allow where they forbid CONFIG. An ACL user may be denied even that. */
export async function memoryRules({ redis, label }: Connection): Promise<MemoryRules> {
  const info = await redis.info('memory').catch(() => '');
  const policy = /^maxmemory_policy:([\w-]+)/m.exec(info)?.[1] ?? 'noeviction';
  return {
    limitBytes: Number(/^maxmemory:(\d+)/m.exec(info)?.[1]) || Infinity,
    warning:
      policy === 'noeviction'
        ? undefined
        : `Redis at ${label} has maxmemory-policy ${policy}, so it may evict sweeps and locks. Set it to noeviction`,
  };
}
