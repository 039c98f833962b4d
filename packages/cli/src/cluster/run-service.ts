// All that the three services share: flags, the log, the heartbeat and the way they end.
import { randomUUID } from 'node:crypto';
import { once, setMaxListeners } from 'node:events';
import { hostname } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { type Command, Option } from 'commander';
import { messageOf } from '@dropspec/common';
import {
  announce,
  connect,
  type Counter,
  type Member,
  parseTimings,
  pause,
  repeat,
  type Service,
  withdraw,
} from '@dropspec/queue';
import { onOutage } from '@dropspec/store';
import { NUMERICS } from '@dropspec/work/kinds';
import { wholeNumber } from '../flags.ts';
import { abortOnInterruption } from '../interruption.ts';
import { serveMonitoring } from './monitoring.ts';
import { addressOf, type RedisOptions, warningsOf, withRedisFlag } from './redis-flag.ts';
import { withoutRepeats } from '../warn.ts';

/** Without Redis there is nowhere to put what a service holds, so it does not wait for the whole deadline. */
const DRAIN_WITHOUT_REDIS_MS = 1000;

export interface ServiceOptions extends RedisOptions {
  readonly metricsPort?: number;
  readonly metricsHost: string;
  readonly drainTimeout: number;
}

export function withServiceFlags(command: Command): Command {
  return withRedisFlag(command)
    .addOption(
      new Option('--metrics-port <port>', 'serve /healthz, /readyz and /metrics (0: on any free port)')
        .env('DROPSPEC_METRICS_PORT')
        .argParser(wholeNumber(0, 65_535)),
    )
    .addOption(
      new Option('--metrics-host <address>', 'the address to serve them on, or :: for all')
        .env('DROPSPEC_METRICS_HOST')
        .default('127.0.0.1'),
    )
    .option('--drain-timeout <seconds>', 'the longest to go on after SIGTERM', wholeNumber(0, 86_400), 8);
}

async function beat(service: Service): Promise<void> {
  const { connection, self, signal } = service;
  let announced = { ...self };
  await repeat(service, async () => {
    const now = { ...self };
    await announce(connection, now, announced);
    announced = now;
    // News should not wait for the next beat, which is four of these pauses away.
    for (let pauses = 0; pauses < 4 && isDeepStrictEqual({ ...self }, now) && !signal.aborted; pauses++)
      await pause(connection.timings.member / 16, signal);
    return 0;
  });
  await withdraw(connection, announced);
}

/** Runs `work` with a heartbeat, until it ends. */
export async function serve(service: Service, work: (service: Service) => Promise<void>): Promise<void> {
  await service.connection.reached();
  const ended = new AbortController();
  service.signal.addEventListener('abort', () => ended.abort());
  const untilEnded = { ...service, signal: ended.signal };
  await Promise.all([
    work(service).then(() => ended.abort()),
    beat(untilEnded),
    repeat(untilEnded, async () => {
      for (const warning of await warningsOf(service.connection)) service.warn(warning);
      return service.connection.timings.member / 2;
    }),
  ]);
}

/** Runs `work` until SIGTERM or Ctrl-C, lets it drain, and ends the process. */
export async function runService(
  { role, threads, stores }: Pick<Member, 'role' | 'threads' | 'stores'>,
  options: ServiceOptions,
  work: (service: Service) => Promise<void>,
): Promise<never> {
  const address = addressOf(options);
  const timings = parseTimings(process.env.DROPSPEC_TIMINGS);
  const signal = abortOnInterruption('');
  const stopped = once(signal, 'abort');
  setMaxListeners(0, signal);
  const { default: pino } = await import('pino');
  const log = pino(
    { name: role, timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (level) => ({ level }) } },
    pino.destination({ fd: 2, sync: true }),
  );
  const warn = withoutRepeats((message) => log.warn(message));
  onOutage(warn);
  const counts = new Map<Counter, number>();
  const service: Service = {
    connection: await connect(address, 'never', (message) => log.warn(message), timings),
    inform: (message) => log.info(message),
    warn,
    count: (counter, amount) => void counts.set(counter, (counts.get(counter) ?? 0) + amount),
    self: {
      id: randomUUID(),
      role,
      numerics: NUMERICS,
      threads,
      stores,
      place: `${hostname()}:${process.pid}`,
    },
    signal,
  };

  const deadline = async (): Promise<void> => {
    await stopped;
    log.info('Draining');
    const isUp = service.connection.redis.status === 'ready';
    await pause(Math.min(1000 * options.drainTimeout, isUp ? Infinity : DRAIN_WITHOUT_REDIS_MS));
    log.warn('Not drained in time. Others take over what was in flight');
  };
  try {
    const { metricsHost, metricsPort } = options;
    if (metricsPort !== undefined) await serveMonitoring(service, counts, metricsHost, metricsPort);
    log.info({ redis: address.label, threads, numerics: NUMERICS }, 'Started');
    await Promise.race([serve(service, work), deadline()]);
    log.info('Stopped');
    process.exit(0);
  } catch (error) {
    log[signal.aborted ? 'warn' : 'fatal'](messageOf(error));
  }
  // Requests to a Redis that is down would keep the process alive for ever.
  process.exit(signal.aborted ? 0 : 1);
}
