// Every name that dropspec has in Redis, and how scripts get at them.

/** Scripts need all their keys in one slot of a cluster, which the hash tag ensures. ACLs know us by what comes before it. */
export const PREFIX = 'dropspec:{dropspec}';
/** The tag's CRC-16, modulo 16384. */
export const SLOT = 2161;

export const KEYS = {
  /** Set: the ids of all that was submitted. */
  submitted: `${PREFIX}:submitted`,
  /** Set: the ids of all that needs a service. */
  open: `${PREFIX}:open`,
  /** Sorted set: the live services, by the time at which each counts as gone. */
  members: `${PREFIX}:members`,
  /** String: the aggregator that is in charge. */
  lease: `${PREFIX}:lease`,
  /** String: there while Redis still knows the results that the aggregator last found in its store. */
  listed: `${PREFIX}:listed`,
  /** List: requests for pieces of results. */
  requests: `${PREFIX}:requests`,
  /** A short-lived key for bytes on their way to or from a user. */
  transfer: (token: string): string => `${PREFIX}:transfer:${token}`,
};

/**
 * Beside its record, which is a hash, a running sweep or retrieval has:
 * - `wanted`, a string: the next jobs that the aggregator's store lacks.
 * - `failures`, a hash: the workers on which a job has failed.
 * - Four boxes, which are hashes of bytes in pieces. `source` has the source. By the names of their jobs, `uploads` has
 *   inputs on their way to the aggregator, `inputs` those on their way to a worker, and `inbox` the parts that came back.
 */
export const OWN_KEYS = ['source', 'wanted', 'failures', 'uploads', 'inputs', 'inbox'] as const;
export type Box = Exclude<(typeof OWN_KEYS)[number], 'wanted' | 'failures'>;

export function keyOf(id: string, own?: (typeof OWN_KEYS)[number]): string {
  return `${PREFIX}:sweep:${id}${own ? `:${own}` : ''}`;
}

const PREAMBLE = `
  local record, open, submitted, ${OWN_KEYS.join(', ')}, upload = unpack(KEYS)
  local id, args = ARGV[1], { unpack(ARGV, 2) }
  local state = redis.call('HGET', record, 'state')
  -- A full Redis lets a script go on only if its first write cannot add data.
  local function evenIfFull() redis.call('HDEL', inbox, '') end
  local function drop(box, names)
    for name in string.gmatch(names, '[^\\n]+') do
      redis.call('HDEL', box, name)
      local piece = 0
      while redis.call('HDEL', box, name .. '.' .. piece) == 1 do piece = piece + 1 end
    end
  end
  -- The other keys last as long as the record and while it runs. What no aggregator has stored stays for a retry.
  local function tidy()
    local now, kind, done = unpack(redis.call('HMGET', record, 'state', 'kind', 'done'))
    if now == 'running' and kind == 'attached' then
      local left = redis.call('PTTL', record)
      for _, key in ipairs({ ${OWN_KEYS.join(', ')} }) do redis.call('PEXPIRE', key, left) end
    end
    if now == 'running' then return end
    redis.call('DEL', wanted, failures, inputs, inbox)
    local isStopped = kind == 'detached' and (now == 'cancelled' or now == 'failed')
    if not isStopped then redis.call('DEL', uploads) end
    if not isStopped or done then redis.call('DEL', source) end
  end`;

export type Script = [lua: string, keys: number, ...rest: (string | number)[]];

/** The arguments of EVAL for Lua that uses the names in the preamble. `upload` is a key that it may take over. */
export function recordScript(
  id: string,
  lua: string,
  args: readonly (string | number)[] = [],
  upload?: string,
): Script {
  const keys = [
    keyOf(id),
    KEYS.open,
    KEYS.submitted,
    ...OWN_KEYS.map((own) => keyOf(id, own)),
    ...(upload ? [upload] : []),
  ];
  return [`${PREAMBLE}\n${lua}`, keys.length, ...keys, id, ...args];
}
