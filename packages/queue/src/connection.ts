import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ChainableCommander, Redis } from 'ioredis';
import { messageOf, type Warn } from '@dropspec/common';
import type { RedisAddress } from './address.ts';
import { adviceOn, ON_A_REPLICA, SLOT_IN_FLUX } from './faults.ts';
import { KEYS } from './keys.ts';
import { Route } from './redirects.ts';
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
  /** Resolves once Redis has answered: in a cluster, the node that has our keys. */
  reached(): Promise<void>;
  close(): void;
}

/**
 * When a command gives up on Redis: at any fault, only if the first contact fails, or never. Until it does,
 * requests wait for Redis to come back.
 */
export type GiveUp = 'always' | 'at-start' | 'never';

const CLOSED = 'it closed the connection';

export async function connect(
  address: RedisAddress,
  giveUp: GiveUp,
  warn: Warn,
  timings: Timings,
): Promise<Connection> {
  // Of a bundled CommonJS module, only the default is there.
  const { Redis } = (await import('ioredis')).default;
  const { label } = address;
  let retries = giveUp === 'never';
  let lastComplaint = { cause: '', time: -Infinity };
  function complain(cause: string): void {
    if (cause === lastComplaint.cause && performance.now() - lastComplaint.time < timings.silence) return;
    lastComplaint = { cause, time: performance.now() };
    warn(`Redis at ${label}: ${cause}`);
  }
  const retryDelay = (): number | null => (retries ? timings.retry / 4 : null);
  const redis = new Redis({
    ...address.options,
    protocol: 2,
    connectTimeout: timings.connect,
    socketTimeout: timings.silence,
    disconnectTimeout: 100,
    maxRetriesPerRequest: null,
    retryStrategy: () => (route.moveOn() ? 0 : retryDelay()),
    reconnectOnError({ message }) {
      if (route.follow(message)) return true;
      if (ON_A_REPLICA.test(message)) complain('it is a replica. Let the address lead to the primary');
      return ON_A_REPLICA.test(message);
    },
  });
  const bulk = redis.duplicate({
    lazyConnect: true,
    maxRetriesPerRequest: 0,
    retryStrategy: retryDelay,
  });
  const route: Route = new Route(address, [redis, bulk]);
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
  const explain = (cause: string): string => {
    const { host, port } = redis.options;
    const node =
      host === address.options.host && port === address.options.port ? '' : `, at its node ${host}:${port}`;
    return `Redis at ${label} cannot be used${node}: ${cause.replace(/\.$/, '')}. ${adviceOn(cause, address, wasReached)}`;
  };
  let wasReached = false;
  let fault: string | undefined;
  /** When the user was last told of the present outage. */
  let told: number | undefined;
  for (const client of [redis, bulk]) {
    // ioredis would go on in database 0.
    client.on(
      'error',
      ({ message }: Error) => /DB index|cluster mode/.test(message) && client.disconnect(true),
    );
  }
  redis.on('error', (error) => (fault ??= messageOf(error)));
  // A forward whose far end is gone closes each connection without an error.
  redis.on('reconnecting', (delay: number) => {
    if (delay > 0 && (told === undefined || performance.now() - told > 2 * timings.silence)) {
      told = performance.now();
      warn(`${explain(fault ?? CLOSED)}. Trying again until it answers`);
    }
    fault = undefined;
  });
  redis.on('ready', () => {
    if (told !== undefined) warn(`Redis at ${label} answers again`);
    [told, wasReached] = [undefined, true];
    void route.learnNodes();
  });

  async function reached(): Promise<void> {
    for (; ; await sleep(timings.poll / 8)) {
      try {
        await redis.exists(KEYS.open);
        return;
      } catch (error) {
        // A service's loops wait out any other fault.
        if (!SLOT_IN_FLUX.test(messageOf(error))) return retries ? undefined : Promise.reject(error as Error);
        if (messageOf(error).startsWith('CLUSTERDOWN')) fault = messageOf(error);
        if (retries && fault) complain(fault);
      }
    }
  }

  if (giveUp !== 'never') {
    const signal = AbortSignal.timeout(timings.connect);
    const ended = once(signal, 'abort').then(() => {
      throw new Error(`no answer in ${timings.connect / 1000} s`);
    });
    await Promise.race([reached(), ended]).catch((error: unknown) => {
      const cause = fault ?? (redis.status === 'end' ? CLOSED : messageOf(error));
      close();
      wasReached = false;
      throw new Error(explain(cause));
    });
    retries = giveUp === 'at-start';
  }
  return { label, redis, inBulk, timings, reached, close };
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
