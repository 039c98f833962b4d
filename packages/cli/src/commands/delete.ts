import type { Command } from 'commander';
import { markForDeletion, pause, readRecord, requireRecord } from '@dropspec/queue';
import { absentAggregator } from '../cluster/service-warnings.ts';
import { checkId, ID_ARGUMENT, type RedisOptions, withRedis, withRedisFlag } from '../cluster/redis-flag.ts';
import { examples } from '../help.ts';

const WAIT_MS = 10_000;
const POLL_MS = 100;

async function deleteSweep(id: string, options: RedisOptions): Promise<void> {
  checkId(id);
  await withRedis(options, async (connection) => {
    if (!(await markForDeletion(connection, await requireRecord(connection, id)))) {
      throw new Error(`Sweep ${id} still runs. Stop it first, with "dropspec cancel ${id}"`);
    }
    const waitMs = (await absentAggregator(connection)) ? 0 : WAIT_MS;
    for (const end = performance.now() + waitMs; performance.now() < end; await pause(POLL_MS)) {
      if (!(await readRecord(connection, id))) return console.error(`Deleted ${id}`);
    }
    console.error(`Sweep ${id} will be deleted as soon as an aggregator gets to it`);
  });
}

export function register(program: Command): void {
  withRedisFlag(program.command('delete'))
    .description("Remove a sweep that does not run, with its result, from Redis and the aggregator's disk")
    .argument(...ID_ARGUMENT)
    .addHelpText('after', examples('dropspec delete 3f9c2a7d51e0b846'))
    .action(deleteSweep);
}
