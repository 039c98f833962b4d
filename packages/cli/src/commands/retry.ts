import type { Command } from 'commander';
import { changeRecord, isReadable, requireRecord, titleOf } from '@dropspec/queue';
import { checkId, ID_ARGUMENT, type RedisOptions, withRedis, withRedisFlag } from '../cluster/redis-flag.ts';
import { examples } from '../help.ts';

async function retry(id: string, options: RedisOptions): Promise<void> {
  checkId(id);
  await withRedis(options, async (connection) => {
    const record = await requireRecord(connection, id);
    const { work, state, reason } = record;
    if (state !== 'failed' && state !== 'cancelled')
      return console.error(`Nothing to retry: ${work} ${id} is ${state}`);
    if (!isReadable(record)) throw new Error(`${titleOf(record)} cannot be retried. ${reason}`);
    await changeRecord(connection, id, state, { state: 'running', reason: '', rate: 0 });
    console.error(`Resumed ${id}`);
  });
}

export function register(program: Command): void {
  withRedisFlag(program.command('retry'))
    .description('Resume a failed or cancelled sweep or retrieval')
    .argument(...ID_ARGUMENT)
    .addHelpText('after', examples('dropspec retry 3f9c2a7d51e0b846'))
    .action(retry);
}
