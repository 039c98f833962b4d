import { once } from 'node:events';
import type { ChainableCommander, Redis } from 'ioredis';
import { messageOf, type Warn } from '@dropspec/common';
import type { RedisAddress } from './address.ts';
import type { Timings } from './timings.ts';

export interface Connection {
  readonly label: string;
  readonly redis: Redis;
  readonly timings: Timings;
  /**
   * For sources, parts and results. They have a connection of their own, so that heartbeats do not wait behind them on
   * a slow link. If that one fails, `send` is called again with the other.
   */
  readonly inBulk: <T>(send: (client: Redis) => Promise<T>) => Promise<T>;
  close(): void;
}

/**
 * When a command gives up on Redis: at any fault, only if the first contact fails, or never. Until it does,
 * requests wait for Redis to come back.
 */
export type GiveUp = 'always' | 'at-start' | 'never';

/** After a failover the address may lead to the new primary, which only a new connection finds out. */
const ON_A_REPLICA = /READONLY/;

/** Whether Redis or the way to it is at fault, and the same request may succeed later. */
export function isTransient(error: unknown): boolean {
  return /READONLY|^OOM|LOADING|UNBLOCKED|EXECABORT|MISCONF|NOREPLICAS|Connection is closed|Command aborted/.test(
    messageOf(error),
  );
}

function adviceOn(message: string): string {
  if (/max number of clients/.test(message))
    return "Raise Redis's maxclients: each service takes two connections";
  if (/EPIPE|ECONNRESET/.test(message))
    return 'Check the URL (rediss:// for TLS), and that Redis has not reached its maxclients';
  if (/WRONGPASS|NOAUTH/.test(message)) return 'Check the user and the password in the URL';
  if (/certificate/i.test(message)) return "Name its authority's certificate in NODE_EXTRA_CA_CERTS";
  return 'Check the URL (rediss:// for TLS), and that Redis runs there';
}

export async function connect(
  address: RedisAddress,
  giveUp: GiveUp,
  warn: Warn,
  timings: Timings,
): Promise<Connection> {
  const { Redis } = await import('ioredis');
  const { label } = address;
  let retries = giveUp === 'never';
  let lastComplaint = { cause: '', time: -Infinity };
  function complain(cause: string): void {
    if (cause === lastComplaint.cause && performance.now() - lastComplaint.time < timings.silence) return;
    lastComplaint = { cause, time: performance.now() };
    warn(`Redis at ${label}: ${cause}`);
  }
  const redis = new Redis({
    ...address.options,
    protocol: 2,
    connectTimeout: timings.connect,
    socketTimeout: timings.silence,
    disconnectTimeout: 100,
    maxRetriesPerRequest: null,
    retryStrategy: () => (retries ? timings.retry / 4 : null),
    reconnectOnError({ message }) {
      if (ON_A_REPLICA.test(message)) complain('it is a replica. Let the address lead to the primary');
      return ON_A_REPLICA.test(message);
    },
  });
  const bulk = redis.duplicate({ lazyConnect: true, maxRetriesPerRequest: 0 });
  bulk.setMaxListeners(0);
  async function inBulk<T>(send: (client: Redis) => Promise<T>): Promise<T> {
    const listening = new AbortController();
    // ioredis may hold a request for a connection that never comes back.
    const closed = new Promise<never>((_, reject) => {
      const fail = (): void => reject(new Error('Connection is closed'));
      bulk.once('close', fail);
      listening.signal.addEventListener('abort', () => bulk.off('close', fail));
    });
    try {
      if (bulk.status === 'wait' || bulk.status === 'ready') return await Promise.race([send(bulk), closed]);
    } catch (error) {
      if (bulk.status === 'ready') throw error;
      if (redis.status === 'ready')
        complain(
          'the connection for large data failed, so the other serves for it. Check maxclients and client-output-buffer-limit',
        );
    } finally {
      listening.abort();
    }
    return send(redis);
  }
  const close = (): void => [redis, bulk].forEach((client) => client.disconnect());

  // Only an error's message is ever shown: the error itself carries the command, and AUTH has the password.
  const explain = (error: unknown): string =>
    `Redis at ${label} cannot be used: ${messageOf(error).replace(/\.$/, '')}. ${adviceOn(messageOf(error))}`;
  let fault: string | undefined;
  for (const client of [redis, bulk]) {
    // ioredis would go on in database 0.
    client.on('error', ({ message }: Error) => message.includes('DB index') && client.disconnect(true));
  }
  redis.on('error', (error) => {
    if (retries && fault === undefined) warn(`${explain(error)}. Trying again until it answers`);
    fault ??= messageOf(error);
  });
  redis.on('ready', () => {
    if (fault !== undefined) warn(`Redis at ${label} answers again`);
    fault = undefined;
  });

  if (giveUp !== 'never') {
    const signal = AbortSignal.timeout(timings.connect);
    const closed = once(redis, 'end').then(() => Promise.reject(new Error('it closed the connection')));
    await Promise.race([once(redis, 'ready', { signal }), closed]).catch((error: unknown) => {
      close();
      throw new Error(explain(signal.aborted ? `no answer in ${timings.connect / 1000} s` : error));
    });
    retries = giveUp === 'at-start';
  }
  return { label, redis, inBulk, timings, close };
}

/** The replies to a transaction or a pipeline. Throws if any of its commands failed. */
export async function repliesTo(commands: ChainableCommander): Promise<unknown[]> {
  const replies = await commands.exec().catch((error: { previousErrors?: unknown[] }) => {
    throw error.previousErrors?.[0] ?? error;
  });
  return (replies ?? []).map(([error, reply]) => {
    if (error) throw error;
    return reply;
  });
}
