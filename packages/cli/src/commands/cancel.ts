import type { Command } from 'commander';
import { changeRecord, requireRecord } from '@dropspec/queue';
import { checkId, ID_ARGUMENT, type RedisOptions, withRedis, withRedisFlag } from '../cluster/redis-flag.ts';
import { examples } from '../help.ts';

async function cancel(id: string, options: RedisOptions): Promise<void> {
  checkId(id);
  await withRedis(options, async (connection) => {
    const isCancelled = await changeRecord(connection, id, 'running', { state: 'cancelled', reason: '' });
    const { work, state } = await requireRecord(connection, id);
    console.error(
      isCancelled
        ? `Cancelled ${id}. Its finished work is kept: retry resumes it, and delete frees the disk`
        : `Nothing to cancel: ${work} ${id} is ${state}`,
    );
  });
}

export function register(program: Command): void {
  withRedisFlag(program.command('cancel'))
    .description('Stop a sweep or a retrieval, and keep its finished work')
    .argument(...ID_ARGUMENT)
    .addHelpText('after', examples('dropspec cancel 3f9c2a7d51e0b846'))
    .action(cancel);
}
