import { dirname } from 'node:path';
import type { Command } from 'commander';
import { formatBytes, InputError } from '@dropspec/common';
import {
  datasetOfResult,
  formatOf,
  openOutput,
  prepareOutput,
  replaceOutput,
  retrievedDataset,
  stampOf,
  withPathBeside,
  writeOutput,
} from '@dropspec/results';
import {
  type Connection,
  isTransient,
  liveMembers,
  pause,
  requireRecord,
  titleOf,
  unlessAborted,
  type WorkRecord,
} from '@dropspec/queue';
import { openStore } from '@dropspec/store';
import { SWEEP_ENDINGS } from '@dropspec/work';
import { downloadResult } from '../cluster/download.ts';
import { absentAggregator, missingServices, eachWarningOnce } from '../cluster/service-warnings.ts';
import { checkId, ID_ARGUMENT, type RedisOptions, withRedis, withRedisFlag } from '../cluster/redis-flag.ts';
import { examples } from '../help.ts';
import { abortOnInterruption } from '../interruption.ts';
import { ProgressDisplay } from '../progress.ts';
import { warn } from '../warn.ts';

interface Options extends RedisOptions {
  readonly output?: string;
  readonly wait?: boolean;
}

function whyNotFetched(record: WorkRecord): string {
  const { id, state, done, jobs, reason } = record;
  if (state === 'running')
    return `${titleOf(record)} is not finished: ${done} of ${jobs} jobs are done. Add --wait to wait for it`;
  if (state === 'deleting') return `${titleOf(record)} is being deleted`;
  const end = state === 'failed' ? `has failed. ${reason}` : 'was cancelled';
  return `${titleOf(record)} ${end}. "dropspec retry ${id}" resumes it`;
}

async function finishedRecord(connection: Connection, id: string, wait: boolean): Promise<WorkRecord> {
  const display = new ProgressDisplay('jobs');
  const tell = eachWarningOnce((message) => {
    display.clear();
    warn(message);
  });
  try {
    for (; ; await pause(connection.timings.poll)) {
      const record = await requireRecord(connection, id);
      if (record.kind === 'attached')
        throw new InputError(`${id} is a command with --redis, which writes its own result`);
      if (record.state === 'finished') return record;
      if (record.state === 'running') {
        tell([record.reason, ...missingServices(record, await liveMembers(connection))].filter(Boolean));
      }
      if (record.state !== 'running' || !wait) throw new Error(whyNotFetched(record));
      display.update(record.done, record.jobs);
    }
  } finally {
    display.clear();
  }
}

async function fetchInto(
  connection: Connection,
  id: string,
  path: string,
  wait: boolean,
): Promise<WorkRecord> {
  const record = await finishedRecord(connection, id, wait);
  const free = await openStore(dirname(path)).freeBytes();
  if (free < record.resultBytes) {
    throw new InputError(
      `${dirname(path)}: has ${formatBytes(free)} free, and the result needs ${formatBytes(record.resultBytes)}. ` +
        'Free some space, or write to another disk',
    );
  }
  const tell = eachWarningOnce(warn);
  const checkAggregator = async (): Promise<boolean> => {
    const message = await absentAggregator(connection);
    if (message && !wait) throw new Error(message);
    tell(message ? [message] : []);
    return !message;
  };
  await checkAggregator();
  const display = new ProgressDisplay('MB');
  const megabytes = (bytes: number): number => Math.ceil(bytes / 1e6);
  const onProgress = (bytes: number): void => display.update(megabytes(bytes), megabytes(record.resultBytes));
  await downloadResult(connection, { record, path, checkAggregator, onProgress }).finally(() =>
    display.clear(),
  );
  return record;
}

/** With `wait`, it begins again after a failover or a move within a cluster. */
async function fetchThroughOutages(...asked: Parameters<typeof fetchInto>): Promise<WorkRecord> {
  const [connection, , , wait] = asked;
  for (; ; await pause(connection.timings.poll)) {
    try {
      return await fetchInto(...asked);
    } catch (error) {
      if (!wait || !isTransient(error) || connection.redis.status === 'end') throw error;
    }
  }
}

async function convert(path: string, output: string, signal: AbortSignal): Promise<void> {
  const file = await openOutput(path);
  try {
    const dataset =
      'retrieved' in file
        ? retrievedDataset(file.retrieved())
        : datasetOfResult(file, (await stampOf(path))!);
    await writeOutput(output, dataset, signal);
  } finally {
    file.close();
  }
}

/** Waits for the result if asked to, and gives `output` its content. */
async function fetchTo(
  connection: Connection,
  id: string,
  output: string,
  wait: boolean,
  signal: AbortSignal,
): Promise<void> {
  const { work } = await requireRecord(connection, id);
  if (work === 'sweep') await prepareOutput(output, SWEEP_ENDINGS, {});
  await withPathBeside(output, async (path) => {
    const record = await unlessAborted(signal, fetchThroughOutages(connection, id, path, wait));
    if (work === 'retrieval')
      await (await import('../retrieval-report.ts')).reportFile(path, { name: record.name });
    await (formatOf(output) === record.output ? replaceOutput(path, output) : convert(path, output, signal));
  });
}

async function fetchResult(id: string, options: Options): Promise<void> {
  checkId(id);
  const { wait = false } = options;
  const output = await prepareOutput(options.output ?? `${id}.nc`, [...SWEEP_ENDINGS, '.json'], {});
  const signal = abortOnInterruption('The work itself is not affected.');
  await withRedis({ ...options, outlastsOutages: wait }, (connection) =>
    fetchTo(connection, id, output, wait, signal),
  );
  console.error(`Wrote ${output}`);
}

export function register(program: Command): void {
  withRedisFlag(program.command('fetch'))
    .description('Download the result of a submitted sweep or retrieval, and check it')
    .argument(...ID_ARGUMENT)
    .option(
      '-o, --output <file>',
      'the result, .nc, .zarr or .csv, or .json of a retrieval (default: the id with .nc)',
    )
    .option('--wait', 'wait until it is finished')
    .addHelpText('after', examples('dropspec fetch 3f9c2a7d51e0b846 -o result.nc --wait'))
    .action(fetchResult);
}
