import { basename } from 'node:path';
import type { Command } from 'commander';
import { changeSweep, liveMembers, openSweep, readRecord, serving } from '@dropspec/queue';
import { encodeSweep, NUMERICS_VERSION, Plan, sweepId } from '@dropspec/sweep';
import { absence, missingServices } from '../cluster/hindrances.ts';
import { type RedisOptions, withRedis, withRedisFlag } from '../cluster/redis-flag.ts';
import { setFlag } from '../flags.ts';
import { examples } from '../help.ts';
import { counted } from '../progress.ts';
import { loadSweepArgument, SWEEP_ARGUMENT } from '../sweep-argument.ts';
import { warn } from '../warn.ts';

interface Options extends RedisOptions {
  readonly set?: string[];
}

async function submit(path: string, options: Options): Promise<void> {
  const sweep = await loadSweepArgument(path, options);
  const plan = new Plan(sweep);
  const bytes = encodeSweep(sweep);
  const id = sweepId(bytes);
  await withRedis(options, async (connection) => {
    const members = await liveMembers(connection);
    if (members.some(({ role }) => role === 'aggregator') && serving(members, 'aggregator').length === 0) {
      throw new Error(absence(members, 'aggregator', NUMERICS_VERSION)[0]);
    }
    const earlier = await readRecord(connection, id);
    const state = earlier?.numerics === NUMERICS_VERSION ? earlier.state : undefined;
    if (state === 'finished') {
      console.error(`This sweep is finished already. Get it with "dropspec fetch ${id} -o FILE"`);
      return;
    }
    // Changing nothing still lists the sweep again, should Redis have lost that.
    if (state === 'running' && (await changeSweep(connection, id, state, { state }))) {
      console.error('Joined this sweep, which runs already');
    } else {
      await openSweep(connection, { id, kind: 'detached', name: basename(path), bytes, plan });
      const size = `${counted(plan.rows, 'spectrum', 'spectra')} in ${counted(plan.jobs, 'job')}`;
      console.error(`${earlier ? 'Resumed' : 'Submitted'} ${size}`);
    }
    missingServices({ kind: 'detached', numerics: NUMERICS_VERSION }, members).forEach(warn);
  });
  console.log(id);
}

export function register(program: Command): void {
  withRedisFlag(program.command('submit'))
    .description('Hand a sweep to the services, and print its id. The same sweep again joins or resumes')
    .argument(...SWEEP_ARGUMENT)
    .addOption(setFlag())
    .addHelpText('after', examples('id=$(dropspec submit sweep.yaml --redis redis://queue.example.org)'))
    .action(submit);
}
