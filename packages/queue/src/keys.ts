// Every name that dropspec has in Redis, and how scripts get at them.
import { type Job, SWEEP_ID } from '@dropspec/sweep';

/** A block and a part, as in `12-0`. */
const JOB_NAME = /^(0|[1-9]\d{0,14})-(0|[1-9]\d{0,14})$/;

export const PREFIX = 'dropspec';

export const KEYS = {
  /** Set: the ids of all submitted sweeps. */
  submitted: `${PREFIX}:submitted`,
  /** Set: the ids of the sweeps that need a service. */
  open: `${PREFIX}:open`,
  /** Sorted set: the live services, by the time at which each counts as gone. */
  members: `${PREFIX}:members`,
  /** String: the aggregator that is in charge. */
  lease: `${PREFIX}:lease`,
  /** String: there while Redis still knows the results that the aggregator last found on its disk. */
  listed: `${PREFIX}:listed`,
  /** List: requests for pieces of results. */
  requests: `${PREFIX}:requests`,
  /** A short-lived key for bytes on their way to or from a user. */
  transfer: (token: string): string => `${PREFIX}:transfer:${token}`,
};

export function keysOf(id: string): Record<'record' | 'source' | 'wanted' | 'inbox' | 'failures', string> {
  const record = `${PREFIX}:sweep:${id}`;
  return {
    /** Hash: a `SweepRecord`. It is all that is left of a sweep that does not run. */
    record,
    /** String: the encoded sweep, with its inputs. A list of its pieces, where Redis allows no string so long. */
    source: `${record}:source`,
    /** String: the next jobs that the aggregator's disk lacks. */
    wanted: `${record}:wanted`,
    /** Hash: partials that are computed and not yet on disk, by job. All but the last piece of one are JOB.0, JOB.1… */
    inbox: `${record}:inbox`,
    /** Hash: the workers on which a job has failed, by job. */
    failures: `${record}:failures`,
  };
}

/** Ids become folder names, so none is used before it has passed this. */
export function isSweepId(text: string): boolean {
  return SWEEP_ID.test(text);
}

export function jobName({ block, part }: Job): string {
  return `${block}-${part}`;
}

export function parseJobName(name: string): Job | undefined {
  const match = JOB_NAME.exec(name);
  return match ? { block: Number(match[1]), part: Number(match[2]) } : undefined;
}

const PREAMBLE = `
  local record, source, wanted, inbox, failures, open, submitted, upload = unpack(KEYS)
  local id, args = ARGV[1], { unpack(ARGV, 2) }
  local state = redis.call('HGET', record, 'state')
  -- A full Redis lets a script go on only if its first write cannot add data.
  local function evenIfFull() redis.call('HDEL', inbox, '') end
  local function expireWithRecord(key)
    local left = redis.call('PTTL', record)
    if left > 0 then redis.call('PEXPIRE', key, left) else redis.call('PERSIST', key) end
  end`;

/** The arguments of EVAL for Lua that uses the names in the preamble. `upload` is a key that it may take over. */
export function sweepScript(
  id: string,
  lua: string,
  args: readonly (string | number)[] = [],
  upload?: string,
): [string, number, ...(string | number)[]] {
  const { record, source, wanted, inbox, failures } = keysOf(id);
  const keys = [
    record,
    source,
    wanted,
    inbox,
    failures,
    KEYS.open,
    KEYS.submitted,
    ...(upload ? [upload] : []),
  ];
  return [`${PREAMBLE}\n${lua}`, keys.length, ...keys, id, ...args];
}
