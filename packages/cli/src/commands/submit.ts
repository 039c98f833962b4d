import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { counted, formatBytes, InputError } from '@dropspec/common';
import {
  changeSweep,
  type Connection,
  liveMembers,
  type Member,
  openSweep,
  readRecord,
  serving,
  type SweepRecord,
} from '@dropspec/queue';
import { zarrLeftoverBytes } from '@dropspec/runner';
import { encodeSweep, formerSweepId, NUMERICS_VERSION, Plan, sweepId } from '@dropspec/sweep';
import { missingServiceWarning, missingServices } from '../cluster/service-warnings.ts';
import { type RedisOptions, withRedis, withRedisFlag } from '../cluster/redis-flag.ts';
import { setFlag } from '../flags.ts';
import { examples } from '../help.ts';
import { loadSweepArgument, SWEEP_ARGUMENT } from '../sweep-argument.ts';
import { warn } from '../warn.ts';

interface Options extends RedisOptions {
  readonly set?: string[];
  readonly format?: SweepRecord['output'];
}

function checkDisk(members: readonly Member[], plan: Plan, output: SweepRecord['output']): void {
  const free = Math.max(...serving(members, 'aggregator').map(({ freeBytes = Infinity }) => freeBytes));
  const needed = plan.outputBytes + (output === 'zarr' ? zarrLeftoverBytes(plan) : plan.outputBytes);
  if (free < 0 || needed <= free) return;
  throw new InputError(
    `The result and its work files need ${formatBytes(needed)}, and the aggregator's disk has about ${formatBytes(free)} free. ` +
      `Delete old sweeps, or sweep fewer values${output === 'zarr' ? '' : '. With --format zarr a sweep needs about half'}`,
  );
}

/** A sweep that was submitted under the id that counted its files' paths keeps that id. */
async function idOf(connection: Connection, bytes: Uint8Array): Promise<string> {
  const former = formerSweepId(bytes);
  return (await readRecord(connection, former)) ? former : sweepId(bytes);
}

async function submit(path: string, options: Options): Promise<void> {
  const sweep = await loadSweepArgument(path, options);
  const plan = new Plan(sweep);
  const bytes = encodeSweep(sweep);
  await withRedis(options, async (connection) => {
    const members = await liveMembers(connection);
    if (members.some(({ role }) => role === 'aggregator') && serving(members, 'aggregator').length === 0) {
      throw new Error(missingServiceWarning(members, 'aggregator', NUMERICS_VERSION)[0]);
    }
    const id = await idOf(connection, bytes);
    const earlier = await readRecord(connection, id);
    const { format: output = earlier?.output ?? 'netcdf' } = options;
    if (earlier?.state === 'running' && earlier.output !== output)
      throw new InputError(
        `--format ${output}: this sweep runs already, into ${earlier.output}. Cancel ${id} first, or let fetch convert its result`,
      );
    const state =
      earlier?.numerics === NUMERICS_VERSION && earlier.output === output ? earlier.state : undefined;
    if (state === 'finished') {
      console.error(`This sweep is finished already. Get it with "dropspec fetch ${id} -o FILE"`);
      return console.log(id);
    }
    // Changing nothing still lists the sweep again, should Redis have lost that.
    if (state === 'running' && (await changeSweep(connection, id, state, { state }))) {
      console.error('Joined this sweep, which runs already');
    } else {
      if (!earlier) checkDisk(members, plan, output);
      await openSweep(connection, {
        id,
        kind: 'detached',
        name: basename(path),
        content: id,
        output,
        bytes,
        plan,
      });
      const size = `${counted(plan.rows, 'spectrum', 'spectra')} in ${counted(plan.jobs, 'job')}`;
      console.error(`${earlier ? 'Resumed' : 'Submitted'} ${size}`);
    }
    missingServices({ kind: 'detached', numerics: NUMERICS_VERSION }, members).forEach(warn);
    console.log(id);
  });
}

export function register(program: Command): void {
  withRedisFlag(program.command('submit'))
    .description('Hand a sweep to the services, and print its id. The same sweep again joins or resumes')
    .argument(...SWEEP_ARGUMENT)
    .addOption(setFlag())
    .addOption(
      new Option('--format <format>', 'how the aggregator keeps the result (default: netcdf)').choices([
        'netcdf',
        'zarr',
      ]),
    )
    .addHelpText('after', examples('id=$(dropspec submit sweep.yaml --redis redis://queue.example.org)'))
    .action(submit);
}
