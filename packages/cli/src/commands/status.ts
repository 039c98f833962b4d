import type { Command } from 'commander';
import { counted, formatBytes } from '@dropspec/common';
import { type Cell, type Column, formatTime } from '@dropspec/datasets';
import {
  allRecords,
  hasNumerics,
  liveMembers,
  type Member,
  requireRecord,
  serving,
  type WorkRecord,
  threadsOf,
} from '@dropspec/queue';
import { faultsOf, missingServices } from '../cluster/service-warnings.ts';
import { checkId, ID_ARGUMENT, type RedisOptions, withRedis, withRedisFlag } from '../cluster/redis-flag.ts';
import { examples } from '../help.ts';
import { printRows } from '../print-rows.ts';
import { formatDuration } from '../progress.ts';

interface Options extends RedisOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
}

const COLUMNS = [
  { name: 'id' },
  { name: 'name' },
  { name: 'kind' },
  { name: 'state' },
  { name: 'submitted' },
  { name: 'done' },
  { name: 'jobs' },
  { name: 'rate', unit: 's-1' },
  { name: 'eta', unit: 's' },
  { name: 'workers' },
  { name: 'threads' },
  { name: 'bytes' },
  { name: 'reason' },
  { name: 'path' },
  { name: 'work' },
] as const satisfies readonly Column[];

type Status = Record<'id' | 'name' | 'kind' | 'state' | 'submitted' | 'reason' | 'path' | 'work', string> &
  Record<'done' | 'jobs' | 'rate' | 'eta' | 'workers' | 'threads' | 'bytes', number>;

function statusOf(record: WorkRecord, members: readonly Member[]): Status {
  const { state, done, jobs } = record;
  const isRunning = state === 'running';
  const reasons = [record.reason, ...(isRunning ? missingServices(record, members) : [])].filter(Boolean);
  const rate =
    isRunning && reasons.length === 0 && record.rate > 0 ? Number(record.rate.toPrecision(3)) : NaN;
  const workers = serving(members, 'worker', record);
  return {
    ...record,
    rate,
    submitted: formatTime(record.submitted),
    eta: Math.round((jobs - done) / rate),
    workers: workers.length,
    threads: threadsOf(workers),
    bytes: state === 'finished' ? record.resultBytes : NaN,
    reason: [...new Set([...reasons, ...(isRunning ? faultsOf(members) : [])])].join('. '),
    path: state === 'finished' ? record.path : '',
  };
}

function outlook({ state, kind, done, jobs, rate, eta, bytes, path }: Status): string[] {
  if (state === 'finished')
    return [`${formatBytes(bytes)} to fetch`, ...(path.endsWith('.zarr') ? [`or at ${path}`] : [])];
  if (state !== 'running') return [];
  if (done === jobs) return ['writing the result'];
  const pace = Number.isNaN(rate) ? [] : [`${rate} jobs/s`, `ETA ${formatDuration(eta)}`];
  return [...pace, ...(kind === 'attached' ? ['for a command with --redis'] : [])];
}

function describe(status: Status): string {
  const { id, name, state, done, jobs, reason } = status;
  const progress = `${done}/${jobs} jobs (${Math.floor((100 * done) / jobs) || 0} %)`;
  const line = `${id}  ${state.padEnd(9)}  ${name}  ${[progress, ...outlook(status)].join(', ')}`;
  return reason ? `${line}\n  ${reason}` : line;
}

function describeServices(members: readonly Member[]): string {
  const [workers, ...others] = (['worker', 'scheduler', 'aggregator'] as const).map((role) => {
    const live = members.filter((member) => member.role === role);
    if (live.length === 0) return `no ${role}s`;
    const strangers = live.filter((member) => !hasNumerics(member)).length;
    const notes = [
      ...(role === 'worker' ? [counted(threadsOf(live), 'thread')] : []),
      ...(strangers > 0 ? [`${strangers} with other numerics`] : []),
    ];
    return counted(live.length, role) + (notes.length > 0 ? ` (${notes.join(', ')})` : '');
  });
  return `Connected: ${[workers, ...others].join(', ')}`;
}

async function status(id: string | undefined, options: Options): Promise<void> {
  if (id !== undefined) checkId(id);
  await withRedis(options, async (connection) => {
    const records = id === undefined ? await allRecords(connection) : [await requireRecord(connection, id)];
    const members = await liveMembers(connection);
    const sweeps = records.map((record) => statusOf(record, members));
    if (options.json || options.csv) {
      const rows = sweeps.map((sweep): Cell[] => COLUMNS.map(({ name }) => sweep[name]));
      return printRows(COLUMNS, rows, options);
    }
    console.log(
      [
        ...(sweeps.length > 0 ? sweeps.map(describe) : ['No sweeps']),
        describeServices(members),
        ...faultsOf(members),
      ].join('\n'),
    );
  });
}

export function register(program: Command): void {
  withRedisFlag(program.command('status'))
    .description('Show the progress of one sweep or retrieval, or of all, and the live services')
    .argument('[id]', ID_ARGUMENT[1])
    .option('--json', 'print one JSON array, with an object for each sweep')
    .option('--csv', 'print CSV, with a row for each sweep')
    .addHelpText('after', examples('dropspec status', 'dropspec status 3f9c2a7d51e0b846 --json'))
    .action(status);
}
