import type { Command } from 'commander';
import { markForDeletion, pause, readRecord, requireRecord, titleOf } from '@dropspec/queue';
import { absentAggregator } from '../cluster/service-warnings.ts';
import { checkId, ID_ARGUMENT, type RedisOptions, withRedis, withRedisFlag } from '../cluster/redis-flag.ts';
import { examples } from '../help.ts';

async function deleteWork(id: string, options: RedisOptions): Promise<void> {
  checkId(id);
  await withRedis(options, async (connection) => {
    const record = await requireRecord(connection, id);
    if (!(await markForDeletion(connection, record))) {
      throw new Error(`${titleOf(record)} still runs. Stop it first, with "dropspec cancel ${id}"`);
    }
    const waitMs = (await absentAggregator(connection)) ? 0 : 2 * connection.timings.answer;
    for (
      const end = performance.now() + waitMs;
      performance.now() < end;
      await pause(connection.timings.poll / 3)
    ) {
      if (!(await readRecord(connection, id))) return console.error(`Deleted ${id}`);
    }
    console.error(`${titleOf(record)} will be deleted as soon as an aggregator gets to it`);
  });
}

export function register(program: Command): void {
  withRedisFlag(program.command('delete'))
    .description(
      "Remove a sweep or a retrieval that does not run, with its result, from Redis and the aggregator's disk",
    )
    .argument(...ID_ARGUMENT)
    .addHelpText('after', examples('dropspec delete 3f9c2a7d51e0b846'))
    .action(deleteWork);
}
