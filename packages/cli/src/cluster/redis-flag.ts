import { type Command, Option } from 'commander';
import { isId } from '@dropspec/batch';
import { InputError, type Warn } from '@dropspec/common';
import {
  adoptUntaggedWork,
  connect,
  type Connection,
  memoryRules,
  parseRedisUrl,
  parseTimings,
  type RedisAddress,
} from '@dropspec/queue';
import { warn as warnOnStderr } from '../warn.ts';
import { withoutCredentials } from '../credentials.ts';

export interface RedisOptions {
  readonly redis?: string;
}

export const ID_ARGUMENT = ['<id>', 'the id that submit printed'] as const;

export function withRedisFlag(command: Command): Command {
  return command.addOption(
    new Option('--redis <url>', 'redis://[[user]:password@]host[:port][/database], or rediss:// for TLS').env(
      'DROPSPEC_REDIS_URL',
    ),
  );
}

export function addressOf({ redis }: RedisOptions): RedisAddress {
  if (redis === undefined)
    throw new InputError('No Redis is named. Give --redis redis://HOST:6379, or set DROPSPEC_REDIS_URL');
  return parseRedisUrl(redis, process.env.DROPSPEC_REDIS_PASSWORD);
}

export function checkId(id: string): void {
  if (isId(id)) return;
  throw new InputError(
    `${JSON.stringify(withoutCredentials(id))} is not a sweep's id, which is 16 of 0-9 and a-f. "dropspec status" lists them`,
  );
}

/** Takes over the work of earlier releases, and gives what an operator should know of this Redis. */
export async function warningsOf(connection: Connection): Promise<string[]> {
  const warnings = [await adoptUntaggedWork(connection), (await memoryRules(connection)).warning];
  return warnings.filter((warning) => warning !== undefined);
}

/** Connects for the length of a user's command. With `outlastsOutages` only the first contact has to succeed. */
export async function withRedis<T>(
  options: RedisOptions & { readonly outlastsOutages?: boolean; readonly warn?: Warn },
  work: (connection: Connection) => Promise<T>,
): Promise<T> {
  const { outlastsOutages, warn = warnOnStderr } = options;
  const connection = await connect(
    addressOf(options),
    outlastsOutages ? 'at-start' : 'always',
    warn,
    parseTimings(process.env.DROPSPEC_TIMINGS),
  );
  try {
    for (const warning of await warningsOf(connection)) warn(warning);
    return await work(connection);
  } catch (error) {
    const isLost = error instanceof Error && /^(?:Connection is closed|MOVED)/.test(error.message);
    throw isLost ? new Error(`The connection to Redis at ${connection.label} was lost. Try again`) : error;
  } finally {
    connection.close();
  }
}
